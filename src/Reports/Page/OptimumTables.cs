using System.Numerics;
using static SimplexGen.Reports.Tables;

namespace SimplexGen.Reports;

/// <summary>The variables and constraints at an optimum, with their prices and ranges.</summary>
internal sealed class OptimumTables<T>(Study study, Answer<T> answer)
    where T : struct, INumber<T>
{
    private readonly Dictionary<int, double> costs = answer.Objective.Terms.ToDictionary(static term => term.Variable.Index, static term => term.Coefficient.ToDouble());

    public Markup Write()
    {
        Variable[] variables = Choose(
            study, study.Variables, variable => Value(variable.Index) != 0, variable => Math.Abs(Value(variable.Index)) * (Math.Abs(costs.GetValueOrDefault(variable.Index)) + double.Epsilon), "variable", "add most to the objective");
        Constraint[] rows = Choose(study, study.Constraints, Binds, row => Math.Abs(Real(answer.ShadowPrice(row.Index))), "constraint", "have the highest prices");
        int binding = study.Constraints.Count(Binds);
        Markup constraints = rows.Length == 0 ? Markup.None : $"""
            <section>
            <h2>Constraints</h2>
            <p class="quiet">{Figures.Count(binding)} of {Figures.Count(study.Constraints.Count)} {(binding == 1 ? "binds" : "bind")}. One more unit of a limit changes {study.ObjectiveName} by its shadow price.
            {(answer.Search is null ? "" : "The prices and ranges hold while the integers stay as they are. ")}{(answer.IsDegenerate ? "The optimum is degenerate, so a price may hold in one direction only." : "")}</p>
            {Of($"<th>Constraint</th><th>Value</th><th>Limit</th><th>Slack</th><th>Shadow price</th><th>It holds for a limit of</th>", rows.Select(Row))}
            </section>
            """;
        return $"""
            <section>
            <h2>Variables</h2>
            <p class="quiet">A reduced cost is the change of {study.ObjectiveName} per unit that a variable is pushed up from its bound.</p>
            {Of($"<th>Variable</th><th>Value</th><th>Bounds</th><th>Reduced cost</th><th>Coefficient</th><th>The plan holds for a coefficient of</th>", variables.Select(Row))}
            </section>
            {constraints}
            """;
    }

    private static double Real(T value) => double.CreateTruncating(value);

    private static string Span(double? lower, double? upper) => (lower, upper) switch
    {
        (null, null) => "any",
        ({ } least, null) => $"≥ {Figures.Decimal(least)}",
        (null, { } most) => $"≤ {Figures.Decimal(most)}",
        ({ } least, { } most) => least == most ? $"= {Figures.Decimal(least)}" : $"{Figures.Decimal(least)} to {Figures.Decimal(most)}",
    };

    private string Range((T? Lower, T? Upper) range)
    {
        study.Cancellation.ThrowIfCancellationRequested();
        return Span(range.Lower is { } lower ? Real(lower) : null, range.Upper is { } upper ? Real(upper) : null);
    }

    private double Value(int index) => Real(answer.Point[index]);

    private bool Binds(Constraint row) => answer.Slack(row.Index) == T.Zero;

    private Markup Row(Variable variable) => $"""
        <tr><th>{variable.Name}</th>{Cell(Value(variable.Index))}<td class="quiet">{Span(variable.Lower?.ToDouble(), variable.Upper?.ToDouble())}{(study.IsInteger(variable) ? ", whole" : "")}</td>{Cell(Real(answer.ReducedCost(variable.Index)))}{Cell(costs.GetValueOrDefault(variable.Index))}<td>{(study.IsInteger(variable) ? "" : Range(answer.CostRange(variable.Index)))}</td></tr>

        """;

    private Markup Row(Constraint row)
    {
        Markup slack = Binds(row) ? $"""<td><span class="tag">binds</span></td>""" : Cell(answer.Slack(row.Index) is { } room ? Real(room) : double.PositiveInfinity);
        return $"""
            <tr><th title="{study.Formulas.Sum(row.Terms)}">{row.Name}</th>{Cell(Value(answer.Columns + row.Index))}<td class="quiet">{Span(row.Lower?.ToDouble(), row.Upper?.ToDouble())}</td>{slack}{Cell(Real(answer.ShadowPrice(row.Index)))}<td>{Range(answer.LimitRange(row.Index))}</td></tr>

            """;
    }
}
