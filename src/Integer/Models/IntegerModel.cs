using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;
using SimplexGen.Sparse;

namespace SimplexGen.Integer;

/// <summary>The search of an instance that has integers.</summary>
internal sealed class IntegerModel : LoadedSolve
{
    private readonly IntegerSolver solver;
    private readonly CompletedLoad load;
    private LaterObjectives? later;

    public IntegerModel(Loader loader, object? owner, CompiledNodes? nodes)
        : base(loader, owner)
    {
        var logic = new LoadedLogic(loader);
        (loader.Logic, load, solver) = (logic, new CompletedLoad(loader, logic), new IntegerSolver(nodes: nodes));
    }

    /// <summary>The whole result of the last solve.</summary>
    public SolveResult Result { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override BriefResult Solve(in SolveOptions options, bool isWarm, in ProblemState state)
    {
        Begin();
        if (!TryLoad(state.IsUnproven))
            return default;

        ReadOnlySpan<LoadedObjective> objectives = Loader.Objectives;
        SolveResult result = Result = solver.Solve(load.Problem, objectives.IsEmpty ? [] : objectives[1..], options, isWarm);
        if (result.Status is SolveStatus.NotSolved or SolveStatus.InvalidData)
            return default;

        FixedProblem rest = solver.Fixed;
        if (objectives.Length > 1 && result.HasSolution && !(later ??= new()).Solve(rest.Problem, objectives, rest.Solver, new(SolveStatus.Optimal), default, default).IsOptimal)
            return default;

        Loader.Publish(result.HasSolution ? (later?.Solver ?? rest.Solver).Values : []);
        return BriefResult.Of(result);
    }

    protected override LoadedOutline Order() => new(Loader, load.Problem, load.HiddenColumns);

    protected override Answer Restate()
    {
        (LoadedOutline ordered, LoadedProblem loaded, FixedProblem rest) = (Ordered, load.Problem, solver.Fixed);
        ProblemAssembly model = ordered.Assemble(loaded, Loader.Objectives.ToArray(), 0);
        foreach (int column in ordered.Columns.Where(column => loaded.IsInteger[column]))
            model.Problem.MakeInteger(model.VariableAt(column), ProblemSearch.Instance);
        foreach (Constraint row in model.Problem.Constraints)
            row.BigMRole = load.RoleOf(ordered.Rows[row.Index]);

        BasicAnswer first = ProblemSearch.AnswerOf(model.Problem, Outline, Result, () => ordered.Reorder(rest.Read(rest.Solver)));
        first.Search!.LaterGoals = [.. model.Objectives.Skip(1)];
        if (later is not null && Result.HasSolution)
            first.MoveTo(new BasicAnswer(first.Problem, null, ordered.Reorder(rest.Read(later.Solver)), 0));
        return first;
    }

    private static long Fingerprint(long print, ReadOnlySpan<LoadedTerm> terms, double first, double second)
    {
        static long Mix(long print, long more) => long.RotateLeft((print ^ more) * 0x2545_F491_4F6C_DD1D, 29);

        foreach (LoadedTerm term in terms)
            print = Mix(Mix(print, term.Column), BitConverter.DoubleToInt64Bits(term.Coefficient));
        return Mix(Mix(print, BitConverter.DoubleToInt64Bits(first)), BitConverter.DoubleToInt64Bits(second));
    }

    /// <summary>An integer has no NaN to give away data that reads it. So a first solve loads the model twice, with two values in its integers, which must change nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryLoad(bool isUnproven)
    {
        if (isUnproven)
            return PassesProbe() && LoadAndFingerprint(isProbing: true) == LoadAndFingerprint(isProbing: false);
        Loader.Load(isUnproven: false);
        load.Complete();
        return true;
    }

    private long LoadAndFingerprint(bool isProbing)
    {
        Loader.IsProbing = isProbing;
        Loader.Load(isUnproven: true);
        load.Complete();
        (LoadedProblem problem, long print) = (load.Problem, 0);
        for (int row = 0; row < problem.RowCount; row++)
            print = Fingerprint(print, problem.TermsOf(row), problem.RowItems[row].Lower, problem.RowItems[row].Upper);
        foreach (LoadedObjective objective in Loader.Objectives)
            print = Fingerprint(print, objective.Terms, objective.Constant, problem.Columns);
        return print;
    }
}
