namespace SimplexGen.Reports;

/// <summary>Puts each label where it covers least of what is there.</summary>
internal sealed class Labels(Spot topLeft, Spot bottomRight)
{
    // The page's font isn't known, so these are generous guesses.
    private const double HalfLetter = 4.3, HalfHeight = 8;

    /// <summary>A label may go this much farther from its place to clear one piece of a line.</summary>
    private const double WorthyDetour = 14;

    private readonly List<(Spot Centre, Spot Half, double Cost)> taken = [];

    public List<Markup> Placed { get; } = [];

    public void Avoid(Spot spot, double radius) => taken.Add((spot, new(radius, radius), 5));

    public void Avoid(Spot from, Spot to)
    {
        int pieces = (int)Math.Min((to - from).Length / 8, 100) + 1;
        taken.AddRange(Enumerable.Range(0, pieces + 1).Select(piece => (from + ((double)piece / pieces * (to - from)), new Spot(1, 1), 1.0)));
    }

    /// <summary>Beside a point, on any side.</summary>
    public void Near(Spot spot, string text, string kind) =>
        Place(new Spot[] { new(1, -1), new(-1, -1), new(1, 1), new(-1, 1), new(0, -1), new(1, 0), new(0, 1), new(-1, 0) }.Select(side => (spot + (5 * side.Unit), side.Unit)), spot, text, kind);

    /// <summary>Beside a line: on the given side if there is room, and as near to a point of it as can be.</summary>
    public void Beside(Spot from, Spot to, Spot wanted, Spot side, string text, string kind)
    {
        Spot[] spots = [.. Enumerable.Range(1, 19).Select(step => from + (step / 20.0 * (to - from))).Prepend(wanted)];
        Place(spots.Select(spot => (spot, side)).Concat(spots.Select(spot => (spot, -1 * side))), wanted + (10 * side), text, kind);
    }

    private void Place(IEnumerable<(Spot Anchor, Spot Side)> candidates, Spot wanted, string text, string kind)
    {
        var half = new Spot(HalfLetter * text.Length, HalfHeight);
        Spot centre = candidates.Select(candidate => candidate.Anchor + (((Math.Abs(candidate.Side.X) * half.X) + (Math.Abs(candidate.Side.Y) * half.Y) + 5) * candidate.Side))
            .MinBy(spot => CostOf(spot, half) + ((spot - wanted).Length / WorthyDetour));
        taken.Add((centre, half, 50));
        Placed.Add($"""<text class="label {kind}" x="{centre.X}" y="{centre.Y + 4.5}" text-anchor="middle">{text}</text>""");
    }

    private double CostOf(Spot centre, Spot half)
    {
        bool isInside = centre.X - half.X >= topLeft.X && centre.X + half.X <= bottomRight.X && centre.Y - half.Y >= topLeft.Y && centre.Y + half.Y <= bottomRight.Y;
        return (isInside ? 0 : 1000) + taken.Where(other => Math.Abs(other.Centre.X - centre.X) < other.Half.X + half.X && Math.Abs(other.Centre.Y - centre.Y) < other.Half.Y + half.Y).Sum(static other => other.Cost);
    }
}
