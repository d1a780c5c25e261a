using SimplexGen.Exact;
using static SimplexGen.Reports.Tables;

namespace SimplexGen.Reports;

/// <summary>Why there is no optimum.</summary>
internal static class Proofs
{
    public static Markup Conflict(Study study)
    {
        Conflict conflict = study.Conflict;
        ConflictMember[] members = Choose(study, conflict, static member => !member.IsBound, static _ => 0, "conflicting limit", "start with its constraints");
        IReadOnlyList<Term> TermsOf(ConflictMember member) => member.IsBound ? study.Problem.GetVariable(member.Name).Terms : study.Problem.GetConstraint(member.Name).Terms;
        Markup Statement(ConflictMember member) => $"""
            <th>{member.Name}{(member.IsBound ? Markup.Of($""" <span class="tag plain">bound</span>""") : Markup.None)}</th>
            <td class="text">{study.Formulas.Sum(TermsOf(member))} {(member.IsLower ? "≥" : "≤")} {Figures.Decimal(member.Limit.ToDouble())}</td>
            """;

        // Without the hidden rows, the multiples would not cancel.
        if (conflict.IsOfIntegrality || conflict.Any(member => TermsOf(member).Any(static term => term.Variable.IsHelper)))
        {
            return $"""
                <section>
                <h2>The conflict</h2>
                <p class="quiet">These can't all hold, so at least one must give.</p>
                {Of($"""<th>Name</th><th class="text">Says</th>""", members.Select(member => Markup.Of($"<tr>{Statement(member)}</tr>")))}
                </section>
                """;
        }

        // Each is shown as "at most", so that the rows add up as they stand.
        Markup Row(ConflictMember member)
        {
            Rational factor = member.IsLower ? -member.Multiplier : member.Multiplier;
            return $"""
                <tr>{Statement(member)}{Cell(factor.ToDouble())}
                <td class="text">{study.Formulas.Sum([.. TermsOf(member).Until(study.Cancellation).Select(term => term with { Coefficient = factor * term.Coefficient })])} ≤ {Figures.Decimal((factor * member.Limit).ToDouble())}</td></tr>
                """;
        }

        Rational total = conflict.Until(study.Cancellation).Aggregate(Rational.Zero, static (sum, member) => sum + (member.Multiplier * (member.IsLower ? -member.Limit : member.Limit)));
        Markup sum = $"""<tr class="total"><th>Sum</th><td></td><td></td><td class="text">0 ≤ {Figures.Decimal(total.ToDouble())}</td></tr>""";
        return $"""
            <section>
            <h2>The conflict</h2>
            <p class="quiet">These can't all hold, though any fewer can, so at least one must give. Multiplied and added up, they cancel every variable and leave something false.</p>
            {Of($"""<th>Name</th><th class="text">Says</th><th>Times</th><th class="text">Gives</th>""", members.Select(Row).Append(sum))}
            </section>
            """;
    }

    public static Markup Ray(Study study)
    {
        Ray ray = study.Answer.Ray;
        IReadOnlyCollection<Variable> listed = study.Variables.Count <= MostRows ? study.Variables : [.. ray.Select(component => study.Problem.GetVariable(component.Name))];
        Variable[] variables = Choose(study, listed, variable => ray[variable.Name] != 0, variable => Math.Abs(ray[variable.Name]), "moving variable", "move fastest");
        double gain = study.Answer.Objective.Terms.Where(term => ray[term.Variable.Name] != 0).Sum(term => term.Coefficient.ToDouble() * ray[term.Variable.Name]);

        // An Abs, a Max or a Min may bend along the way, so that the steps don't all gain the same.
        string effect = study.Answer.Objective.Terms.Any(static term => term.Variable.IsHelper)
            ? $"in the end {study.ObjectiveName} {(study.Answer.IsMaximum ? "rises" : "falls")} with each"
            : $"each changes {study.ObjectiveName} by {Figures.Decimal(gain)}";
        return $"""
            <section>
            <h2>The ray</h2>
            <p class="quiet">From this feasible plan, any number of these steps stays feasible, and {effect}. A limit on what moves is probably missing.</p>
            {Of($"<th>Variable</th><th>Starts at</th><th>Change in each step</th>", variables.Select(variable => Markup.Of($"<tr><th>{variable.Name}</th>{Cell(study.Values[variable.Index])}{Cell(ray[variable.Name])}</tr>")))}
            </section>
            """;
    }
}
