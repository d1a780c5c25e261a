using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

// Branches that depend on a variable. Both sides are run, and what each does to the world outside it is made to count only where it is taken.
internal sealed partial class Translator
{
    /// <summary>The locals that hold data now, and can be made to hold a variable instead.</summary>
    private readonly Dictionary<int, Place> widenable = [];

    /// <summary>How many sides have been read.</summary>
    private int branches;

    private Place Noted(Place place)
    {
        if (place.Shape is DataShape { Type: { IsNumber: true } or { Kind: DataKind.Boolean } } && context.AllowsLogic)
            widenable[place.Leaves[0].Id] = place;
        return place;
    }

    /// <summary>A condition that steers. In a model that has integers it may be an <see cref="Indicator"/>.</summary>
    private Node ReadSteering(IOperation condition, Frame frame) => !context.AllowsLogic || !Uses.Any(condition, frame) ? ReadCondition(condition, frame)
        : Read(condition, frame) is var value && AsDatum(value) is { } datum ? datum
        : AsSteering(value, condition.Syntax);

    private Node Choose(Indicator condition, Func<Node> whenTrue, Func<Node> whenFalse, SyntaxNode syntax)
    {
        Node Side(Indicator taken, Func<Node> read)
        {
            Node value = NoValue.Instance;
            When(taken with { MayHold = Literal.True }, syntax, () => value = ReadSide(taken, read, syntax));
            return value;
        }

        (Node first, Node second) = (Side(condition, whenTrue), Side(condition.Negated, whenFalse));
        return Join(ShapeOf(first, syntax), ShapeOf(second, syntax), syntax) switch
        {
            LinearShape or DataShape { Type.IsNumber: true } => Either(condition, AsLinear(first, syntax), AsLinear(second, syntax), syntax),
            TruthShape or DataShape { Type.Kind: DataKind.Boolean } =>
                StoreTruth(demand => RequireEither(condition, () => Require(first, demand, syntax), () => Require(second, demand, syntax), syntax)),
            _ => throw context.Unreadable(syntax, "a variable can choose only between numbers or between conditions; make the choice where the number is read"),
        };
    }

    private void RequireEither(Indicator condition, Action whenTrue, Action whenFalse, SyntaxNode syntax) =>
        Numbered([Program.Nest(() => When(condition, syntax, whenTrue)), Program.Nest(() => When(condition.Negated, syntax, whenFalse))]);

    private LinearNode Either(Indicator condition, LinearNode whenTrue, LinearNode whenFalse, SyntaxNode syntax) => (whenTrue, whenFalse) switch
    {
        (_, DataTerm { Value: Literal { IsZero: true } }) => Times(condition, whenTrue, syntax),
        (DataTerm { Value: Literal { IsZero: true } }, _) => Times(condition.Negated, whenFalse, syntax),
        (DataTerm, _) or (_, DataTerm) => new Addition((Signed<LinearNode>[])[new(false, Times(condition, whenTrue, syntax)), new(false, Times(condition.Negated, whenFalse, syntax))]),
        _ => new Addition((Signed<LinearNode>[])[new(false, whenFalse), new(false, Times(condition, Addition.Difference(whenTrue, whenFalse), syntax))]),
    };

    private LinearNode Times(Indicator binary, LinearNode value, SyntaxNode syntax) => value switch
    {
        DataTerm { Value: Literal { Infinity: not 0 } } => throw context.Unreadable(syntax, "a variable can't choose infinity; to lift a limit, write '!Open || x <= limit'"),
        DataTerm data => new Scaled(binary.Value, data.Value, Divides: false, context.SiteOf(syntax)),
        _ => new StoredTerm(Program.Fix(new Product(Box(binary.Value), Box(value)), "product")),
    };

    private void ExecuteBranch(IConditionalOperation branch, Frame frame)
    {
        Node condition = ReadSteering(branch.Condition, frame);
        if (condition is not Indicator binary)
        {
            Program.If((Datum)condition, () => Execute(branch.WhenTrue, frame), () => Execute(branch.WhenFalse, frame));
            return;
        }

        // At the top of a body, a side that leaves the body makes all the rest the other side.
        Label? end = branch.Parent == frame.Callee?.Body ? frame.End
            : branch.Parent?.Parent is ILoopOperation loop && loop.Body == branch.Parent ? frame.Labels[loop.ContinueLabel]
            : branch.Parent is ILoopOperation bare && bare.Body == branch ? frame.Labels[bare.ContinueLabel]
            : null;
        bool takesRest = end is not null && (Usage.EndsInJump(branch.WhenTrue) || (branch.WhenFalse is { } other && Usage.EndsInJump(other)));
        IOperation[] rest = takesRest && branch.Parent is IBlockOperation block ? [.. block.Operations.SkipWhile(statement => statement != branch).Skip(1)] : [];
        When(binary, branch.Condition.Syntax, () => ExecuteAll([branch.WhenTrue, .. rest], frame), takesRest ? end : null);
        When(binary.Negated, branch.Condition.Syntax, () => ExecuteAll(branch.WhenFalse is null ? rest : [branch.WhenFalse, .. rest], frame), takesRest ? end : null);
        if (takesRest)
            Program.Exit(end!);
    }

