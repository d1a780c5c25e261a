namespace SimplexGen.Exact;

/// <summary>Lets a query over long numbers be cancelled.</summary>
internal static class Cancelling
{
    /// <summary>The same items, but <see cref="OperationCanceledException"/> is thrown in place of the next once the token is cancelled.</summary>
    public static IEnumerable<T> Until<T>(this IEnumerable<T> items, TimedCancellation cancellation) => !cancellation.CanBeCanceled ? items : items.Select(item =>
    {
        cancellation.ThrowIfCancellationRequested();
        return item;
    });
}
