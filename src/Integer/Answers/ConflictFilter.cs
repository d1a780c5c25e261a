using SimplexGen.CompilerServices;
using SimplexGen.Exact;

namespace SimplexGen.Integer;

/// <summary>
/// Finds why a problem with integers is infeasible. If fractions would not help, that is a conflict of the relaxation, with its proof.
/// Otherwise limits are dropped, many at a time and then fewer, while a search still finds no point.
/// </summary>
internal sealed class ConflictFilter(LinearProblem problem, CancellationToken cancellation)
{
    /// <summary>A search that takes more nodes counts as feasible, so its limits stay.</summary>
    private const int MostNodes = 20_000;

    private const int MostNamed = 6;

    private readonly HeldProblem held = new();
    private readonly IntegerSolver solver = new();
    private readonly LoadedProblem loaded = ProblemSearch.Load(problem);

    public Conflict Find()
    {
        if (problem.Variables.FirstOrDefault(HasNoWholeValue) is { } empty)
        {
            string between = $"{Wording.Number(empty.Lower!.Value)} and {Wording.Number(empty.Upper!.Value)}";
            return new Conflict([Inequality.Of(empty, isLower: true)!, Inequality.Of(empty, isLower: false)!], $"{empty.Label} is an integer, and no whole number lies between {between}");
        }

        LinearProblem plain = problem.With((index, lower, upper) => RoleOf(index) == BigMRole.HasBigM ? (null, null) : (lower, upper), keepsIntegers: false);
        Conflict ofRelaxation = plain.Solve(new SolveOptions { CancellationToken = cancellation }).FindConflict(cancellation);
        cancellation.ThrowIfCancellationRequested();
        return ofRelaxation.Count > 0 ? ofRelaxation : Describe(Filter());
    }

    private static bool HasNoWholeValue(Variable variable) =>
        variable.IsInteger && variable.Lower <= variable.Upper && ExactRounding.WholeBounds(variable) is var (lower, upper) && lower > upper;

    private BigMRole RoleOf(int index) => index < problem.Variables.Count ? BigMRole.None : problem.Constraints[index - problem.Variables.Count].BigMRole;

    /// <summary>The rows that big Ms rest on are dropped last, and only those that no big M which is left can reach.</summary>
    private List<Inequality> Filter()
    {
        IEnumerable<Inequality> sides = problem.Constraints.Where(static row => row.Defines < 0).SelectMany(static row => (Inequality?[])[Inequality.Of(row, true), Inequality.Of(row, false)]).OfType<Inequality>();
        ILookup<bool, Inequality> byRole = sides.ToLookup(side => problem.Constraints[side.Index].BigMRole == BigMRole.GivesBound);
        List<Inequality> needed = Narrow([.. byRole[false]], [.. byRole[true]]);
        HashSet<int> reached = Reach([.. needed, .. byRole[true]]);
        needed.AddRange(byRole[true].Where(side => reached.Contains(side.Index)));
        return [.. needed.Concat(Narrow([.. byRole[true].Where(side => !reached.Contains(side.Index))], needed)).OrderBy(static side => side.Index)];
    }

    private List<Inequality> Narrow(List<Inequality> candidates, List<Inequality> kept)
    {
        for (int count = candidates.Count; count > 0; count = count == 1 ? 0 : (count + 1) / 2)
        {
            for (int first = 0; first < candidates.Count;)
            {
                int length = Math.Min(count, candidates.Count - first);
                if (IsInfeasible(kept.Concat(candidates.Take(first)).Concat(candidates.Skip(first + length))))
                    candidates.RemoveRange(first, length);
                else
                    first += length;
            }
        }

        return candidates;
    }

    private bool IsInfeasible(IEnumerable<Inequality> limits)
    {
        Span<LoadedRow> rows = held.Begin(loaded).Rows;
        foreach (Constraint row in problem.Constraints.Where(static row => row.Defines < 0))
            (rows[row.Index].Lower, rows[row.Index].Upper) = (double.NegativeInfinity, double.PositiveInfinity);
        foreach (Inequality limit in limits)
            (limit.IsLower ? ref rows[limit.Index].Lower : ref rows[limit.Index].Upper) = limit.Limit.ToDouble();

        SolveStatus status = solver.Solve(held.Problem, [], new SolveOptions { MaxNodes = MostNodes, CancellationToken = cancellation }, isWarm: false).Status;
        cancellation.ThrowIfCancellationRequested();
        return status == SolveStatus.Infeasible && !loaded.IsDistorted;
    }

    /// <summary>The rows that are joined to a big M by variables of rows that give bounds. The rows of hidden variables are always there, and so are their big Ms.</summary>
    private HashSet<int> Reach(List<Inequality> limits)
    {
        Constraint[] rows = [.. limits.Select(side => problem.Constraints[side.Index]).Concat(problem.Constraints.Where(static row => row.Defines >= 0)).Distinct()];
        ILookup<int, Constraint> giving = rows.Where(static row => row.BigMRole == BigMRole.GivesBound || row.Defines >= 0)
            .SelectMany(static row => row.Terms, static (row, term) => (term.Variable.Index, row)).ToLookup(static item => item.Index, static item => item.row);
        (Stack<Constraint> pending, HashSet<int> reached, HashSet<int> variables) = (new(rows.Where(static row => row.BigMRole == BigMRole.HasBigM)), [], []);
        while (pending.TryPop(out Constraint? row))
        {
            foreach (Constraint other in row.Terms.Where(term => variables.Add(term.Variable.Index)).SelectMany(term => giving[term.Variable.Index]).Where(other => reached.Add(other.Index)))
                pending.Push(other);
        }

        return reached;
    }

    private static Conflict Describe(List<Inequality> members)
    {
        static string Few(string[] names, string kind) => Wording.List(names.Length <= MostNamed ? names : [.. names[..(MostNamed - 1)], $"{Wording.Number(names.Length - MostNamed + 1)} more {kind}"]);

        string[] limits = [.. members.Select(static member => member.Label).Distinct()];
        string[] integers = [.. members.SelectMany(static member => member.Terms).Select(static term => term.Variable).Where(static variable => variable is { IsInteger: true, IsHelper: false }).Select(static variable => variable.Label).Distinct()];
        string subject = integers.Length == 0 ? "no choice among the alternatives meets" : $"no whole {(integers.Length == 1 ? "value" : "values")} of {Few(integers, "integers")} {(integers.Length == 1 ? "meets" : "meet")}";
        return new Conflict(members, limits.Length == 0 ? "no whole values meet the constraints" : $"{subject} {Few(limits, "constraints")}");
    }
}
