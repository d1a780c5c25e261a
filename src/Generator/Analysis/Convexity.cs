using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>
/// Finds each Abs, Max or Min that the model certainly pushes the wrong way. It needs no unrolling: the push is passed
/// back from each row and objective through the locals that lead to it.
/// </summary>
internal sealed class Convexity
{
    private readonly Dictionary<Local, Push> pushes = [];
    private bool hasChanged;

    [Flags]
    private enum Push
    {
        None = 0,
        Down = 1,
        Up = 2,

        /// <summary>Both ways in one row, as by an equality.</summary>
        Held = 4,

        /// <summary>Whichever way the data says.</summary>
        ByData = 8,
    }

    public static Finding WrongWay(NewExtremum extremum) => new(
        FindingKind.WrongWay, extremum.Site,
        extremum.IsMaximum ? ["up", "minimized, or on the lesser side of <="] : ["down", "maximized, or on the greater side of <="]);

    public static List<Finding> WrongWays(Model model) => [.. model.Members.SelectMany(static member => new Convexity().In(member))];

    private static Push Reversed(Push push) => (push & (Push.Held | Push.ByData)) | (push.HasFlag(Push.Down) ? Push.Up : 0) | (push.HasFlag(Push.Up) ? Push.Down : 0);

    private IEnumerable<Finding> In(ModelMember member)
    {
        Statement[] statements = [.. Walk.Statements(member.Body).Reverse()];
        Dictionary<Local, NewExtremum> extrema = statements.OfType<Let>().Where(static let => let.Value is NewExtremum).ToDictionary(static let => let.Local, static let => (NewExtremum)let.Value!);
        for (hasChanged = extrema.Count > 0; hasChanged;)
        {
            hasChanged = false;
            foreach (Statement statement in statements)
                Follow(statement, member, extrema);
        }

        return extrema.Where(item => PushOn(item.Key) is not Push.None and var push && (push & (Push.ByData | (item.Value.IsMaximum ? Push.Down : Push.Up))) == 0).Select(static item => WrongWay(item.Value));
    }

    private Push PushOn(Local? local) => local is not null && pushes.TryGetValue(local, out Push push) ? push : Push.None;

    private void Follow(Statement statement, ModelMember member, Dictionary<Local, NewExtremum> extrema)
    {
        (Node? value, Push push) = statement switch
        {
            Comparison row => (Addition.Difference(row.Left, row.Right), row.Relation switch { Relation.AtMost => Push.Down, Relation.AtLeast => Push.Up, _ => Push.Held }),
            Ranged row => (row.Body, row.Lower is Literal { Infinity: 0 } && row.Upper is Literal { Infinity: 0 } ? Push.Held : Push.ByData),
            Goal goal => (goal.Value, ((ModelObjective)member).IsMaximum ? Push.Up : Push.Down),
            Piece piece => (piece.Value, extrema[piece.Extremum].IsMaximum ? Push.Down : Push.Up),
            Let let => (let.Value, let.Value is Call ? Push.ByData : PushOn(let.Local)),
            Assign assign => (assign.Value, PushOn(assign.Local)),
            Accumulate accumulate => (accumulate.Value, PushOn(accumulate.Local)),
            Append append => (append.Value, PushOn(Walk.RootOf(append.Buffer))),
            SetItem set => (set.Value, PushOn(Walk.RootOf(set.Item))),
            _ => ((Node?)null, Push.None),
        };
        Pass(value, push);
    }

    private void Pass(Node? value, Push push)
    {
        switch (push == Push.None ? null : value)
        {
            case Local or BufferItem when Walk.RootOf((Datum)value!) is { } local:
                hasChanged |= (PushOn(local) | push) != PushOn(local);
                pushes[local] = PushOn(local) | push;
                break;
            case Addition addition:
                foreach (Signed<LinearNode> part in addition.Parts)
                    Pass(part.Value, part.IsNegated ? Reversed(push) : push);
                break;
            case Scaled scaled:
                int? sign = scaled.Factor is Literal known ? known.Value.Sign + known.Infinity : null;
                Pass(scaled.Operand, sign switch { null => push.HasFlag(Push.Held) ? Push.Held : Push.ByData, 0 => Push.None, > 0 => push, _ => Reversed(push) });
                break;
            case Boxed or StoredTerm or Call:
                foreach (object child in Walk.Children(value!))
                    Pass(child as Node, push);
                break;
        }
    }
}
