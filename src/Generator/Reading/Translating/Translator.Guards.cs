using Microsoft.CodeAnalysis;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

// A condition with variables in it may still be decided by its data, as 't > 0 && On[t]' is. What C# would then never run is not run here.
internal sealed partial class Translator
{
    /// <summary>Whether these steps may decide a stored condition. They can't if they always state the same rows, each with a variable in it.</summary>
    private bool MayEnd(Local? rows, Statement[] steps) => rows is not null && context.AllowsLogic
        && !Array.TrueForAll(steps, static step => step is Let or Accumulate or Ranged or Comparison { Left: not DataTerm } or Comparison { Right: not DataTerm });

    private Local Possible(Datum rows) => Program.Declare(DataType.Boolean, "mayHold", new MayHold(rows));

    private Indicator AsSteering(Node condition, SyntaxNode syntax)
    {
        if (condition is not (StoredTruth or PendingTruth))
            return AsIndicator(condition, syntax);

        var stored = (StoredTruth)Fix(condition, "rows");
        return AsIndicator(stored, syntax) with { MayHold = Possible(stored.Holder), MayFail = Possible(new Negation(stored.Holder)) };
    }

    /// <summary>Whether a stored condition is worth going on with, after these steps.</summary>
    private Datum PossibleAfter(Local? rows, Statement[] steps) => MayEnd(rows, steps) ? Possible(rows!) : Literal.True;

    /// <summary>One side of a choice. Where it can't be taken, it is not read, and has its type's default.</summary>
    private Node ReadSide(Indicator taken, Func<Node> read, SyntaxNode syntax)
    {
        (Statement[] steps, Node value) = Program.Nest(() => Fix(read(), "side"));
        Node Replay()
        {
            Program.Splice(steps);
            return value;
        }

        return value is NoValue || (value is Datum && steps is []) ? Replay() : Choose(taken.MayHold, Replay, static () => NoValue.Instance, syntax);
    }
}
