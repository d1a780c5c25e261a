namespace SimplexGen.Geometry;

/// <summary>The extreme rays of a cone, apart from its lines, each once.</summary>
internal static class ExtremeRays
{
    public static IEnumerable<WholeVector> Of(Cone cone, GeometryOptions options) => options.Method switch
    {
        ConversionMethod.Automatic => ByRace(cone, options.CancellationToken),
        ConversionMethod.ReverseSearch => ByReverseSearch(cone, options.CancellationToken),
        ConversionMethod.DoubleDescription => ByDoubleDescription(cone, options.CancellationToken),
        _ => throw new ArgumentOutOfRangeException(nameof(options), "There is no such conversion method."),
    };

    private static IEnumerable<WholeVector> ByReverseSearch(Cone cone, CancellationToken cancellation) =>
        ReverseSearch.Bases(cone.FindRoot(), cancellation).Where(static basis => basis.IsLeastOfItsVertex).Select(static basis => WholeVector.Along(basis.Coordinates()));

    private static IReadOnlyList<WholeVector> ByDoubleDescription(Cone cone, CancellationToken cancellation)
    {
        var description = new DoubleDescription(cone, cancellation);
        _ = description.Steps().LastOrDefault();
        return description.Rays;
    }

    /// <summary>
    /// Nothing cheap foretells which method is faster. So reverse search streams, and whatever work it wastes on bases that
    /// bring nothing new is also given to double description, which takes over if it ends first.
    /// </summary>
    private static IEnumerable<WholeVector> ByRace(Cone cone, CancellationToken cancellation)
    {
        var description = new DoubleDescription(cone, cancellation);
        using IEnumerator<long> steps = description.Steps().GetEnumerator();
        (long credit, int given) = (0, 0);
        foreach (Cobasis basis in ReverseSearch.Bases(cone.FindRoot(), cancellation))
        {
            if (basis.IsLeastOfItsVertex)
            {
                given++;
                yield return WholeVector.Along(basis.Coordinates());
                continue;
            }

            for (credit += basis.PivotWork; credit > 0; credit -= steps.Current)
            {
                if (steps.MoveNext())
                    continue;

                // Walking the same way again finds what was given, so that it need not have been kept.
                foreach (WholeVector ray in description.Rays.Except(ByReverseSearch(cone, cancellation).Take(given)))
                    yield return ray;
                yield break;
            }
        }
    }
}
