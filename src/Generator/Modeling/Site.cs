namespace SimplexGen.Generator.Modeling;

/// <summary>
/// A place in the source, as an index into a table that the reader keeps beside the model. All sites are equal:
/// where something is written never makes it a different expression.
/// </summary>
internal readonly record struct Site(int Id)
{
    public bool Equals(Site other) => true;

    public override int GetHashCode() => 0;
}
