using SimplexGen.CompilerServices;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes the method that states the model, loop by loop and in exact numbers, to a problem writer.</summary>
internal sealed class DescribeEmitter
{
    public const string MethodName = GeneratedNames.Prefix + "Describe";

    private readonly CodeWriter code;
    private readonly Model model;
    private readonly NameScope names;
    private readonly ExactPrinter data;
    private readonly string writer;
    private readonly List<string> path = [];

    private DescribeEmitter(CodeWriter code, Model model)
    {
        (this.code, this.model) = (code, model);
        names = new NameScope(model.Type);
        writer = names.Take("problem");
        data = new ExactPrinter(model, names, writer + ".Data");
    }

    public static void Write(CodeWriter code, Model model) => new DescribeEmitter(code, model).Write();

    /// <summary>Mentioning a private member keeps the editor from calling it unused and offering to remove it.</summary>
    private static string NameOf(string member) => $"nameof(this.{CodeWriter.Identifier(member)})";

    private static bool IsConditional(ConditionNode node) => node switch
    {
        Branch branch => !branch.Condition.IsStatic || IsConditional(branch.WhenTrue) || IsConditional(branch.WhenFalse),
        Conjunction conjunction => conjunction.Parts.Any(IsConditional),
        Family family => IsConditional(family.Body),
        _ => false,
    };

    private void Write() => code.Member($"// The model with today's data, in exact numbers.\nprivate void {MethodName}({Known.Writer} {writer})", () =>
    {
        foreach (AssumedLength assumed in model.AssumedLengths)
            code.Line(data.Length(assumed) + ";");
        foreach (ModelVariable variable in model.Variables)
        {
            string min = data.Amount(variable.Min is { } lower ? Literal.Real(lower) : Literal.MinusInfinity);
            string max = data.Amount(variable.Max is { } upper ? Literal.Real(upper) : Literal.PlusInfinity);
            code.Line($"{writer}.Variables({CodeWriter.Quote(variable.Name)}, {min}, {max}, [{string.Join(", ", variable.Lengths.Select(data.Integer))}]);");
        }

        foreach (ModelConstraint constraint in model.Constraints)
        {
            code.Gap();
            code.Line($"{writer}.Constraint({NameOf(constraint.Name)}{(IsConditional(constraint.Body) ? ", isConditional: true" : "")});");
            WriteRows(constraint.Body);
        }

        if (model.Objective is { } objective)
        {
            code.Gap();
            WriteTerms(objective.Body, null, false);
            code.Line($"{writer}.EndObjective({NameOf(objective.Name)}, isMaximum: {(objective.IsMaximum ? "true" : "false")});");
        }

        data.WriteFunctions(code);
    });

    private void WriteRows(ConditionNode node)
    {
        void EndRow(Datum lower, Datum upper, Reversal reversal) =>
            code.Line($"{writer}.EndRow([{string.Join(", ", path)}], {data.Amount(lower)}, {data.Amount(upper)}{(reversal == Reversal.None ? "" : ", reversal: " + CodeWriter.Number((int)reversal))});");

        void WriteAt(string index, ConditionNode part)
        {
            path.Add(index);
            WriteRows(part);
            path.RemoveAt(path.Count - 1);
        }

        switch (node)
        {
            case Comparison comparison:
                WriteTerms(comparison.Left, null, false);
                WriteTerms(comparison.Right, null, true);
                EndRow(comparison.Relation == Relation.AtMost ? Literal.MinusInfinity : Literal.Zero, comparison.Relation == Relation.AtLeast ? Literal.PlusInfinity : Literal.Zero, comparison.Reversal);
                break;
            case Ranged range:
                WriteTerms(range.Body, null, false);
                EndRow(range.Lower, range.Upper, range.Reversal);
                break;
            case Conjunction conjunction:
                for (int part = 0; part < conjunction.Parts.Count; part++)
                    WriteAt(CodeWriter.Number(part), conjunction.Parts[part]);
                break;
            case Family family:
                WriteLoop(family.Loop, () => WriteAt(data.Print(new LoopIndex(family.Loop.Depth)), family.Body));
                break;
            case Branch branch:
                code.Block($"if ({data.Integer(branch.Condition)})", () => WriteRows(branch.WhenTrue));
                if (branch.WhenFalse is not NoRow)
                    code.Block("else", () => WriteRows(branch.WhenFalse));
                break;
        }
    }

    private void WriteLoop(Loop loop, Action body) => data.InLoop(loop, header =>
    {
        code.Block(header, body);
        return true;
    });

    /// <summary>Adds a linear expression, times the amount <paramref name="scale"/> if there is one.</summary>
    private void WriteTerms(LinearNode node, string? scale, bool isNegated)
    {
        string sign = isNegated ? "-" : "";
        switch (node)
        {
            case VariableTerm term:
                code.Line($"{writer}.Add({sign}{scale ?? "1"}, {CodeWriter.Number(term.Variable)}, [{string.Join(", ", term.Indexes.Select(data.Integer))}]);");
                break;
            case DataTerm { Value: Literal { IsZero: true } }:
                break;
            case DataTerm data:
                code.Line($"{writer}.Add({sign}{(scale is null ? "" : scale + " * ")}{this.data.Typed(data.Value)});");
                break;
            case Addition addition:
                foreach (Signed<LinearNode> part in addition.Parts)
                    WriteTerms(part.Value, scale, isNegated != part.IsNegated);
                break;
            case Scaled scaled:
                WriteScaled(scaled, scale, isNegated);
                break;
            case Summation summation:
                WriteLoop(summation.Loop, () => WriteTerms(summation.Body, scale, isNegated));
                break;
            case Selection selection:
                code.Block($"if ({data.Integer(selection.Condition)})", () => WriteTerms(selection.WhenTrue, scale, isNegated));
                if (selection.WhenFalse is not DataTerm { Value: Literal { IsZero: true } })
                    code.Block("else", () => WriteTerms(selection.WhenFalse, scale, isNegated));
                break;
        }
    }

    private void WriteScaled(Scaled scaled, string? scale, bool isNegated)
    {
        string factor = data.Typed(scaled.Factor);
        string product = scaled.Divides ? $"{scale ?? "1"} / {factor}" : scale is null ? factor : $"{scale} * {factor}";
        if (scaled.Operand is VariableTerm or Scaled)
        {
            WriteTerms(scaled.Operand, product, isNegated);
            return;
        }

        string local = names.Take("scale");
        code.Block("", () =>
        {
            code.Line($"{Known.Amount} {local} = {product};");
            WriteTerms(scaled.Operand, local, isNegated);
        });
        names.Release(local);
    }
}
