namespace SimplexGen.CompilerServices;

/// <summary>Where a search on a bench stands.</summary>
internal enum BenchStage : byte
{
    Free,
    Dual,
    Primal,

    /// <summary>Its first phase has its outcome, and the second is yet to run.</summary>
    AfterPhaseOne,
    Ended,
}

/// <summary>The cells that models of a batch take turns to be solved in, with the search of the one that is there.</summary>
internal struct Bench
{
    public DenseState State;
    public Search Search;
    public BenchStage Stage;
    public Outcome Outcome;

    /// <summary>The model whose lock it holds, and that one's place in the batch.</summary>
    public object? Model;

    public int Index;

    /// <summary>Where its header lies among the cells of all benches.</summary>
    public nint Place;

    /// <summary>The pivot that is being chosen.</summary>
    public nint Row, Column;

    public double Target, Fingerprint;
}
