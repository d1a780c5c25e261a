using SimplexGen.Geometry;

namespace SimplexGen.Reports;

/// <summary>The feasible region of three variables. Each shape carries its points in a cube from -1 to 1, and the script turns and places them.</summary>
internal sealed class SolidPicture(Study study, Window window)
{
    private const int MostLabels = 16;

    public static Markup Draw(Study study)
    {
        var window = new Window(study, []);
        if (window.IsDrawable && !window.Region.IsEmpty)
            return new SolidPicture(study, window).Draw();

        study.LeftOut.Add(window.Region.IsEmpty ? "A picture of the feasible region, since it is empty." : "The feasible region, whose numbers are too large or too small to draw.");
        return Markup.None;
    }

    private static Markup Points(IEnumerable<double[]> points) => $" data-points=\"{points.Select(static point => Markup.Of($"{point[0]} {point[1]} {point[2]} "))}\"";

    private static double[] Centre(IReadOnlyCollection<double[]> points) => [.. Enumerable.Range(0, 3).Select(axis => points.Average(point => point[axis]))];

    private static double[] Sized(double[] vector, double length) => Array.ConvertAll(vector, number => number * length / Math.Max(double.Hypot(vector[0], double.Hypot(vector[1], vector[2])), double.Epsilon));

    private static double[] Plus(double[] point, double[] move) => [.. point.Zip(move, static (start, change) => start + change)];

    private static Markup Shape(string kind, IEnumerable<double[]> points, int? step = null) => $"<polyline class=\"{kind}\"{Plot.StepOf(step)}{Points(points)}/>";

    private static Markup Dot(string kind, double radius, double[] point, int? step = null) => $"<circle class=\"{kind}\" r=\"{radius}\"{Plot.StepOf(step)}{Points([point])}/>";

    private static Markup Text(string kind, string text, double[] point, Markup more = default, int drop = 4) =>
        $"<text class=\"{kind}\" text-anchor=\"middle\" dy=\"{drop}\"{Points([point])}{more}>{text}</text>";

    private Markup Draw()
    {
        Polyhedron visible = window.Cut(window.Region);
        Face[] faces = [.. visible.FaceLattice().Faces.Where(face => face.Dimension == Math.Min(visible.Dimension, 2))];
        (Markup Shape, Markup Label)[] sides = [.. faces.Select(face => DrawFace(face, visible, faces.Length <= MostLabels))];
        Markup picture = $"""
            <svg id="solid" viewBox="-240 -228 480 440" role="img" tabindex="0" aria-label="The feasible region. Drag it, or use the arrow keys, to turn it.">
            <marker id="gain-head" class="gain" viewBox="0 0 10 10" refX="6" refY="5" markerWidth="5" markerHeight="5" orient="auto"><path class="head gain" d="M0 0L10 5L0 10z"/></marker>
            <marker id="ray-head" viewBox="0 0 10 10" refX="6" refY="5" markerWidth="4" markerHeight="4" orient="auto"><path class="head ray" d="M0 0L10 5L0 10z"/></marker>
            {Axes()}{sides.Select(static side => side.Shape)}{Path()}{sides.Select(static side => side.Label)}
            </svg>
            <div class="controls"><button data-turn="-1" aria-label="Turn left">⟲</button><button data-turn="1" aria-label="Turn right">⟳</button><span class="quiet">Drag to turn.</span></div>
            """;
        return Plot.Figure(picture, $"{Plot.Key("region", window.Region.IsBounded ? "feasible" : "feasible, and going on past the dashed faces")}{PathLayer.Keys(study)}");
    }

    private double[] Place(double[] point) => [.. window.Extents.Select((extent, axis) => (2 * extent.Share(point[axis])) - 1)];

    /// <summary>The direction in the cube in which a linear function rises fastest.</summary>
    private double[] Across(RationalVector normal) => Sized([.. Window.Bearing(normal).Zip(window.Extents, static (number, extent) => number * extent.Length)], 1);

