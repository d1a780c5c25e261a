using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

// Abs, Max and Min. Of variables, each is a hidden variable that is kept on one side of its pieces, which is the same
// thing wherever the model pushes it toward them.
internal sealed partial class Translator
{
    private static bool IsExtremum(IMethodSymbol method) => method is { IsStatic: true, Name: "Abs" or "Max" or "Min" } && method.Parameters.Length == (method.Name == "Abs" ? 1 : 2)
        && (method.ContainingType.Is("System", "Math") || method.ContainingType.Is("System", "MathF") || method.ContainingType.IsRational()
            || method.ContainingType.SpecialType is SpecialType.System_Double or SpecialType.System_Decimal or SpecialType.System_Int32 or SpecialType.System_Int64);

    private Node? ReadExtremum(IInvocationOperation call, Frame frame, bool usesVariables)
    {
        if (!IsExtremum(call.TargetMethod) || !(usesVariables || TypeOf(call, frame) == DataType.Int))
            return null;

        Node[] values = ReadOperands(null, call.Arguments, frame, operand => Read(operand, frame));
        return ApplyExtremum(call.TargetMethod, values, call.Syntax) ?? Use(call, call.TargetMethod, null, values, frame, isPure: true);
    }

    private Node? ApplyExtremum(IMethodSymbol method, Node[] values, SyntaxNode syntax)
    {
        if (!IsExtremum(method))
            return null;

        // Those of indexes bound loops and pick elements, so they must be known at compile time.
        if (values.All(static value => value is Datum datum && datum.Type == DataType.Int))
        {
            Datum first = Program.Fix((Datum)values[0], "first");
            Datum second = method.Name == "Abs" ? ConstantFolder.Apply(DataType.Int, "-", first, isChecked: true) : Program.Fix((Datum)values[1], "second");
            return method.Name == "Min" ? ConstantFolder.Least(first, second) : ConstantFolder.Greatest(first, second);
        }

        if (values.All(static value => value is Datum))
            return null;

        LinearNode value = AsLinear(method.Name == "Abs" ? Fix(values[0], "inside") : values[0], syntax);
        LinearNode other = method.Name == "Abs" ? new Addition((Signed<LinearNode>[])[new(true, value)]) : AsLinear(values[1], syntax);
        Local extremum = NewExtremum(method.Name != "Min", syntax);
        Program.Emit(new Piece(extremum, value, context.SiteOf(syntax)));
        Program.Emit(new Piece(extremum, other, context.SiteOf(syntax)));
        return new StoredTerm(extremum);
    }

    private Local NewExtremum(bool isMaximum, SyntaxNode syntax) =>
        Program.Declare(DataType.Linear, isMaximum ? "greatest" : "least", new NewExtremum(isMaximum, syntax.Quote(), context.SiteOf(syntax)));

    private Node Extreme(Sequence items, IInvocationOperation call, Frame frame)
    {
        (SyntaxNode syntax, string name) = (call.Syntax, call.TargetMethod.Name);
        if (AsList(items, syntax) is { } data)
            return Evaluate(new Access(TypeOf(call, frame), $"global::System.Linq.Enumerable.{name}({{0}})", Readable.Escape(syntax.Quote()), (Datum[])[data]));

        if (TypeOf(call, frame).Kind == DataKind.Boolean)
            throw context.Unreadable(syntax, $"of conditions, use {(name == "Max" ? "Any" : "All")}");

        Local extremum = NewExtremum(name == "Max", syntax);
        Local any = EachIfAny(items, item => Program.Emit(new Piece(extremum, AsLinear(item.Value, syntax), context.SiteOf(syntax))));
        Program.ThrowIf(ConstantFolder.Not(any), NoElements, syntax.Quote());
        return new StoredTerm(extremum);
    }
}
