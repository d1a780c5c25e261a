namespace SimplexGen.Reports;

/// <summary>
/// The values that two variables can take together. Its corners are found by solving toward each side found so far, which takes
/// about two solves a corner, however many vertices the region has.
/// </summary>
internal sealed class ShadowPicture(Study study, (Variable X, Variable Y) axes)
{
    private const int MostEntries = 5000, MostSolves = 250;

    /// <summary>A corner that stands out by less than this share of the picture is not seen.</summary>
    private const double LeastBulge = 1e-3;

    private LinearProblem copy = new();
    private LinearSolution? last;
    private int solves;

    public static Markup Draw(Study study, (Variable X, Variable Y) axes)
    {
        if (study.Answer.Status == SolveStatus.Infeasible)
            return Markup.None;

        bool isCheap = study.Problem.Constraints.Sum(static row => row.Terms.Count) + study.Problem.Variables.Count <= MostEntries;
        Markup picture = isCheap ? new ShadowPicture(study, axes).Draw() : Markup.None;
        if (picture.IsEmpty)
            study.LeftOut.Add("A picture of the feasible region, which would take too long to find, or has numbers too large to draw.");
        return picture;
    }

    private Markup Draw()
    {
        copy = Copy();
        Spot?[] ends = [.. new Spot[] { new(-1, 0), new(0, -1), new(1, 0), new(0, 1) }.Select(Farthest)];
        Spot[] known = [.. ends.OfType<Spot>(), .. study.Path.Select(static stop => stop.Point).Append(study.Values).Select(point => new Spot(point[axes.X.Index], point[axes.Y.Index]))];
        Extent across = Extent.Around(known.Select(static spot => spot.X), ends[0] is null, ends[2] is null), up = Extent.Around(known.Select(static spot => spot.Y), ends[1] is null, ends[3] is null);
        if (!across.IsDrawable || !up.IsDrawable || Outline(across, up) is not { } corners)
            return Markup.None;

        var plot = new Plot(across, up);
        plot.Polygon([.. corners.Select(corner => plot.At(corner.X, corner.Y))], "region outlined");
        PathLayer.Draw(plot, study, axes);
        return Plot.Figure(plot.ToSvg("The feasible region on two variables", axes.X.Name, axes.Y.Name), $"{Plot.Key("region", "feasible for some values of the other variables")}{PathLayer.Keys(study)}");
    }

    private List<Spot>? Outline(Extent across, Extent up)
    {
        var names = new Problems.NamePool(copy.Constraints.Select(static row => row.Name));
        copy.AddConstraint(names.Take("across"), across.Low, copy.Variables[axes.X.Index], across.High);
        copy.AddConstraint(names.Take("up"), up.Low, copy.Variables[axes.Y.Index], up.High);

        // The search works in shares of the picture, where both axes weigh the same.
        Spot? Reach(Spot way) => Farthest(new(way.X / across.Length, way.Y / up.Length)) is { } found ? new(across.Share(found.X), up.Share(found.Y)) : null;
        List<Spot> ring = [.. new Spot[] { new(-1, 0), new(0, -1), new(1, 0), new(0, 1) }.Select(Reach).OfType<Spot>()];
        for (int index = 0; index < ring.Count && solves < MostSolves;)
        {
            Spot side = ring[(index + 1) % ring.Count] - ring[index], outward = -1 * side.Turned.Unit;
            if (side.Length > LeastBulge && Reach(outward) is { } corner && (corner - ring[index]).Dot(outward) > LeastBulge)
                ring.Insert(index + 1, corner);
            else
                index++;
        }

        return ring.Count >= 4 && solves < MostSolves ? ring.ConvertAll(share => new Spot(across.Low + (share.X * across.Length), up.Low + (share.Y * up.Length))) : null;
    }

    /// <summary>Null if the region has no end that way.</summary>
    private Spot? Farthest(Spot way)
    {
        (Variable x, Variable y) = (copy.Variables[axes.X.Index], copy.Variables[axes.Y.Index]);
        copy.Maximize((way.Unit.X * x) + (way.Unit.Y * y));
        var options = new SolveOptions { CancellationToken = study.Cancellation };
        last = last is null ? copy.Solve(options) : copy.Resolve(last, options);
        study.Cancellation.ThrowIfCancellationRequested();
        solves++;
        return last.IsOptimal ? new(last[x], last[y]) : null;
    }

    private LinearProblem Copy()
    {
        var problem = new LinearProblem();
        Variable[] variables = [.. study.Problem.Variables.Select(variable => problem.AddVariable(variable.Name, variable.Lower, variable.Upper))];
        foreach (Constraint row in study.Problem.Constraints)
            problem.AddConstraint(row.Name, row.Lower, LinearExpression.Of(row.Terms.Select(term => term with { Variable = variables[term.Variable.Index] })), row.Upper);
        return problem;
    }
}
