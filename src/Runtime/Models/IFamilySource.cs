namespace SimplexGen.CompilerServices;

/// <summary>Where an <see cref="AnalysisFamily{T}"/> gets its members. Positions count through all the model's rows, or columns.</summary>
internal interface IFamilySource<out T>
{
    MemberGroup GroupOf(object model, int group);

    int Find(object model, int group, ReadOnlySpan<int> indexes);

    T Read(object model, int position);
}
