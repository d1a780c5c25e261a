using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>Runs the exact checks on a model, the gravest first, for as long as the budget lasts.</summary>
internal static class Mathematics
{
    public static List<Finding> Examine(ExpandedModel model, HashSet<Row> duplicates, Func<Site, string> describePlace, CancellationToken cancellation)
    {
        List<Finding> findings = [];
        var part = new ConstantPart(model, new WorkBudget(ModelLimits.ProofWork), cancellation);
        part.Rows.RemoveAll(duplicates.Contains);
        Redundancy? redundancy = null;
        string unfinished = "whether it is infeasible";
        try
        {
            if ((Verdicts.FindInfeasible(part, describePlace, out Rational[] point) ?? Verdicts.FindIndivisible(part, describePlace)) is { } infeasible)
                return [infeasible];
            if (model.IsRelaxed)
                return [];

            unfinished = "whether it is unbounded";
            if (Verdicts.FindUnbounded(part) is { } unbounded)
                findings.Add(unbounded);

            unfinished = "which constraints are redundant";
            redundancy = new Redundancy(part, point);
            redundancy.FindDependentEqualities(duplicates);
            redundancy.FindImpliedRows();

            unfinished = "which variables are forced";
            foreach (Finding forced in redundancy.FindForcedVariables())
                findings.Add(forced);
        }
        catch (BudgetSpentException)
        {
            findings.Add(new Finding(FindingKind.BudgetSpent, model.Source.Type.Site, unfinished));
        }

        findings.AddRange(RowFinding.Group(FindingKind.DependentEquality, redundancy?.DependentEqualities ?? [], model));
        findings.AddRange(RowFinding.Group(FindingKind.RedundantConstraint, redundancy?.ImpliedRows ?? [], model));
        return findings;
    }
}
