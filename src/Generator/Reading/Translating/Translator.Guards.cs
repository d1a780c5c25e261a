using Microsoft.CodeAnalysis;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

// A condition with variables in it may still be decided by its data, as 't > 0 && On[t]' is. What C# would then never run is not run here.
internal sealed partial class Translator
{
    /// <summary>For a statement that has just been read, such as <c>if (…) return false;</c>: whether the rest of its block may run.</summary>
    private (IOperation Statement, Datum GoesOn)? lastTest;

    private static bool IsImpossible(Statement step) =>
        step is Comparison { Left: DataTerm { Value: Literal { IsZero: true } }, Relation: Relation.AtLeast, Right: DataTerm { Value: Literal one } } && one == Literal.One;

    /// <summary>Whether these steps may decide a stored condition. They can't if they always state the same rows, each with a variable in it.</summary>
    private bool MayEnd(Local? rows, Statement[] steps) => rows is not null && context.AllowsLogic
        && !Array.TrueForAll(steps, static step => step is Let or Accumulate or Ranged or Comparison { Left: not DataTerm } or Comparison { Right: not DataTerm });

    private Local Possible(Datum rows) => Program.Declare(DataType.Boolean, "mayHold", new MayHold(rows));

    private Indicator AsSteering(Node condition, SyntaxNode syntax)
    {
        if (condition is not (StoredTruth or PendingTruth or Compared { IsWhole: true }))
            return AsIndicator(condition, syntax);

        var stored = new StoredTruth(Program.Fix(Flatten(condition, new TruthShape(), syntax)[0], "rows"));
        return AsIndicator(stored, syntax) with { MayHold = Possible(stored.Holder), MayFail = Possible(new Negation(stored.Holder)) };
    }

    /// <summary>Whether a stored condition is worth going on with, after these steps.</summary>
    private Datum PossibleAfter(Local? rows, Statement[] steps) => MayEnd(rows, steps) ? Possible(rows!) : Literal.True;

    /// <summary>Writes one part of a conjunction, and gives whether C# may go on to the next.</summary>
    private Datum WritePart(Statement[] steps, Demand demand, Action<Statement[]> write)
    {
        bool MayFail(Statement step) => (step is Modeling.Require || IsImpossible(step)) && Walk.TargetOf(step) == demand.Target;
        if (!context.AllowsLogic || !Walk.Statements(steps).Any(MayFail))
        {
            write(steps);
            return PossibleAfter(demand.Target, steps);
        }

        // A flag does what the target can't: there may be none, and under a variable's branch its rows become implications.
        Local goesOn = Program.Declare(DataType.Boolean, "goesOn", Literal.True);
        Statement[] Watched(EquatableArray<Statement> body) => [.. body.SelectMany(step => MayFail(step) ? [step, .. Program.Nest(() => Note(step))] : (Statement[])[Walk.WithLists(step, Watched)])];
        void Note(Statement step) => Program.If(step is Require required ? ConstantFolder.Not(Possible(required.Rows)) : Literal.True, () => Program.Emit(new Assign(goesOn, Literal.False)));

        write(Watched(steps));
        Datum possible = PossibleAfter(demand.Target, steps);
        return ConstantFolder.ShortCircuit("&&", possible, () => goesOn);
    }

    /// <summary>One side of a choice. Where it can't be taken, it is not read, and has its type's default.</summary>
    private Node ReadSide(Indicator taken, Func<Node> read, SyntaxNode syntax)
    {
        (Statement[] steps, Node value) = Program.Nest(() => Fix(read(), "side"));
        Node Replay()
        {
            Program.Splice(steps);
            return value;
        }

        return value is NoValue || (value is Literal && steps is []) ? Replay() : Choose(taken.MayHold, Replay, static () => NoValue.Instance, syntax);
    }
}
