using System.CommandLine;
using SimplexGen.Text;

namespace SimplexGen.Tool;

internal static class ImportCommand
{
    public static Command Create(Host host)
    {
        var input = new ProblemInput(host);
        var name = new Option<string>("--class") { Description = "The name of the class.", HelpName = "name", Required = true };
        name.Validators.Add(static result =>
        {
            if (result.Tokens is [{ Value: string value }] && !Identifiers.IsClassName(value))
                result.AddError($"{Token.Quote(value)} can't be the name of the class. Try one such as 'Blend'.");
        });
        Option<string?> output = CommonOptions.Output("The C# file to write. Without it, the class is printed.");
        var command = new Command("import", "Writes a linear program as a C# model.") { input.File, name, output, input.Relax };
        command.SetAction(call =>
        {
            using var deadline = new Deadline(host);
            LinearProblem problem = input.Read(call, deadline, call.GetValue(output));
            string code = deadline.Run(() => new ModelClass(problem, call.GetRequiredValue(name)).Write());
            if (call.GetValue(output) is { } path)
                deadline.Run(() => OutputFile.Write(path, writer => writer.Write(code), deadline.Token));
            else
                host.Output.Write(code);
        });
        return command;
    }
}
