using System.Text;
using SimplexGen.Tool;

using var interruption = new CancellationTokenSource();

// The first Ctrl+C asks the work to stop, and a second one ends the process.
Console.CancelKeyPress += (_, press) =>
{
    press.Cancel = !interruption.IsCancellationRequested;
    interruption.Cancel();
};

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using var output = new StreamWriter(Console.OpenStandardOutput(), Console.OutputEncoding, bufferSize: 1 << 16);
return (int)CommandLine.Run(args, new Host(output, Console.Error, ShowsProgress: !Console.IsErrorRedirected, interruption.Token));
