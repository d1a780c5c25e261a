using System.Runtime.ExceptionServices;

namespace SimplexGen.Tool;

/// <summary>
/// Ends a command at Ctrl+C or its time limit. Work is asked to stop through the token, and is left behind if it doesn't:
/// a read from a silent pipe can't be cancelled, nor can one operation on huge numbers.
/// </summary>
internal sealed class Deadline : IDisposable
{
    /// <summary>The longest wait that a timer can hold is about 49 days.</summary>
    private const double LongestTimeLimit = 4e6;

    /// <summary>That of a main thread.</summary>
    private const int StackBytes = 8 << 20;

    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.5);

    private readonly CancellationTokenSource request;
    private readonly CancellationTokenSource patience = new();
    private readonly CancellationTokenRegistration countdown;

    public Deadline(Host host, double? seconds = null)
    {
        request = CancellationTokenSource.CreateLinkedTokenSource(host.Cancellation);
        Token = request.Token;
        countdown = Token.Register(() => patience.CancelAfter(Grace));
        if (seconds == 0)
            request.Cancel();
        else if (seconds < LongestTimeLimit)
            request.CancelAfter(TimeSpan.FromSeconds(seconds.Value));
    }

    public CancellationToken Token { get; }

    /// <summary>The work must not print results, since it may be cut off anywhere.</summary>
    /// <exception cref="OperationCanceledException">The work stopped, or was left behind.</exception>
    public T Run<T>(Func<T> work)
    {
        patience.Token.ThrowIfCancellationRequested();
        var ending = new TaskCompletionSource<(T? Result, ExceptionDispatchInfo? Fault)>();
        void Attempt()
        {
            try
            {
                ending.SetResult((work(), null));
            }
            catch (Exception fault)
            {
                ending.SetResult((default, ExceptionDispatchInfo.Capture(fault)));
            }
        }

        new Thread(Attempt, StackBytes) { IsBackground = true }.Start();
        ending.Task.Wait(patience.Token);
        ending.Task.Result.Fault?.Throw();
        return ending.Task.Result.Result!;
    }

    /// <inheritdoc cref="Run{T}"/>
    public void Run(Action work) => Run(() =>
    {
        work();
        return true;
    });

    public void Dispose()
    {
        countdown.Dispose();
        request.Dispose();
        patience.Dispose();
    }
}
