using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.CompilerServices;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

// Conditions in a model that has integers: binaries, strict comparisons, and choices between constraints.
internal sealed partial class Translator
{
    private static readonly DataTerm Unit = new(Literal.One);

    private ModelFaultException NeedsIntegers(SyntaxNode syntax, string token) =>
        context.Fault(FindingKind.Disjunction, syntax, token, "that needs a model with an integer variable, so add a bool for the choice, or solve one model for each case");

    private void RequireBinary(Indicator binary, Demand demand, SyntaxNode syntax)
    {
        Site site = context.SiteOf(syntax);
        Program.Emit(demand is { Target: null, IsNegated: true }
            ? new Comparison(null, binary.Value, Relation.AtMost, new DataTerm(Literal.Zero), site)
            : new Comparison(demand.Target, (demand.IsNegated ? binary.Negated : binary).Value, Relation.AtLeast, Unit, site) { Kind = RowKind.Binary });
    }

    /// <summary>Whole numbers that differ do so by at least 1.</summary>
    private void RequireWhole(Compared compared, Demand demand)
    {
        (LinearNode left, LinearNode right, Site site) = (compared.Left, compared.Right, context.SiteOf(compared.Syntax));
        Comparison Row(Relation relation) => new(demand.Target, left, relation, right, site) { Kind = RowKind.Whole };
        Comparison Strict(Relation relation) => left is DataTerm
            ? Row(relation) with { Right = new Addition((Signed<LinearNode>[])[new(false, right), new(relation == Relation.AtMost, Unit)]) }
            : Row(relation) with { Left = new Addition((Signed<LinearNode>[])[new(false, left), new(relation == Relation.AtLeast, Unit)]) };

        Program.Emit((TokenOf(compared.Operator), demand.IsNegated) switch
        {
            ("<", false) or (">=", true) => Strict(Relation.AtMost),
            (">", false) or ("<=", true) => Strict(Relation.AtLeast),
            ("!=", false) or ("==", true) => new Require(demand.Target, new Negation(StoreTruth(asked => Program.Emit(Row(Relation.Equal) with { Target = asked.Target })).Holder), site),
            _ => Row(RelationOf(compared.Operator, demand, compared.Syntax)),
        });
    }

    /// <summary>==, != or ^ between conditions. Two binaries differ where one is the other's negation, which takes no switch.</summary>
    private Compared CompareTruths(IBinaryOperation logic, Frame frame)
    {
        if (!context.AllowsLogic)
            throw NeedsIntegers(logic.Syntax, TokenOf(logic.OperatorKind)!);

        Indicator left = ReadIndicator(logic.LeftOperand, frame), right = ReadIndicator(logic.RightOperand, frame);
        return new(left.Value, BinaryOperatorKind.Equals, (logic.OperatorKind == BinaryOperatorKind.Equals ? right : right.Negated).Value, logic.Syntax, IsWhole: true);
    }

    private Indicator ReadIndicator(IOperation condition, Frame frame) => AsIndicator(Read(condition, frame), condition.Syntax);

    /// <summary>It is evaluated here, so that it can be used more than once.</summary>
    private Indicator AsIndicator(Node condition, SyntaxNode syntax) => (Indicator)Fix(condition switch
    {
        Indicator => condition,
        Datum holds => new Indicator(new DataTerm(new Choice(DataType.Double, holds, Literal.One, Literal.Zero))),
        Compared { IsWhole: false } => throw context.Fault(FindingKind.VariableInCondition, syntax),
        _ => new Indicator(new StoredTerm(Program.Fix(new TruthValue(Flatten(condition, new TruthShape(), syntax)[0]), "holds"))),
    }, "holds");

    private Alternative AlternativeOf(IOperation condition, Frame frame) => new(() => Read(condition, frame), demand => Require(condition, frame, demand));

    private Alternative AlternativeOf(Node condition, SyntaxNode syntax) => new(() => condition, demand => Require(condition, demand, syntax));

