using System.Globalization;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>Runs loops at compile time, putting the current indexes into data and folding what that makes constant.</summary>
internal sealed class IndexBinder(ExpansionBudget budget)
{
    private const int NodesInAStep = 4;

    private readonly List<(string Name, int Value)> open = [];
    private Datum[] indexes = new Datum[ModelLimits.Nesting + 1];
    private int nodes;

    /// <summary>How many conditions on data stand between the model and what is being bound.</summary>
    public int GuardDepth { get; set; }

    public void Run(Loop loop, Action<int> body)
    {
        (int from, int to) = (Constant(loop.From, loop.Site), Constant(loop.To, loop.Site));
        budget.Spend(Math.Max((long)to - from, 0));
        Datum hidden = indexes[loop.Depth];
        open.Add(default);
        try
        {
            for (int index = from; index < to; index++)
            {
                indexes[loop.Depth] = Literal.Int(index);
                open[^1] = (loop.Name, index);
                body(index);
            }
        }
        finally
        {
            open.RemoveAt(open.Count - 1);
            indexes[loop.Depth] = hidden;
        }
    }

    public int Constant(Datum datum, Site site) => Bind(datum) is Literal literal
        ? literal.ToInt()
        : throw new NotUnrollableException(site, $"a size or index is known only at run time");

    public Datum Bind(Datum datum)
    {
        if (++nodes % NodesInAStep == 0)
            budget.Spend();

        return datum switch
        {
            LoopIndex index => indexes[index.Depth],
            DataSum sum => ConstantFolder.Sum(sum.Type, sum.Parts.Map(part => part with { Value = Bind(part.Value) }), sum.IsChecked, sum.Site),
            Binary { Operator: "&&" or "||" } logic => BindLogic(logic),
            Binary binary => ConstantFolder.Apply(binary.Type, binary.Operator, Bind(binary.Left), Bind(binary.Right), binary.IsChecked, binary.Site),
            Unary unary => ConstantFolder.Apply(unary.Type, unary.Operator, Bind(unary.Operand)),
            Cast cast => ConstantFolder.Convert(Bind(cast.Operand), cast.Type),
            Choice choice => BindChoice(choice),
            Table table => table with { Items = BindAll(table.Items) },
            Pick pick => BindPick(pick),
            Total total => BindTotal(total),
            Access { Arguments.Count: > 0 } access => BindAccess(access),
            Verbatim verbatim => verbatim with { Arguments = BindAll(verbatim.Arguments) },
            _ => datum,
        };
    }

    public void CheckRange(string name, IReadOnlyList<int> indexes, IReadOnlyList<int> lengths, Site site)
    {
        bool isInRange = true;
        for (int dimension = 0; dimension < Math.Min(indexes.Count, lengths.Count); dimension++)
            isInRange &= indexes[dimension] >= 0 && indexes[dimension] < lengths[dimension];
        if (isInRange)
            return;

        string where = open.Count == 0 ? "" : " when " + string.Join(", ", open.Select(static loop => FormattableString.Invariant($"{loop.Name} = {loop.Value}")));
        string size = string.Join(" by ", lengths.Select(static length => length.ToString(CultureInfo.InvariantCulture)));
        throw new ModelFaultException(FindingKind.IndexOutOfRange, site, ExpandedModel.ElementName(name, indexes), where, size);
    }

    private Datum[] BindAll(EquatableArray<Datum> data) => data.Map(Bind);

    private Datum Guarded(Datum datum)
    {
        GuardDepth++;
        Datum bound = Bind(datum);
        GuardDepth--;
        return bound;
    }

    private Datum BindLogic(Binary logic)
    {
        Datum left = Bind(logic.Left);
        return ConstantFolder.ShortCircuit(logic.Operator, left, () => left is Literal ? Bind(logic.Right) : Guarded(logic.Right));
    }

    private Datum BindChoice(Choice choice) => Bind(choice.Condition) switch
    {
        Literal known => Bind(known.IsZero ? choice.WhenFalse : choice.WhenTrue),
        var condition => new Choice(choice.Type, condition, Guarded(choice.WhenTrue), Guarded(choice.WhenFalse)),
    };

    private Datum BindPick(Pick pick)
    {
        Datum index = Bind(pick.Index);
        if (index is not Literal known)
            return new Pick((Table)Bind(pick.Table), index, pick.Site);

        CheckRange("the list", [known.ToInt()], [pick.Table.Items.Count], pick.Site);
        return Bind(pick.Table.Items[known.ToInt()]);
    }

    private Access BindAccess(Access access)
    {
        Datum[] arguments = BindAll(access.Arguments);
        if (GuardDepth == 0 && access.Extent is { } extent && arguments.Skip(1).All(static index => index is Literal { Type.Bits: <= 32, Type.IsSigned: true }))
            CheckRange(extent.Name, [.. arguments.Skip(1).Select(static index => ((Literal)index).ToInt())], extent.Lengths, extent.Site);
        return access with { Arguments = arguments };
    }

    private Datum BindTotal(Total total)
    {
        var bound = new Total(total.Type, total.Loop, total.Body, BindAll(total.OuterIndexes));
        if (!bound.IsStatic)
            return bound;

        Datum[] outside = indexes;
        indexes = [.. bound.OuterIndexes, .. new Datum[outside.Length]];
        try
        {
            List<Signed<Datum>> parts = [new(false, new Literal(total.Type, 0)), new(false, new Literal(total.Type, 0))];
            Run(total.Loop, _ => parts.Add(new(false, Bind(total.Body))));
            return ConstantFolder.Sum(total.Type, parts, false, total.Loop.Site);
        }
        finally
        {
            indexes = outside;
        }
    }
}
