namespace SimplexGen;

/// <summary>Puts a time limit on exact arithmetic, which looks only at a cancellation token.</summary>
internal sealed class TimedCancellation : IDisposable
{
    private readonly CancellationToken asked;
    private readonly CancellationTokenSource? timer;

    public TimedCancellation(Countdown countdown, CancellationToken asked)
    {
        (this.asked, timer) = (asked, countdown.IsRunning ? CancellationTokenSource.CreateLinkedTokenSource(asked) : null);
        if (countdown.HasEnded)
            timer!.Cancel();
        else
            timer?.CancelAfter(countdown.Left);
    }

    public CancellationToken Token => timer?.Token ?? asked;

    /// <summary>Tells the time limit from a cancellation.</summary>
    public SolveStatus Explain(SolveStatus status) => status == SolveStatus.Cancelled && !asked.IsCancellationRequested ? SolveStatus.TimeLimit : status;

    public void Dispose() => timer?.Dispose();
}
