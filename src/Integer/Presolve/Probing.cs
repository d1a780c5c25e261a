using SimplexGen.CompilerServices;

namespace SimplexGen.Integer;

/// <summary>Tries each binary both ways. A way that the rows refuse fixes it, and what follows from both ways holds anyway.</summary>
internal sealed class Probing(IntegerProblem problem, Domain domain)
{
    /// <summary>Probing ends once it has looked at this many terms since it last found something.</summary>
    private const long MostIdleWork = 3_000_000;

    /// <summary>And in any case after this many.</summary>
    private const long MostWork = 60_000_000;

    private readonly List<BoundChange> common = [];
    private readonly List<Substitution> equivalences = [];

    /// <summary>Each column's bounds with the binary up, and which binary that was, counted from 1.</summary>
    private BoundChange[] whenUp = [];

    /// <summary>Columns that a binary decides.</summary>
    public List<Substitution> Equivalences => equivalences;

    /// <summary>False if the problem is infeasible.</summary>
    public bool Run(double effort)
    {
        Room.Cleared(ref whenUp, problem.Columns);
        equivalences.Clear();
        (long end, long lastFind) = (domain.Work + (long)(effort * MostWork), domain.Work);
        foreach (int column in problem.Integers)
        {
            if (domain.Work > end || domain.Work - lastFind > effort * MostIdleWork)
                break;

            int found = domain.Mark + equivalences.Count;
            if (domain.IsBinary(column) && !Probe(column))
                return false;
            lastFind = domain.Mark + equivalences.Count > found ? domain.Work : lastFind;
        }

        return true;
    }

    private bool Probe(int binary)
    {
        (int mark, double lower, double upper) = (domain.Mark, domain.Lower[binary], domain.Upper[binary]);
        bool canRise = domain.Tighten(binary, isLower: true, upper) && domain.Propagate();
        foreach (BoundChange change in domain.ChangesSince(mark))
            whenUp[change.Column] = new(binary + 1, domain.Lower[change.Column], domain.Upper[change.Column]);
        domain.Undo(mark);

        bool canFall = domain.Tighten(binary, isLower: false, lower) && domain.Propagate();
        if (!canRise)
            return canFall;

        common.Clear();
        foreach (BoundChange change in canFall ? domain.ChangesSince(mark) : [])
            Compare(change.Column, binary, lower);
        domain.Undo(mark);
        if (!canFall)
            domain.Tighten(binary, isLower: true, upper);
        foreach ((int column, double least, double most) in common)
            _ = domain.Tighten(column, isLower: true, least) && domain.Tighten(column, isLower: false, most);
        return domain.Propagate();
    }

    private void Compare(int column, int binary, double origin)
    {
        BoundChange up = whenUp[column];
        if (up.Column != binary + 1 || column == binary)
            return;

        (double lower, double upper) = (domain.Lower[column], domain.Upper[column]);
        common.Add(new(column, Math.Min(lower, up.Lower), Math.Max(upper, up.Upper)));
        if (lower == upper && up.Lower == up.Upper && Math.Abs(up.Lower - lower) > Tolerances.LeastSubstitution * Math.Max(Math.Abs(lower), 1))
            equivalences.Add(new(column, binary, up.Lower - lower, lower - ((up.Lower - lower) * origin)));
    }
}
