namespace SimplexGen.Geometry;

/// <summary>The work would give more results than <see cref="GeometryOptions.MaxResults"/> allows.</summary>
public sealed class GeometryLimitException : Exception
{
    internal GeometryLimitException(long limit)
        : base(FormattableString.Invariant($"There are more than {limit:N0} results, which is the limit that was set.")) => Limit = limit;

    /// <summary>The limit that was passed.</summary>
    public long Limit { get; }
}
