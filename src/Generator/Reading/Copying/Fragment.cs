using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

/// <summary>
/// Copies one piece of C# that reads no variable, so that it means the same in the generated file. The names that it
/// takes from around it become holes. This part deals with those names.
/// </summary>
internal sealed partial class Fragment(ReadingContext context, Translator translator, Frame frame, Dictionary<ISymbol, Local>? functions = null)
{
    private readonly MemberText members = new(context, frame);
    private readonly Edits code = new(), display = new();
    private readonly List<Datum> holes = [];
    private readonly List<Local> written = [];

    /// <summary>Pattern variables and local functions get new names, since one scope may hold several copies.</summary>
    private readonly Dictionary<ISymbol, Local> renamed = functions ?? new(SymbolEqualityComparer.Default);

    public Access Expression(IOperation operation, DataType type)
    {
        if (operation.Syntax is not ExpressionSyntax syntax || operation is { IsImplicit: true } and not (IConversionOperation or IDelegateCreationOperation or IArrayCreationOperation))
            throw context.Unreadable(operation.Syntax, "write this with explicit calls and arguments");
        return CheckingAt(syntax) is { } keyword ? Finish(operation, syntax, type, keyword + "(", ")") : Finish(operation, syntax, type, "", "");
    }

    public Access Delegate(IDelegateCreationOperation creation, DataType type) =>
        Finish(creation, creation.Target.Syntax, type, type.IsNameable ? $"(({type.Code})(" : "", type.IsNameable ? "))" : "");

    public Access Statement(IOperation operation) =>
        Finish(operation, operation.Syntax, DataType.Void, CheckingAt(operation.Syntax) + "{{ ", operation.Syntax is ExpressionSyntax ? "; }}" : " }}");

    /// <summary>Tests a subject against a pattern. Its variables are handed on to locals that outlive the test.</summary>
    public Access Pattern(Datum subject, IPatternOperation pattern)
    {
        string tested = Hole(subject is Local ? subject : translator.Program.Declare(subject.Type, "subject", subject));
        Access test = Finish(pattern, pattern.Syntax, DataType.Boolean, "", "");
        bool isNegated = false;
        for (IPatternOperation inner = pattern; inner is INegatedPatternOperation negated; inner = negated.Pattern)
            isNegated = !isNegated;

        string kept = string.Concat(renamed.Keys.OfType<ILocalSymbol>().ToArray().Select(local =>
        {
            written.Add(translator.Introduce(local, frame, pattern.Syntax));
            return $" {(isNegated ? "|| !" : "&& ")}global::SimplexGen.CompilerServices.Copied.Keep({Hole(renamed[local])}, out {Hole(written[^1])})";
        }));
        return new Access(DataType.Boolean, $"{tested} is {test.Code}{kept}", $"{tested} is {test.Display}", holes.ToArray()) { Written = written.ToArray() };
    }

    /// <summary>The keyword of the checked or unchecked context that the code stands in.</summary>
    private static string? CheckingAt(SyntaxNode syntax) => syntax.Ancestors()
        .Select(static node => (node as CheckedExpressionSyntax)?.Keyword.Text ?? (node as CheckedStatementSyntax)?.Keyword.Text)
        .FirstOrDefault(static keyword => keyword is not null);

    private Access Finish(IOperation operation, SyntaxNode root, DataType type, string before, string after)
    {
        // The colons of global:: would start a format string.
        foreach (InterpolationSyntax interpolation in root.DescendantNodes().OfType<InterpolationSyntax>())
        {
            code.Before(interpolation.Expression.Span, "(");
            code.After(interpolation.Expression.Span, ")");
        }

        var pending = new Stack<IOperation>([operation]);
        while (pending.Count > 0)
        {
            IOperation part = pending.Pop();
            foreach (IOperation child in Rewrite(part, root) ? [] : part.ChildOperations.Reverse().ToArray())
                pending.Push(child);
        }

        new Qualifier(context, members, code).Qualify(root);
        return new Access(type, before + code.Apply(root) + after, Symbols.OneLine(display.Apply(root)), holes.ToArray()) { Written = written.ToArray() };
    }