    /// <summary>Any, or All under a negation.</summary>
    private void RequireAnyItem(IInvocationOperation call, IOperation[] values, Frame frame, Demand demand)
    {
        if (!context.AllowsLogic)
            throw NeedsIntegers(call.Syntax, demand.IsNegated ? "All under a negation" : "Any");

        Sequence members = IsLinear(call, "All") ? ReadCounted(values, frame) : ReadSequence(values[0], frame);
        Node condition = ReadFunction(values[^1], frame);
        RequireAny(take => members.Each(item => take(IsIdentity(condition) ? AlternativeOf(item.Value, call.Syntax) : AlternativeFor(Fix(item.Value, NameOf(condition))))), demand, call.Syntax);

        Alternative AlternativeFor(Node item) => new(() => Invoke(condition, call.Syntax, item), asked => Require(Pending(condition, call.Syntax, item), asked, call.Syntax));
    }

    /// <summary>At least one of some conditions must hold, or if the demand is negated, fail. Of binaries, that is a plain row.</summary>
    /// <param name="each">Gives them.</param>
    /// <param name="demand">What is asked of them together.</param>
    /// <param name="syntax">The whole condition.</param>
    /// <param name="endsEarly">Whether those after one that its data meets are left unread, as the operands of || are.</param>
    private void RequireAny(Action<Action<Alternative>> each, Demand demand, SyntaxNode syntax, bool endsEarly = false)
    {
        Site site = context.SiteOf(syntax);
        if (demand.Target is null && Program.Try(() => Unchanging(syntax, () => TryCount(each, demand.IsNegated, syntax))) is { } count)
        {
            Program.Emit(new Comparison(null, count, Relation.AtLeast, Unit, site));
            return;
        }

        List<Statement> written = [];
        void AddFailure(Alternative alternative, Local all)
        {
            (Statement[] steps, StoredTruth own) = Program.Nest(() => StoreTruth(asked => alternative.Require(asked with { IsNegated = demand.IsNegated })));
            Program.If(PossibleAfter(all, [.. written]), () => Program.Splice([.. steps, new Require(all, new Negation(own.Holder), site)]));
            written.AddRange(endsEarly ? steps : []);
        }

        StoredTruth none = Unchanging(syntax, () => StoreTruth(all => Repeating(demand.Target is null, () => each(alternative => AddFailure(alternative, all.Target!)))));
        Program.Emit(new Require(demand.Target, new Negation(none.Holder), site));
    }

    /// <summary>How many of them hold, or fail. Null unless each is data or a binary.</summary>
    private StoredTerm? TryCount(Action<Action<Alternative>> each, bool countsFailures, SyntaxNode syntax)
    {
        (Local count, bool arePlain) = (Program.Declare(DataType.Linear, "count"), true);
        each(alternative =>
        {
            if (arePlain && TryReadPlain(alternative.Read, mayFail: true) is { } plain && AsIndicator(plain, syntax) is var binary)
                Program.Emit(new Accumulate(count, (countsFailures ? binary.Negated : binary).Value));
            else
                arePlain = false;
        });
        return arePlain ? new StoredTerm(count) : null;
    }

    /// <summary>The methods of Convert that keep a value as it is, or make 0 and 1 of a condition.</summary>
    private LinearNode? ApplyConvert(IMethodSymbol method, Node[] values, SyntaxNode syntax)
    {
        if (!method.ContainingType.Is("System", "Convert") || method.Name is not ("ToInt32" or "ToInt64" or "ToDouble") || values is not [not Datum and var value])
            return null;

        DataKind from = context.Types.Of(method.Parameters[0].Type).Kind;
        return from == DataKind.Boolean && context.AllowsLogic ? AsIndicator(value, syntax).Value
            : from == DataKind.Integer || (from == DataKind.Real && method.Name == "ToDouble") ? value as LinearNode
            : null;
    }

    /// <summary>One condition of several. It is either read as a value or required, but not both in what is kept.</summary>
    private readonly record struct Alternative(Func<Node> Read, Action<Demand> Require);
}
