using SimplexGen.Exact;
using SimplexGen.Geometry;

namespace SimplexGen.Reports;

/// <summary>The feasible region of two variables, with its constraints, the objective and the path.</summary>
internal sealed class PlanePicture
{
    /// <summary>Past this many, only the constraints that touch the region are drawn.</summary>
    private const int MostLines = 12;

    private readonly Study study;
    private readonly (Variable X, Variable Y) axes;
    private readonly Window window;
    private readonly Plot plot;
    private readonly Halfspace[] conflict;

    private PlanePicture(Study study, (Variable X, Variable Y) axes)
    {
        (this.study, this.axes) = (study, axes);
        conflict = [.. study.Conflict.Where(_ => !study.Conflict.IsOfIntegrality).Select(SideOf).Where(static side => !side.Normal.IsZero)];
        window = new Window(study, conflict.SelectMany(Landmarks));
        plot = new Plot(window.Extents[axes.X.Index], window.Extents[axes.Y.Index]);
    }

    public static Markup Draw(Study study, (Variable X, Variable Y) axes) => new PlanePicture(study, axes).Draw();

    private static Polyhedron Flat(params Halfspace[] sides) => Polyhedron.FromConstraints(2, [], sides.Select(static side => side.Boundary));

    private Markup Draw()
    {
        if (!window.IsDrawable)
        {
            study.LeftOut.Add("The feasible region, whose numbers are too large or too small to draw.");
            return Markup.None;
        }

        foreach (Halfspace side in conflict)
            Fill(Polyhedron.FromConstraints(2, [Halfspace.AtLeast(side.Normal, side.Limit)]), "barred");
        Spot[] corners = Fill(window.Region, "region");
        Action[] labels = [.. Lines().Until(study.Cancellation).Select(DrawLine).OfType<Action>()];
        if (corners.Length is 1 or 2)
            plot.Line(corners[0], corners[^1], "sliver");
        DrawObjective(corners.Length > 0 ? Spot.Centre(corners) : plot.Centre);
        Markup lattice = study.Relaxed is null ? Markup.None : LatticeLayer.Draw(plot, study, window, axes);
        PathLayer.Draw(plot, study, axes);
        Array.ForEach(labels, static place => place());
        return Plot.Figure(
            plot.ToSvg("The feasible region", axes.X.Name, axes.Y.Name),
            $"{(corners.Length > 0 ? Plot.Key("region", (study.Relaxed is null ? "feasible" : "feasible with fractions") + (window.Region.IsBounded ? "" : ", and going on past the frame")) : Plot.Key("barred", "ruled out by the conflict"))}{lattice}{PathLayer.Keys(study)}");
    }

    private Halfspace SideOf(ConflictMember member)
    {
        IReadOnlyList<Term> terms = member.IsBound ? study.Problem.GetVariable(member.Name).Terms : study.Problem.GetConstraint(member.Name).Terms;
        RationalVector normal = [.. study.Problem.Variables.Select(variable => terms.FirstOrDefault(term => term.Variable.Equals(variable)).Coefficient)];
        return member.IsLower ? Halfspace.AtLeast(normal, member.Limit, member.ToString()) : new(normal, member.Limit, member.ToString());
    }

    /// <summary>Where a line of the conflict meets the others and the axes.</summary>
    private IEnumerable<RationalVector> Landmarks(Halfspace side) =>
        conflict.Append(new([1, 0], 0)).Append(new([0, 1], 0)).Select(other => Flat(side, other)).Where(static meeting => meeting.Dimension == 0).SelectMany(static meeting => meeting.Vertices());

    private Spot At(RationalVector point) => plot.At(point[axes.X.Index].ToDouble(), point[axes.Y.Index].ToDouble());

    private Spot Across(RationalVector normal) => plot.Across(Window.Bearing(normal)[axes.X.Index], Window.Bearing(normal)[axes.Y.Index]);

    private Spot[] Corners(Polyhedron shape) => [.. window.Cut(shape).Vertices().Select(At)];

    private Spot[] Fill(Polyhedron shape, string kind)
    {
        Spot[] corners = Corners(shape);
        if (corners.Length > 2)
            plot.Polygon(corners, kind);
        return corners;
    }

    private IEnumerable<(Halfspace Side, bool IsEquation)> Lines()
    {
        Polyhedron region = window.Region;
        IEnumerable<Halfspace> sides = region.Inequalities;
        if (region.Inequalities.Count > MostLines)
        {
            sides = region.IsEmpty ? sides.Where(IsInConflict) : region.Facets();
            study.LeftOut.Add(region.IsEmpty ? "In the picture, the constraints outside the conflict." : "In the picture, the constraints that are no side of the region, and the names of those that don't bind.");
        }

        return sides.Select(static side => (side, false)).Concat(region.Equations.Select(static plane => (new Halfspace(plane.Normal, plane.Limit, plane.Name), true)));
    }

    private bool IsInConflict(Halfspace side) => conflict.Any(member => (member.Normal, member.Limit) == (side.Normal, side.Limit));

    /// <summary>Gives the step that labels it, for when all else is drawn.</summary>
    private Action? DrawLine((Halfspace Side, bool IsEquation) line)
    {
        (Halfspace side, Spot outward) = (line.Side, Across(line.Side.Normal));
        if (side.Normal.IsZero || Corners(Flat(side)) is not [Spot from, Spot to])
            return null;

        bool binds = study.Answer is ExactAnswer { Status: SolveStatus.Optimal } exact && side.SlackAt([.. exact.Solution.Point]) == 0;
        string kind = IsInConflict(side) || (line.IsEquation && IsInConflict(Halfspace.AtLeast(side.Normal, side.Limit))) ? "conflict" : binds ? "binding" : "loose";
        if (!line.IsEquation)
            plot.Line(from + (3.5 * outward), to + (3.5 * outward), "shade " + kind);
        plot.Line(from, to, "limit " + kind);
        plot.Labels.Avoid(from, to);

        // The axes already show a bound of zero.
        bool isAxis = side.Limit == 0 && side.Normal.Contains(0) && !study.Problem.TryGetConstraint(side.Name!, out _);
        if (kind != "conflict" && (isAxis || (!binds && window.Region.Inequalities.Count > MostLines)))
            return null;

        Spot[] touching = Corners(window.Region.Intersect(Flat(side)));
        return () => plot.Labels.Beside(from, to, Spot.Centre(touching.Length == 2 ? touching : [from, to]), outward, Figures.Short(Figures.Relations(side.Name!)), kind);
    }

    private void DrawObjective(Spot inside)
    {
        Spot better = (study.Answer.IsMaximum ? 1 : -1) * Across(study.Problem.ObjectiveVector());
        if (better == default || study.Answer.Status == SolveStatus.Infeasible)
            return;

        if (study.Answer.Status == SolveStatus.Optimal && plot.Clip(plot.At(study.Values[axes.X.Index], study.Values[axes.Y.Index]), better.Turned) is var (from, to))
        {
            plot.Line(from, to, "level");
            plot.Labels.Avoid(from, to);
        }

        (Spot tail, Spot tip) = (inside - (26 * better), inside + (26 * better));
        plot.Arrow(tail, tip, "gain");
        plot.Labels.Beside(tail, tip, inside, better.Turned, Figures.Better(study), "gain");
    }
}
