using SimplexGen.Geometry;

namespace SimplexGen.Reports;

/// <summary>Draws where two variables are whole, and the optimum of the relaxation. If only one is an integer, its values are lines.</summary>
internal static class LatticeLayer
{
    private const int MostAlongAnAxis = 45;

    /// <summary>Gives its keys.</summary>
    public static Markup Draw(Plot plot, Study study, Window window, (Variable X, Variable Y) axes)
    {
        Spot At(RationalVector point) => plot.At(point[axes.X.Index].ToDouble(), point[axes.Y.Index].ToDouble());

        Markup whole = Markup.None;
        Variable[] integers = [.. study.Problem.Variables.Where(study.IsInteger)];
        if (Array.Exists(integers, integer => window.Extents[integer.Index].Length > MostAlongAnAxis))
            study.LeftOut.Add("In the picture, the whole points, which lie too close together.");
        else
            whole = integers is [var only] ? DrawLines(plot, window, only, At) : DrawPoints(plot, window, At);
        if (study.Relaxed is not { Status: SolveStatus.Optimal, Values: var values })
            return whole;

        plot.Dot(plot.At(values[axes.X.Index], values[axes.Y.Index]), 5, "relaxed");
        return $"{whole}{Plot.Key("relaxed", "optimum with fractions")}";
    }

    private static RationalVector PointAt(Rational x, Rational y) => [x, y];

    private static IEnumerable<Rational> WholeValues(Extent extent) =>
        Enumerable.Range(0, (int)extent.Length + 1).Select(step => Math.Ceiling(extent.Low) + step).Where(value => value <= extent.High).Select(Rational.FromDouble);

    private static Markup DrawPoints(Plot plot, Window window, Func<RationalVector, Spot> at)
    {
        foreach (RationalVector point in from x in WholeValues(window.Extents[0]) from y in WholeValues(window.Extents[1]) select PointAt(x, y))
        {
            bool isFeasible = window.Region.Contains(point);
            plot.Dot(at(point), isFeasible ? 2.8 : 1.2, isFeasible ? "whole" : "lattice");
        }

        return Plot.Key("whole", "feasible and whole");
    }

    private static Markup DrawLines(Plot plot, Window window, Variable integer, Func<RationalVector, Spot> at)
    {
        foreach (Rational value in WholeValues(window.Extents[integer.Index]))
        {
            Polyhedron line = Polyhedron.FromConstraints(2, [], [new Hyperplane(integer.Index == 0 ? [1, 0] : [0, 1], value)]);
            Spot[] ends = [.. window.Cut(window.Region.Intersect(line)).Vertices().Select(at)];
            if (ends.Length > 0)
                plot.Line(ends[0], ends[^1], "whole");
        }

        return Plot.Key("whole", "feasible and whole");
    }
}
