using SimplexGen.Exact;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>Finds what is legal but seldom meant.</summary>
internal static class Slips
{
    private const double WidestSpread = 1e9;

    /// <summary>What shows without unrolling, and so at any size.</summary>
    public static IEnumerable<Finding> InDeclarations(Model model)
    {
        HashSet<int> used = [];
        foreach (ModelMember member in model.Members)
        {
            HashSet<int> own = [.. Walk.All(member.Body).OfType<VariableTerm>().Select(static term => term.Variable)];
            used.UnionWith(own);
            if (own.Count == 0 && member is ModelConstraint)
                yield return new Finding(FindingKind.NoVariable, member.Site);
        }

        // A faulty member may be the one that uses it.
        foreach (ModelVariable variable in model.Variables.Where((_, index) => !model.HasFaults && !used.Contains(index)))
            yield return new Finding(FindingKind.UnusedVariable, variable.Site);
    }

    /// <summary>Rows that repeat an earlier one, as it stands or multiplied by a constant.</summary>
    public static List<RowFinding> Duplicates(ExpandedModel model)
    {
        Dictionary<(EquatableArray<Entry>, Datum, Datum), Row> seen = [];
        List<RowFinding> duplicates = [];
        foreach (Row row in model.Rows.Where(static row => row.Entries.Length > 0 && !row.IsHelper))
        {
            (EquatableArray<Entry>, Datum, Datum) form = NormalForm(row);
            if (seen.TryGetValue(form, out Row? earlier))
                duplicates.Add(new RowFinding(row, earlier.Name));
            else
                seen[form] = row;
        }

        return duplicates;
    }

    /// <summary>The constraints' constant coefficients are compared among themselves, and so are the objective's.</summary>
    public static IEnumerable<Finding> WideSpreads(ExpandedModel model)
    {
        IEnumerable<(Entry Entry, string Owner, Site Site)>[] sets =
        [
            model.Rows.Select(static row => (row, row.Name)).SelectMany(static named => named.row.Entries.Select(entry => (entry, named.Name, named.row.Site))),
            model.Costs.Select(entry => (entry, model.Source.Objective!.Name, model.Source.Objective.Site)),
        ];
        foreach (var set in sets)
        {
            (Rational Size, Entry Entry, string Owner, Site Site)? least = null, most = null;
            foreach ((Entry entry, string owner, Site site) in set.Where(static item => item.Entry.Value is Literal))
            {
                Rational size = Rational.Abs(((Literal)entry.Value).Value);
                least = least?.Size <= size ? least : (size, entry, owner, site);
                most = most?.Size >= size ? most : (size, entry, owner, site);
            }

            if (least is { } small && most is { } large && large.Size > small.Size * WidestSpread)
            {
                yield return new Finding(
                    FindingKind.WideSpread, large.Site,
                    $"{Wording.Number(small.Size)} ({model.Columns[small.Entry.Column].Name} in {small.Owner})",
                    $"{Wording.Number(large.Size)} ({model.Columns[large.Entry.Column].Name} in {large.Owner})")
                { RelatedSites = [small.Site] };
            }
        }
    }

    private static (EquatableArray<Entry>, Datum, Datum) NormalForm(Row row)
    {
        if (row.Entries[0].Value is not Literal first || first == Literal.One)
            return (row.Entries, row.Lower, row.Upper);

        Datum Divide(Datum value) => value switch
        {
            Literal { Infinity: not 0 } infinite => infinite with { Infinity = infinite.Infinity * first.Value.Sign },
            Literal constant => Literal.Real(constant.Value / first.Value),
            Unary { Operator: "-" } negated when first == Literal.MinusOne => negated.Operand,
            _ => first == Literal.MinusOne ? new Unary(value.Type, "-", value) : new Binary(value.Type, "/", value, first),
        };

        Entry[] entries = [.. row.Entries.Select(entry => entry with { Value = Divide(entry.Value) })];
        return first.Value.Sign > 0 ? (entries, Divide(row.Lower), Divide(row.Upper)) : (entries, Divide(row.Upper), Divide(row.Lower));
    }
}
