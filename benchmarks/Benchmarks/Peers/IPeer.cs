namespace SimplexGen.Benchmarks;

/// <summary>Another solver, holding a model that it built once from a <see cref="PeerProgram"/>.</summary>
internal interface IPeer : IDisposable
{
    /// <summary>Passes on the present values of the program's data entries, and solves.</summary>
    Answer Solve();
}
