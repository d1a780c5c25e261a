namespace SimplexGen.Exact;

/// <summary>Takes a fresh tableau to the basis that a user named. Unlike a hint, it is refused if anything is wrong with it.</summary>
internal static class NamedBasis
{
    public static void Install(ExactTableau tableau, TableauLabels labels, ExactOptions options, Func<bool> isInterrupted)
    {
        BasisStatus[] wanted = Resolve(labels, options, tableau.Rows.Length);
        HintedBasis.Install(tableau, wanted, isInterrupted);
        if (isInterrupted())
            return;

        for (int variable = 0; variable < wanted.Length; variable++)
        {
            if (wanted[variable] == BasisStatus.Basic && tableau.Statuses[variable] != BasisStatus.Basic)
                throw new ArgumentException($"The starting basis is singular: the column of '{labels.Names[variable]}' depends on the others.", nameof(options));
        }

        for (int variable = 0; variable < wanted.Length; variable++)
        {
            Rational value = labels.Shown(variable, tableau.ValueOf(variable));
            if (labels.Violation(variable, value).Sign > 0)
            {
                string bound = value < labels.LowerOf(variable) ? $"below its lower bound of {labels.LowerOf(variable)}" : $"above its upper bound of {labels.UpperOf(variable)}";
                throw new ArgumentException($"The starting basis is infeasible: it puts '{labels.Names[variable]}' at {value}, {bound}.", nameof(options));
            }
        }
    }

    private static BasisStatus[] Resolve(TableauLabels labels, ExactOptions options, int rowCount)
    {
        var indexes = new Dictionary<string, int>();
        var statuses = new BasisStatus[labels.Names.Length];
        for (int variable = 0; variable < statuses.Length; variable++)
        {
            indexes.Add(labels.Names[variable], variable);
            statuses[variable] = labels.SignOf(variable) > 0 ? BasisStatus.AtLower : BasisStatus.AtUpper;
        }

        var seen = new HashSet<string>();
        IReadOnlyList<string> basis = options.StartingBasis ?? throw new ArgumentException("StartingAtUpper needs a StartingBasis.", nameof(options));
        foreach (string name in basis)
            statuses[Find(name)] = BasisStatus.Basic;
        foreach (string name in options.StartingAtUpper ?? [])
        {
            int variable = Find(name);
            if (labels.UpperOf(variable) is null)
                throw new ArgumentException($"'{name}' cannot start at its upper bound, because it has none.", nameof(options));
            statuses[variable] = labels.SignOf(variable) > 0 ? BasisStatus.AtUpper : BasisStatus.AtLower;
        }

        return basis.Count == rowCount
            ? statuses
            : throw new ArgumentException($"The starting basis needs one name for each constraint: {rowCount}, not {basis.Count}.", nameof(options));

        int Find(string? name)
        {
            if (name is null || !indexes.TryGetValue(name, out int variable))
                throw new ArgumentException($"The starting basis names '{name}', which is no variable or constraint of the problem.", nameof(options));

            return seen.Add(name) ? variable : throw new ArgumentException($"The starting basis names '{name}' twice.", nameof(options));
        }
    }
}
