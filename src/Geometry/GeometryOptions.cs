namespace SimplexGen.Geometry;

/// <summary>Bounds on work whose output can be exponential in its input.</summary>
public readonly record struct GeometryOptions
{
    /// <summary>The most vertices, rays, facets or faces to find before <see cref="GeometryLimitException"/> is thrown. Null is no limit.</summary>
    public long? MaxResults { get; init; }

    /// <summary>Stops the work with <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }

    /// <summary>How to convert between constraints and generators.</summary>
    public ConversionMethod Method { get; init; }

    /// <summary>Is told, now and then, how many results are in hand.</summary>
    public IProgress<long>? Progress { get; init; }

    /// <summary>Passes results on, under the limit and with progress.</summary>
    internal IEnumerable<T> Counted<T>(IEnumerable<T> results)
    {
        long count = 0;
        CancellationToken.ThrowIfCancellationRequested();
        foreach (T result in results)
        {
            CancellationToken.ThrowIfCancellationRequested();
            if (++count > MaxResults)
                throw new GeometryLimitException(MaxResults.Value);
            Progress?.Report(count);
            yield return result;
        }
    }
}
