using System.Diagnostics;

namespace SimplexGen;

/// <summary>Cancels exact arithmetic by a token or by the clock. It reads the clock itself, since a timer would bring the thread pool into every Native AOT app.</summary>
/// <param name="deadline">A <see cref="Stopwatch"/> timestamp, or zero for none.</param>
/// <param name="token">The caller's token.</param>
internal readonly struct TimedCancellation(long deadline, CancellationToken token)
{
    public CancellationToken Token => token;

    public long Deadline => deadline;

    public bool CanBeCanceled => token.CanBeCanceled || deadline != 0;

    public bool IsCancellationRequested => token.IsCancellationRequested || IsLate;

    private bool IsLate => deadline != 0 && Stopwatch.GetTimestamp() >= deadline;

    public static implicit operator TimedCancellation(CancellationToken token) => new(0, token);

    public void ThrowIfCancellationRequested()
    {
        token.ThrowIfCancellationRequested();
        if (IsLate)
            throw new OperationCanceledException();
    }

    /// <summary>Tells the time limit from a cancellation.</summary>
    public SolveStatus Explain(SolveStatus status) => status == SolveStatus.Cancelled && !token.IsCancellationRequested ? SolveStatus.TimeLimit : status;
}
