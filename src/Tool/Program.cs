using System.Text;
using SimplexGen.Tool;

using var interruption = new CancellationTokenSource();

// Ctrl+C asks the work to stop. If the command is held up even so, as by an output that no one reads, the process is ended.
TimeSpan longestStop = TimeSpan.FromSeconds(0.9);
using var lastResort = new Timer(static _ => Environment.Exit((int)ExitCode.Stopped));
Console.CancelKeyPress += (_, press) =>
{
    press.Cancel = !interruption.IsCancellationRequested;
    lastResort.Change(longestStop, Timeout.InfiniteTimeSpan);
    interruption.Cancel();
};

// The command flushes the output, where it can report a failure. Disposing it would try again.
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
var output = new StreamWriter(StandardOutput.Open(), Console.OutputEncoding, bufferSize: 1 << 16);
using Stream input = Descriptors.IsClosed(Descriptors.Input) ? Stream.Null : Console.OpenStandardInput();
return (int)CommandLine.Run(args, new Host(input, output, Console.Error, ShowsProgress: !Console.IsErrorRedirected, interruption.Token));
