using System.Text;
using SimplexGen.Formats;
using SimplexGen.Integer;

namespace SimplexGen.Tool;

/// <summary>Writes a problem as the source of a model.</summary>
internal sealed class ModelClass
{
    private const int LineWidth = 110;

    private readonly LinearProblem problem;
    private readonly string className;
    private readonly DistinctNames names;
    private readonly string[] variables;
    private readonly StringBuilder code = new();

    public ModelClass(LinearProblem problem, string className)
    {
        (this.problem, this.className) = (problem, className);
        names = new DistinctNames(problem.Variables.Select(static variable => variable.Name).Concat(problem.Constraints.Select(static row => row.Name)).Prepend(className), Identifiers.Of);
        _ = names.Of(className);
        variables = [.. problem.Variables.Select(variable => names.Of(variable.Name))];
    }

    public string Write()
    {
        code.Append("using SimplexGen;\n\n");
        code.Append("// The problem is kept as its file has it. Remove the next line to hear of repeated rows, unused variables, or a proof that it has no optimum.\n");
        code.Append("#pragma warning disable SPLX024, SPLX025, SPLX026, SPLX028, SPLX029, SPLX030\n\n");
        code.Append("[LinearProgram]\npublic partial class ").Append(className).Append("\n{\n");
        foreach (Variable variable in problem.Variables)
            Member($"[Variable{Bounds(variable)}] public {TypeOf(variable)} {variables[variable.Index]} {{ get; private set; }}", variables[variable.Index], variable.Name);
        code.Append(variables.Length > 0 ? "\n" : "");

        // Crossed bounds are a compile error, where a constraint is only infeasible.
        foreach (Variable crossed in problem.Variables.Where(IsCrossed))
            code.Append("    [Constraint] bool ").Append(names.Invent(crossed.Name + "_max")).Append(" => ").Append(variables[crossed.Index]).Append(" <= ").Append(Number(crossed.Upper!.Value)).Append(";\n");
        foreach (Constraint row in problem.Constraints)
            WriteRow(row);
        code.Append(problem.Constraints.Count > 0 ? "\n" : "");

        string objective = names.Invent(problem.ObjectiveName ?? "Objective");
        Member($"[{problem.Sense}] public double {objective} => {Sum(problem.Objective.Terms, problem.Objective.Constant)};", objective, problem.ObjectiveName ?? objective);
        return code.Append("}\n").ToString();
    }

    private static bool IsBinary(Variable variable) => variable is { IsInteger: true, Lower.Sign: 0 } && variable.Upper == 1;

    private static bool IsCrossed(Variable variable) => variable.IsInteger ? ExactRounding.WholeBounds(variable) is var (lower, upper) && lower > upper : variable.Lower > variable.Upper;

    /// <summary>An integer is a long unless its bounds keep it within an int.</summary>
    private static string TypeOf(Variable variable) => !variable.IsInteger ? "double" : IsBinary(variable) ? "bool" : variable.Lower >= int.MinValue && variable.Upper <= int.MaxValue ? "int" : "long";

    private static string Bounds(Variable variable)
    {
        string?[] parts = IsBinary(variable) ? [] :
        [
            variable.Lower switch { null => "Free = true", { Sign: 0 } => null, { } lower => "Min = " + Number(lower) },
            variable.Upper is { } upper && !IsCrossed(variable) ? "Max = " + Number(upper) : null,
        ];
        return string.Join(", ", parts.OfType<string>()) is { Length: > 0 } list ? $"({list})" : "";
    }

    private static string Number(Rational value)
    {
        string text = Decimals.Write(value, int.MaxValue, out bool isExact);
        if (value.Sign != 0 && !double.IsNormal(value.ToDouble()))
            throw new InvalidDataException($"The number {Text.Token.Quote(text)} is outside the range of a double, so it can't stand in a model.");
        if (!isExact && value.Numerator.GetBitLength() < 32 && value.Denominator.GetBitLength() < 32)
            return FormattableString.Invariant($"{value.Numerator}.0 / {value.Denominator}");

        // A whole number past the range of an int needs to be marked as a double.
        if (Rational.Abs(value) > int.MaxValue && !text.AsSpan().ContainsAny('.', 'e'))
            return text + ".0";
        return text is ['.', ..] or ['-', '.', ..] ? text.Insert(value.Sign < 0 ? 1 : 0, "0") : text;
    }

    private void WriteRow(Constraint row)
    {
        (string name, string sum) = (names.Of(row.Name), Sum(row.Terms, 0));
        Member(
            row switch
            {
                { Lower: { } lower } when lower == row.Upper => $"[Constraint] bool {name} => {sum} == {Number(lower)};",
                { Lower: { } lower, Upper: { } upper } => $"[Constraint] bool {name} => {Number(lower)} <= {sum}\n        && {sum} <= {Number(upper)};",
                { Lower: { } lower } => $"[Constraint] bool {name} => {sum} >= {Number(lower)};",
                { Upper: { } upper } => $"[Constraint] bool {name} => {sum} <= {Number(upper)};",
                _ => $"public double {name} => {sum};",
            },
            name,
            row.Name);
    }

    private void Member(string declaration, string name, string original) =>
        code.Append("    ").Append(declaration).Append(name == original ? "" : " // " + Identifiers.InComment(original)).Append('\n');

    /// <summary>An integer's factor is a real number, so that the class's own arithmetic can't overflow.</summary>
    private string Product(string size, Variable variable)
    {
        (string name, string real) = (variables[variable.Index], variable.IsInteger && size != "1" && size.All(char.IsAsciiDigit) ? size + ".0" : size);
        return IsBinary(variable) ? $"({name} ? {real} : 0)" : size == "1" ? name : $"{real} * {name}";
    }

    private string Sum(IReadOnlyList<Term> terms, Rational constant)
    {
        List<(Rational Value, Variable? Variable)> parts = [.. terms.Select(static term => (term.Coefficient, (Variable?)term.Variable))];
        if (constant.Sign != 0 || parts.Count == 0)
            parts.Add((constant, null));

        // The first line also holds the declaration.
        (var sum, int lineStart) = (new StringBuilder(), -LineWidth / 3);
        foreach ((Rational value, Variable? variable) in parts)
        {
            string part = variable is null ? Number(Rational.Abs(value)) : Product(Number(Rational.Abs(value)), variable);
            if (sum.Length > 0 && sum.Length - lineStart + part.Length > LineWidth)
                lineStart = sum.Append("\n       ").Length;
            sum.Append(sum.Length == 0 ? (value.Sign < 0 ? "-" : "") : (value.Sign < 0 ? " - " : " + ")).Append(part);
        }

        return sum.ToString();
    }
}
