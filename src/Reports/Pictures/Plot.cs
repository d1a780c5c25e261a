namespace SimplexGen.Reports;

/// <summary>A flat picture with two axes, drawn in layers from the back.</summary>
internal sealed class Plot
{
    public const double Width = 480;

    private const double Left = 62, Right = 468, Top = 10, Foot = 46;

    private readonly Extent across;
    private readonly Extent up;
    private readonly double bottom;
    private readonly List<Markup> layers = [];

    public Plot(Extent across, Extent up, double height = 400)
    {
        (this.across, this.up, bottom) = (across, up, height - Foot);
        Labels = new Labels(new(Left, Top), new(Right, bottom));
    }

    public Labels Labels { get; }

    public bool CountsAcross { get; init; }

    public Spot Centre => new((Left + Right) / 2, (Top + bottom) / 2);

    public Spot[] Frame => [new(Left, Top), new(Right, Top), new(Right, bottom), new(Left, bottom)];

    public static Markup Figure(Markup picture, Markup caption) => $"<figure>{picture}<figcaption>{caption}</figcaption></figure>";

    public static Markup Key(string kind, string meaning) => $"""<span class="key"><i class="{kind}"></i>{meaning}</span> """;

    public Spot At(double x, double y) => new(Left + (across.Share(x) * (Right - Left)), bottom - (up.Share(y) * (bottom - Top)));

    /// <summary>The direction on the page of a move.</summary>
    public Spot Along(double x, double y) => new Spot(x / across.Length * (Right - Left), -y / up.Length * (bottom - Top)).Unit;

    /// <summary>The direction on the page in which a linear function rises fastest.</summary>
    public Spot Across(double x, double y) => new Spot(x * across.Length / (Right - Left), -y * up.Length / (bottom - Top)).Unit;

    /// <summary>The part within the frame of a line through a point, or null if it misses.</summary>
    public (Spot From, Spot To)? Clip(Spot point, Spot direction)
    {
        (double first, double last) = (double.NegativeInfinity, double.PositiveInfinity);
        foreach ((double start, double speed, double low, double high) in new[] { (point.X, direction.X, Left, Right), (point.Y, direction.Y, Top, bottom) })
        {
            (double enters, double leaves) = ((low - start) / speed, (high - start) / speed);
            (first, last) = (Math.Max(first, Math.Min(enters, leaves)), Math.Min(last, Math.Max(enters, leaves)));
        }

        return double.IsFinite(last - first) && last - first > 1 ? (point + (first * direction), point + (last * direction)) : null;
    }

    public void Add(Markup layer) => layers.Add(layer);

    public void Line(Spot from, Spot to, string kind, int? step = null) => Add($"""<line class="{kind}"{StepOf(step)} x1="{from.X}" y1="{from.Y}" x2="{to.X}" y2="{to.Y}"/>""");

    public void Dot(Spot spot, double radius, string kind, int? step = null, string? title = null)
    {
        Add($"""<circle class="{kind}"{StepOf(step)} cx="{spot.X}" cy="{spot.Y}" r="{radius}">{(title is null ? Markup.None : $"<title>{title}</title>")}</circle>""");
        Labels.Avoid(spot, radius);
    }

    public void Polygon(IReadOnlyCollection<Spot> corners, string kind)
    {
        Spot centre = Spot.Centre(corners);
        Add($"""<polygon class="{kind}" points="{Spot.List(corners.OrderBy(corner => corner.AngleFrom(centre)))}"/>""");
    }

    public void Arrow(Spot from, Spot to, string kind)
    {
        Spot way = (to - from).Unit, neck = to - (10 * way);
        Line(from, neck, kind);
        Add($"""<polygon class="{kind} head" points="{Spot.List([to, neck + (4.5 * way.Turned), neck - (4.5 * way.Turned)])}"/>""");
        Labels.Avoid(from, to);
    }

    public Markup ToSvg(string description, string xName, string yName)
    {
        IEnumerable<Markup> columns = from tick in across.Ticks(CountsAcross ? 1 : 0)
                                      let x = At(tick, 0).X
                                      select Markup.Of($"""<line class="grid" x1="{x}" y1="{Top}" x2="{x}" y2="{bottom}"/><text class="tick" x="{x}" y="{bottom + 17}" text-anchor="middle">{Tick(tick)}</text>""");
        IEnumerable<Markup> rows = from tick in up.Ticks()
                                   let y = At(0, tick).Y
                                   select Markup.Of($"""<line class="grid" x1="{Left}" y1="{y}" x2="{Right}" y2="{y}"/><text class="tick" x="{Left - 6}" y="{y + 4}" text-anchor="end">{Tick(tick)}</text>""");

        // A nested picture clips what is drawn in it.
        return $"""
            <svg viewBox="0 0 {Width} {bottom + Foot}" role="img" aria-label="{description}">
            {columns}{rows}
            <svg x="{Left}" y="{Top}" width="{Right - Left}" height="{bottom - Top}" viewBox="{Left} {Top} {Right - Left} {bottom - Top}">{layers}</svg>
            <polygon class="frame" points="{Spot.List(Frame)}"/>
            {Labels.Placed}
            <text class="axis" x="{Centre.X}" y="{bottom + 39}" text-anchor="middle">{Figures.Short(xName, 40)}</text>
            <text class="axis" transform="translate(13 {Centre.Y}) rotate(-90)" text-anchor="middle">{Figures.Short(yName, (int)(bottom / 9))}</text>
            </svg>
            """;
    }

    public static Markup StepOf(int? step) => step is { } index ? $" data-step=\"{index}\"" : Markup.None;

    public static string Tick(double value) => Math.Abs(value) switch
    {
        >= 1e9 and < 1e12 => Figures.Decimal(value / 1e9) + "G",
        >= 1e6 and < 1e9 => Figures.Decimal(value / 1e6) + "M",
        >= 1e4 and < 1e6 => Figures.Decimal(value / 1e3) + "k",
        _ => Figures.Decimal(value),
    };
}
