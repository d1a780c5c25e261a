namespace SimplexGen.Reports;

/// <summary>Sums as the page shows them. A hidden variable is written as the Abs, Max or Min that it stands for.</summary>
internal sealed class Formulas(LinearProblem problem)
{
    private const int MostTerms = 6, MostPieces = 3, MostNesting = 2;

    private readonly ILookup<int, Constraint> pieces = problem.Constraints.Where(static row => row.Defines >= 0 && (row.Lower ?? row.Upper) is not null).ToLookup(static row => row.Defines);

    public string Sum(IReadOnlyList<Term> terms) => Sum(terms, Rational.Zero, 0);

    private static string Sign(Rational value, bool isFirst) => value.Sign < 0 ? (isFirst ? "−" : " − ") : (isFirst ? "" : " + ");

    private static string Size(Rational value) => Figures.Decimal(Math.Abs(value.ToDouble()));

    /// <summary>What a row keeps its hidden variable above or below.</summary>
    private static (Term[] Terms, Rational Constant) Piece(Constraint row) =>
        ([.. row.Terms.Where(term => term.Variable.Index != row.Defines).Select(Negated)], (row.Lower ?? row.Upper)!.Value);

    private static Term Negated(Term term) => term with { Coefficient = -term.Coefficient };

    private string Sum(IReadOnlyList<Term> terms, Rational constant, int nesting)
    {
        if (terms.Count == 0)
            return Figures.Decimal(constant.ToDouble());

        IEnumerable<string> parts = terms.Take(MostTerms).Select((term, index) =>
            $"{Sign(term.Coefficient, index == 0)}{(Rational.Abs(term.Coefficient) == 1 ? "" : Size(term.Coefficient) + " ")}{(term.Variable.IsExtremum ? Extremum(term.Variable, nesting + 1) : term.Variable.Name)}");
        return string.Concat(parts) + (constant.Sign == 0 ? "" : Sign(constant, false) + Size(constant)) + (terms.Count > MostTerms ? $" and {Figures.Count(terms.Count - MostTerms, "more term")}" : "");
    }

    private string Extremum(Variable hidden, int nesting)
    {
        Constraint[] rows = [.. pieces[hidden.Index].Take(MostPieces + 1)];
        if (rows.Length == 0 || nesting > MostNesting)
            return "(…)";

        bool isMaximum = rows[0].Lower is not null;
        (Term[] Terms, Rational Constant)[] sides = Array.ConvertAll(rows, Piece);
        if (isMaximum && sides is [var first, var second] && first.Constant == -second.Constant && first.Terms.SequenceEqual(second.Terms.Select(Negated)))
            return $"|{Sum(first.Terms, first.Constant, nesting)}|";
        return $"{(isMaximum ? "max" : "min")}({string.Join(", ", sides.Select((side, index) => index < MostPieces ? Sum(side.Terms, side.Constant, nesting) : "…"))})";
    }
}
