namespace SimplexGen.Reports;

/// <summary>A place or a direction on the page.</summary>
internal readonly record struct Spot(double X, double Y)
{
    public double Length => double.Hypot(X, Y);

    public Spot Unit => Length > 0 ? new(X / Length, Y / Length) : default;

    public Spot Turned => new(-Y, X);

    public static Spot operator +(Spot left, Spot right) => new(left.X + right.X, left.Y + right.Y);

    public static Spot operator -(Spot left, Spot right) => new(left.X - right.X, left.Y - right.Y);

    public static Spot operator *(double factor, Spot spot) => new(factor * spot.X, factor * spot.Y);

    public static Spot Centre(IReadOnlyCollection<Spot> spots) => new(spots.Average(static spot => spot.X), spots.Average(static spot => spot.Y));

    public static Markup List(IEnumerable<Spot> spots) => $"{spots.Select(static spot => Markup.Of($"{spot.X},{spot.Y} "))}";

    public double Dot(Spot other) => (X * other.X) + (Y * other.Y);

    /// <summary>Its bearing from a centre, by which the corners of a convex polygon are put in order.</summary>
    public double AngleFrom(Spot centre) => Math.Atan2(Y - centre.Y, X - centre.X);
}