    private IEnumerable<Markup> Axes() => study.Problem.Variables.Select(variable =>
    {
        double[] corner = [-1, -1, -1], end = [-1, -1, -1], name = [-1, -1, -1];
        (end[variable.Index], name[variable.Index], Extent extent) = (1, 1.22, window.Extents[variable.Index]);
        IEnumerable<Markup> ticks = extent.Ticks().Where(static (_, index) => index % 2 == 0).Where(tick => extent.Share(tick) is > 0.2 and < 0.9).Select(tick =>
        {
            double[] at = [-1.1, -1.1, -1.1];
            at[variable.Index] = (2 * extent.Share(tick)) - 1;
            return Text("tick", Plot.Tick(tick), at);
        });
        return Markup.Of($"{Shape("frame", [corner, end])}{ticks}{Text("axis", Figures.Short(variable.Name, 14), name)}");
    });

    private (Markup Shape, Markup Label) DrawFace(Face face, Polyhedron visible, bool isLabelled)
    {
        IReadOnlyList<RationalVector> vertices = face.Vertices;
        double[][] corners = [.. vertices.Select(vertex => Place(Window.ToDoubles(vertex)))];
        if (face.Dimension < 2)
            return (Shape("sliver", [corners[0], corners[^1]]), Markup.None);

        Halfspace side = visible.Inequalities.Concat(visible.Equations.Select(static plane => new Halfspace(plane.Normal, plane.Limit, plane.Name)))
            .First(side => !side.Normal.IsZero && vertices.All(vertex => side.SlackAt(vertex) == 0));
        (double[] normal, double[] centre) = (Across(side.Normal), Centre(corners));

        // Seen along the axis that it faces most, the face keeps the order of its corners.
        int facing = Enumerable.Range(0, 3).MaxBy(axis => Math.Abs(normal[axis]));
        Spot Flatten(double[] point) => new(point[(facing + 1) % 3], point[(facing + 2) % 3]);
        Markup outward = visible.Dimension == 3 ? $" data-normal=\"{normal[0]} {normal[1]} {normal[2]}\"" : Markup.None;
        return (
            $"<polygon class=\"{(side.Name is null ? "cut" : "region outlined")}\"{Points(corners.OrderBy(corner => Flatten(corner).AngleFrom(Flatten(centre))))}{outward}><title>{side.Name}</title></polygon>",
            isLabelled && side.Name is not null ? Text("label loose", Figures.Short(Figures.Relations(side.Name), 16), centre, outward) : Markup.None);
    }

    private IEnumerable<Markup> Path()
    {
        double[][] stops = [.. study.Path.Select(stop => Place(stop.Point))];
        for (int step = 0; step + 1 < stops.Length; step++)
            yield return $"{Shape(study.Path[step].IsFeasible ? "path" : "path seeking", stops[step..(step + 2)])}{Shape("move", stops[step..(step + 2)], step)}{Dot("stop", 3.5, stops[step])}";
        for (int step = 0; step < study.Steps.Count; step++)
            yield return Dot("here", 9, stops[step], step);

        double[] end = Place(study.Values);
        if (study.Answer.Status == SolveStatus.Unbounded)
        {
            double[] way = [.. study.Problem.Variables.Select(variable => study.Answer.Ray[variable.Name] / window.Extents[variable.Index].Length)];
            yield return $"{Shape("ray", [end, Plus(end, Sized(way, 1))])}{Text("label ray", "ray", Plus(end, Sized(way, 1.05)), drop: -12)}";
            yield break;
        }

        double[] better = Across((study.Answer.IsMaximum ? 1 : -1) * study.Problem.ObjectiveVector());
        if (study.Problem.Objective.Terms.Count > 0)
            yield return $"{Shape("gain", [end, Plus(end, Sized(better, 0.4))])}{Text("label gain", Figures.Better(study), Plus(end, Sized(better, 0.5)), drop: -12)}";
        yield return Dot("best", 5.5, end);
    }
}