    /// <param name="taken">Where the side counts.</param>
    /// <param name="syntax">The condition.</param>
    /// <param name="write">Writes the side.</param>
    /// <param name="end">The label that the branch goes on to anyway, and that the side may therefore jump to.</param>
    private void When(Indicator taken, SyntaxNode syntax, Action write, Label? end = null)
    {
        var branch = new Branch(taken, Program.NextLocal, syntax, end?.Name, Program.NewLabel("side"));
        Statement[] side = Program.Nest(write);
        if (side is [.., Run { Throws: true }])
            throw context.Unreadable(syntax, "it throws where a variable says so; state what must hold as a constraint");
        branches++;
        Program.If(taken.MayHold, () => Program.Block(branch.Done, () => Restrict(side, branch)));
    }

    private void Restrict(IEnumerable<Statement> statements, Branch branch)
    {
        foreach (Statement statement in statements)
            Restrict(statement, branch);
    }

    private void Restrict(Statement statement, Branch branch)
    {
        Statement[] Within(EquatableArray<Statement> body) => Program.Nest(() => Restrict(body, branch));
        bool IsOutside(Local? local) => local is null || local.Id < branch.FirstLocal;

        Site site = context.SiteOf(branch.Syntax);
        Program.Splice([statement switch
        {
            Accumulate sum when IsOutside(sum.Local) => sum with { Value = Times(branch.Taken, sum.Value, branch.Syntax) },
            RowStatement row when IsOutside(row.Target) => new Require(row.Target, Implication(branch, asked => Program.Emit(row with { Target = asked.Target })), site),
            Assign assign when IsOutside(assign.Local) => assign with { Value = Reassigned(assign, branch) },
            Exit exit when exit.Label == branch.End => Leave(branch.Done),
            Exit exit when IsOutside(exit.Label) => throw context.Unreadable(branch.Syntax, "it lets a variable end a loop or a helper; use Any, All or ?: instead"),
            Piece piece when IsOutside(piece.Extremum) => throw CountsByVariable(branch.Syntax),
            _ when ChangesData(statement, branch.FirstLocal) => throw CountsByVariable(branch.Syntax),
            _ => Walk.WithLists(statement, Within),
        }]);
    }

    private static Exit Leave(Label label)
    {
        label.IsUsed = true;
        return new Exit(label.Name);
    }

    /// <summary>A side that is taken must meet its rows.</summary>
    private Negation Implication(Branch branch, Action<Demand> require) => new(StoreTruth(broken =>
    {
        RequireBinary(branch.Taken, broken, branch.Syntax);
        Program.Emit(new Require(broken.Target, new Negation(StoreTruth(require).Holder), context.SiteOf(branch.Syntax)));
    }).Holder);

    private Datum Reassigned(Assign assign, Branch branch)
    {
        (Local local, Site site) = (assign.Local, context.SiteOf(branch.Syntax));
        if (local.Type == DataType.Linear)
            return Box(Either(branch.Taken, Unboxed(assign.Value), new StoredTerm(local), branch.Syntax));
        if (local.Type != DataType.Truth)
            throw widenable.TryGetValue(local.Id, out Place? place) ? place.Shapes.Widen(place.Owner, local.Type.IsNumber ? new LinearShape() : new TruthShape()) : CountsByVariable(branch.Syntax);

        return StoreTruth(both =>
        {
            Program.Emit(new Require(both.Target, Implication(branch, asked => Program.Emit(new Require(asked.Target, assign.Value, site))), site));
            Program.Emit(new Require(both.Target, Implication(branch with { Taken = branch.Taken.Negated }, asked => Program.Emit(new Require(asked.Target, local, site))), site));
        }).Holder;
    }

    private static LinearNode Unboxed(Datum value) => value is Boxed boxed ? boxed.Value : new StoredTerm(value);

    /// <summary>Writes what C# may pass over, as a variable says: the operands of &amp;&amp; and ||, and the items of All and Any. Here it all runs, so it must change nothing.</summary>
    private T Unchanging<T>(SyntaxNode? syntax, Func<T> write)
    {
        int firstLocal = Program.NextLocal;
        (Statement[] steps, T result) = Program.Nest(write);
        bool Changes(Statement step) => ChangesData(step, firstLocal) || (step is Assign or Accumulate && Walk.TargetOf(step) is { IsMutable: true } local && local.Id < firstLocal);
        if (syntax is not null && context.AllowsLogic && Walk.Statements(steps).Any(Changes))
            throw context.Unreadable(syntax, "a variable decides whether part of it runs, and that part changes something; make the change in a statement of its own");
        Program.Splice(steps);
        return result;
    }

    /// <summary>Whether a statement changes an object, or lets copied code assign a local from before <paramref name="firstLocal"/>.</summary>
    private bool ChangesData(Statement statement, int firstLocal) => statement switch
    {
        Run run => !run.Throws,
        Modeling.Append or Clear or SetItem => Program.SourcesOf(Walk.TargetOf(statement)!).Any(local => local.Id < firstLocal),
        Let { Value: Access access } => access.Mutates || access.Written.Any(local => local.Id < firstLocal),
        _ => false,
    };

    private ModelFaultException CountsByVariable(SyntaxNode syntax) =>
        context.Unreadable(syntax, "a variable can decide only what is added up in a local, counted or required, and here it would change data, a list or a position; use ?: on the numbers instead");

    /// <summary>One side. Locals from <paramref name="FirstLocal"/> on are its own, and a jump to <paramref name="End"/> goes to <paramref name="Done"/> instead.</summary>
    private sealed record Branch(Indicator Taken, int FirstLocal, SyntaxNode Syntax, Local? End, Label Done);
}
