namespace SimplexGen.CompilerServices;

/// <summary>Where an <see cref="AnalysisFamily{T}"/> gets its members. Positions count through all the model's rows, or columns.</summary>
internal interface IFamilySource<T>
{
    /// <summary>Null while a model whose rows are made at run time has made none.</summary>
    MemberGroup? GroupOf(object model, int group);

    int Find(object model, int group, ReadOnlySpan<int> indexes) => GroupOf(model, group)!.Find(indexes);

    int Find(object model, int group, object?[] keys) => GroupOf(model, group)!.Find(keys);

    T Read(object model, int position);
}
