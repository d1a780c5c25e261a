using SimplexGen.CompilerServices;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>
/// Finds each stored comparison of real numbers that a model with integers needs to fail, which would make it strict.
/// What is asked of a condition is passed back from where it is used, through the locals that lead to it.
/// </summary>
internal sealed class Negations
{
    private readonly Dictionary<Local, Asked> asked = [];
    private bool hasChanged = true;

    [Flags]
    private enum Asked
    {
        Nothing = 0,
        ToHold = 1,
        ToFail = 2,
    }

    public static List<Finding> OfReals(Model model) => [.. model.Members.SelectMany(static member => new Negations().In(member))];

    private static bool HasVariable(RowStatement row) => row is Ranged or Comparison { Left: not DataTerm } or Comparison { Right: not DataTerm };

    private IEnumerable<Finding> In(ModelMember member)
    {
        Statement[] statements = [.. Walk.Statements(member.Body).Reverse()];
        while (hasChanged)
        {
            hasChanged = false;
            Array.ForEach(statements, Follow);
        }

        return statements.OfType<RowStatement>().Where(row => row is { Kind: RowKind.Real, Target: not null } && HasVariable(row) && AskedOf(row.Target).HasFlag(Asked.ToFail))
            .Select(static row => new Finding(FindingKind.Unreadable, row.Site, "the model needs it to fail too, which is strict for real numbers; let a bool variable choose, as in '!Open || x <= 5'"));
    }

    private Asked AskedOf(Local? local) => local is null ? Asked.ToHold : asked.TryGetValue(local, out Asked known) ? known : Asked.Nothing;

    private void Follow(Statement statement)
    {
        Datum? value = statement switch { Require require => require.Rows, Let let => let.Value, Assign assign => assign.Value, Append append => append.Value, SetItem set => set.Value, _ => null };
        if (value is TruthValue truth)
            Pass(truth.Rows, Asked.ToHold | Asked.ToFail);
        else if (value?.Type.Kind is DataKind.Truth or DataKind.Buffer)
            Pass(value, AskedOf(Walk.TargetOf(statement)));
    }

    private void Pass(Datum value, Asked demand)
    {
        if (value is Negation negation)
        {
            Pass(negation.Rows, demand is Asked.ToHold or Asked.ToFail ? demand ^ (Asked.ToHold | Asked.ToFail) : demand);
        }
        else if (Walk.RootOf(value) is { } local)
        {
            hasChanged |= (AskedOf(local) | demand) != AskedOf(local);
            asked[local] = AskedOf(local) | demand;
        }
    }
}
