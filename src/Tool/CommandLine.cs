using System.CommandLine;
using System.CommandLine.Parsing;
using SimplexGen.Geometry;

namespace SimplexGen.Tool;

/// <summary>Finds the command, and turns what it throws into a message and an exit code.</summary>
internal static class CommandLine
{
    public static ExitCode Run(string[] arguments, Host host)
    {
        var root = new Command("simplexgen", "Solves and explains linear programs, and converts polyhedra.")
        {
            SolveCommand.Create(host),
            ConvertCommand.Create(host),
            ImportCommand.Create(host),
            ExplainCommand.Create(host),
            PolyhedronCommands.Vertices(host),
            PolyhedronCommands.Facets(host),
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
        };

        // A file whose name starts with @ is a file, not a list of arguments.
        ParseResult call = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (call.Errors.Count > 0)
        {
            foreach (ParseError error in call.Errors)
                host.Tell($"error: {error.Message}");
            string command = call.CommandResult.Command == root ? "" : call.CommandResult.Command.Name + " ";
            host.Tell($"See 'simplexgen {command}--help'.");
            return ExitCode.BadInput;
        }

        try
        {
            return Invoke(call, host);
        }
        catch (OperationCanceledException)
        {
            host.Tell(host.Cancellation.IsCancellationRequested ? "Cancelled." : "Stopped at the time limit.");
            return ExitCode.Stopped;
        }
        catch (GeometryLimitException limit)
        {
            host.Tell(limit.Message);
            return ExitCode.Stopped;
        }
        catch (Exception fault) when (fault is InputFormatException or InvalidDataException or IOException or UnauthorizedAccessException or InsufficientMemoryException)
        {
            host.Tell($"error: {fault.Message}");
            return ExitCode.BadInput;
        }
        catch (OutOfMemoryException)
        {
            host.Tell("error: The problem needs more memory than there is.");
            return ExitCode.BadInput;
        }
    }

    /// <summary>A full disk may show only when the output is flushed.</summary>
    private static ExitCode Invoke(ParseResult call, Host host)
    {
        try
        {
            return (ExitCode)call.Invoke(new InvocationConfiguration { Output = host.Output, Error = host.Error, EnableDefaultExceptionHandler = false });
        }
        finally
        {
            host.Output.Flush();
        }
    }
}
