namespace SimplexGen.Workloads;

/// <summary>
/// The calls that a user makes on one model. Drivers are structs, so a generic timing loop
/// is compiled once for each and calls the model directly.
/// </summary>
internal interface IDriver
{
    /// <summary>Sets the model's data, which is in the order that its <see cref="PlainProgram"/> declares.</summary>
    void SetData(ReadOnlySpan<double> draw);

    SolveResult Solve();

    SolveResult Resolve();

    LinearProblem ToProblem();
}

internal interface IDriver<TModel> : IDriver
{
    TModel Model { get; }

    static abstract void SolveAll(ReadOnlySpan<TModel> models, Span<SolveResult> results, SolveOptions options);
}
