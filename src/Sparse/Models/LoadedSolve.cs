using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>An instance's loader, with its last solve. Names and exact numbers are made of that when they are first asked for.</summary>
/// <param name="loader">Loads the instance.</param>
/// <param name="owner">The instance, if this may be used for its next solve too.</param>
internal abstract class LoadedSolve(Loader loader, object? owner) : LastSolve
{
    private LoadedOutline? outline;
    private Answer? answer;

    public object? Owner => owner;

    public Loader Loader => loader;

    public sealed override ModelOutline Outline => Ordered.Outline;

    public sealed override Answer Answer
    {
        get
        {
            lock (loader)
                return answer ??= Restate();
        }
    }

    public sealed override IEnumerable<(string Variable, object Item)> Items => loader.Variables.ToArray().SelectMany(static set => set.Items.Select(item => (set.Name, item)));

    protected LoadedOutline Ordered
    {
        get
        {
            lock (loader)
                return outline ??= Order();
        }
    }

    /// <summary>Loads, solves, and writes the variables. The status is <see cref="SolveStatus.NotSolved"/> if the model must be described instead.</summary>
    public abstract BriefResult Solve(in SolveOptions options, bool isWarm, in ProblemState state);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Begin() => (outline, answer, Solves) = (null, null, Solves + 1);

    protected abstract LoadedOutline Order();

    protected abstract Answer Restate();

    /// <summary>False if its data reads a variable.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    protected bool PassesProbe() => !loader.Plan.NeedsProbe || default(DataProbe).FindFault(loader.Describe) is null;
}