    /// <summary>True if the whole operation has been dealt with.</summary>
    private bool Rewrite(IOperation operation, SyntaxNode root)
    {
        switch (operation)
        {
            case INameOfOperation or ILocalReferenceOperation { Local.IsConst: true }:
            case IFieldReferenceOperation { Field.IsConst: true } constant when !context.Accessors.IsVisible(constant.Field, null):
                Replace(operation.Syntax, Readable.Escape(Symbols.ConstantCode(operation.ConstantValue.Value, context.Types.Of(operation.Type!, frame.Types))), isShown: false);
                return true;
            case IDeclarationExpressionOperation { Parent: IArgumentOperation, Expression: ILocalReferenceOperation declared } when !IsInLambda(operation, root):
                written.Add(translator.Introduce(declared.Local, frame, operation.Syntax));
                Replace(operation.Syntax, Hole(written[^1]));
                return true;
            case ILocalReferenceOperation { Local: var local } when renamed.TryGetValue(local, out Local? name):
                Replace(operation.Syntax, Hole(name), isShown: false);
                return true;
            case IPatternOperation pattern:
                RenameVariableOf(pattern);
                return false;
            case IInstanceReferenceOperation { IsImplicit: true }:
                return true;
            case IParameterReferenceOperation { IsImplicit: true } when translator.Peek(operation, frame) is null:
                return true;
        }

        if (translator.Peek(operation, frame) is { } value)
        {
            Substitute(operation, value, root);
            return true;
        }

        RewriteUse(operation, root);
        return false;
    }

    private void RenameVariableOf(IPatternOperation pattern)
    {
        ISymbol? declared = (pattern as IDeclarationPatternOperation)?.DeclaredSymbol ?? (pattern as IRecursivePatternOperation)?.DeclaredSymbol ?? (pattern as IListPatternOperation)?.DeclaredSymbol;
        if (declared?.Locations is [var location])
            code.Replace(location.SourceSpan, Hole(renamed[declared] = translator.Program.NewLocal(DataType.Inferred, declared.Name)));
    }

    private static bool IsInLambda(IOperation operation, SyntaxNode root)
    {
        for (IOperation? part = operation; part is not null && root.Span.Contains(part.Syntax.Span); part = part.Parent)
        {
            if (part is IAnonymousFunctionOperation or ILocalFunctionOperation)
                return true;
        }

        return false;
    }

    private void Substitute(IOperation name, Node value, SyntaxNode root)
    {
        if (value is ModelValue)
        {
            if (name.Syntax is not BaseExpressionSyntax)
                Replace(name.Syntax, "this", isShown: false);
            return;
        }

        Datum datum = (value as Sequence)?.Storage?.Invoke() ?? translator.AsDatum(value) ?? throw context.Unreadable(name.Syntax, "work out the data that is needed from it in a local first");
        if (datum is Local { IsMutable: true } changed && (Usage.IsWrite(name) || name.Type!.IsMutableStruct()))
            written.Add(changed);

        // A lambda may outlive the turn of a loop, and a constant would be held to rules that a local is not.
        bool needsCopy = datum is not Local local || (!local.IsMutable && IsInLambda(name, root));
        if (value is Closure && !datum.Type.IsNameable)
            throw context.Unreadable(name.Syntax, "call this lambda directly, or give its parameters types that have names");
        Replace(name.Syntax, Hole(needsCopy ? translator.Program.Fix(datum, NameOf(name), copies: true) : datum));
    }

    private static string NameOf(IOperation name) => name.Syntax.GetLastToken() is var token && token.IsKind(SyntaxKind.IdentifierToken) ? token.ValueText : "item";

    private string Hole(Datum value)
    {
        holes.Add(value);
        return Readable.Hole(holes.Count - 1);
    }

    private void Replace(SyntaxNode syntax, string text, bool isShown = true)
    {
        KeepInferredName(syntax);
        code.Replace(syntax.Span, text);
        if (isShown)
            display.Replace(syntax.Span, text);
    }

    /// <summary>In <c>new { job }</c> and <c>(job, day)</c>, a part is named after the very name that is being changed.</summary>
    private void KeepInferredName(SyntaxNode syntax)
    {
        if (syntax.GetLastToken() is not { RawKind: (int)SyntaxKind.IdentifierToken } last || syntax is not (IdentifierNameSyntax or MemberAccessExpressionSyntax))
            return;
        if (syntax.Parent is AnonymousObjectMemberDeclaratorSyntax { NameEquals: null })
            code.Before(syntax.Span, last.Text + " = ");
        if (syntax.Parent is ArgumentSyntax { NameColon: null, Parent: TupleExpressionSyntax tuple } argument && !(tuple.Parent is AssignmentExpressionSyntax assignment && assignment.Left == tuple)
            && context.ModelOf(tuple).GetTypeInfo(tuple).Type is INamedTypeSymbol { IsTupleType: true } type && type.TupleElements[tuple.Arguments.IndexOf(argument)].Name == last.ValueText)
        {
            code.Before(new TextSpan(syntax.SpanStart, 0), last.Text + ": ");
        }
    }
}
