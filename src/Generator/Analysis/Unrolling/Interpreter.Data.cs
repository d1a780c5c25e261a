using System.Globalization;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

// Puts the values of locals into data, and folds what that makes constant.
internal sealed partial class Interpreter
{
    private const int NodesInAStep = 4;

    /// <summary>Locals that copied code may assign at any time.</summary>
    private readonly HashSet<int> escaped = [];

    private (object? Value, Guard? Scope)[] locals = new (object?, Guard?)[64];
    private int nodes;

    /// <summary>How many conditions within an expression stand between it and what is being bound.</summary>
    private int guardDepth;

    private bool IsCertain => guard is null && guardDepth == 0 && !mayBeSkipped;

    public Datum Bind(Datum datum)
    {
        if (++nodes % NodesInAStep == 0)
            budget.Spend();

        return datum switch
        {
            Literal => datum,
            Local local => local.Id < locals.Length && locals[local.Id].Value is Datum value ? value : new Unknown(local.Type, Access.Of(local.Type, local.Name)),
            DataSum sum => BindSum(sum),
            Binary { Operator: "&&" or "||" } logic => BindLogic(logic),
            Binary binary => ConstantFolder.Apply(binary.Type, binary.Operator, Bind(binary.Left), Bind(binary.Right), binary.IsChecked),
            Unary unary => ConstantFolder.Apply(unary.Type, unary.Operator, Bind(unary.Operand), unary.IsChecked),
            Cast cast => ConstantFolder.Convert(Bind(cast.Operand), cast.Type, cast.IsChecked),
            Choice choice => BindChoice(choice),
            Table table => new Table(table.Type, table.ItemType, BindAll(table.Items)),
            Pick pick => BindPick(pick),
            Access access => BindAccess(access),
            Assumed assumed => BindAssumed(assumed),
            BufferCount count => Literal.Int(((Buffer)Evaluate(count.Buffer)).Items.Count),
            BufferItem item => (Datum)Evaluate(item),
            _ => datum,
        };
    }

    private int Constant(Datum datum) => Bind(datum) is var value && value is Literal literal ? literal.ToInt() : throw NotKnown(value);

    /// <summary>A datum that goes into a cell.</summary>
    private Datum Amount(Datum datum) => Bind(datum) is var value && (value is Literal || !isCapturing) ? value : expander.Captures.Add(current!, datum, loops);

    /// <summary>What a local holds of a datum.</summary>
    private Datum Kept(Datum value)
    {
        if (value is Literal or Unknown or Access { Arguments.Count: 0, HasEffect: false })
            return value;
        return isCapturing ? new Unknown(value.Type, value) : value.Size <= ModelLimits.CopiedDatum ? value : throw new NeedsCaptureException();
    }

    private void Declare(Local local, object value) => Restore(local, (value, guard));

    private void Restore(Local local, (object?, Guard?) state)
    {
        if (local.Id >= locals.Length)
            Array.Resize(ref locals, 2 * local.Id);
        locals[local.Id] = state;
    }

    private void Forget(Local local, Datum cause) => Declare(local, new Unknown(local.Type, cause));

    /// <summary>An index that is wrong only where a condition on data holds may never be reached, so that is left to the solve.</summary>
    private void CheckRange(string name, int[] indexes, EquatableArray<int> lengths, Site site)
    {
        bool isInRange = true;
        for (int dimension = 0; dimension < Math.Min(indexes.Length, lengths.Count); dimension++)
            isInRange &= indexes[dimension] >= 0 && indexes[dimension] < lengths[dimension];
        if (isInRange)
            return;

        string element = ExpandedModel.ElementName(name, indexes);
        if (!IsCertain)
            throw new NotUnrollableException($"only its data keeps '{member.Name}' from reading {element}, which is out of range");

        string[] counters = [.. loops.Select(static level => level.Loop is For counted ? counted.Index : Walk.All([((While)level.Loop).Condition]).OfType<Local>().FirstOrDefault())
            .Where(counter => counter is not null && Bind(counter) is Literal)
            .Select(counter => FormattableString.Invariant($"{counter!.Name} = {Constant(counter)}"))];
        string size = string.Join(" by ", lengths.Select(static length => length.ToString(CultureInfo.InvariantCulture)));
        throw new ModelFaultException(FindingKind.IndexOutOfRange, site, element, counters.Length == 0 ? "" : " when " + string.Join(", ", counters), size);
    }

    private Datum Guarded(Datum datum)
    {
        guardDepth++;
        Datum bound = Bind(datum);
        guardDepth--;
        return bound;
    }

    /// <summary>The indexes that follow an array among the arguments, if all are constant.</summary>
    private static int[]? ConstantIndexes(Datum[] arguments)
    {
        int[] indexes = new int[arguments.Length - 1];
        for (int position = 0; position < indexes.Length; position++)
        {
            if (arguments[position + 1] is not Literal index)
                return null;
            indexes[position] = index.ToInt();
        }

        return indexes;
    }

    private Datum[] BindAll(EquatableArray<Datum> data)
    {
        var bound = new Datum[data.Count];
        for (int index = 0; index < bound.Length; index++)
            bound[index] = Bind(data[index]);
        return bound;
    }

    /// <summary>Most sums are of indexes, and fold as they are bound.</summary>
    private Datum BindSum(DataSum sum)
    {
        Datum total = Bind(sum.Parts[0].Value);
        total = sum.Parts[0].IsNegated ? ConstantFolder.Apply(sum.Type, "-", total, sum.IsChecked) : total;
        List<Signed<Datum>>? rest = null;
        for (int index = 1; index < sum.Parts.Count; index++)
        {
            (bool isNegated, Datum part) = (sum.Parts[index].IsNegated, Bind(sum.Parts[index].Value));
            if (rest is null && ConstantFolder.Apply(sum.Type, isNegated ? "-" : "+", total, part, sum.IsChecked) is Literal folded)
                total = folded;
            else
                (rest ??= [new(false, total)]).Add(new(isNegated, part));
        }

        return rest is null ? total : new DataSum(sum.Type, rest.ToArray(), sum.IsChecked);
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
        if (index is not Literal known || (!IsCertain && (uint)known.ToInt() >= pick.Table.Items.Count))
            return new Pick((Table)Bind(pick.Table), index, pick.Site);

        CheckRange("the list", [known.ToInt()], (int[])[pick.Table.Items.Count], pick.Site);
        return Bind(pick.Table.Items[known.ToInt()]);
    }

    /// <summary>A copy is made afresh, so that it has its own size.</summary>
    private Access BindAccess(Access access)
    {
        if (access.HasEffect)
            NoteEffect(access);
        if (access.Arguments.Count == 0)
            return access;

        Datum[] arguments = BindAll(access.Arguments);
        if (IsCertain && access.Extent is { } extent && ConstantIndexes(arguments) is { } indexes)
            CheckRange(extent.Name, indexes, extent.Lengths, extent.Site);
        return new Access(access.Type, access.Code, access.Display, arguments) { HasEffect = access.HasEffect };
    }

    private Datum BindAssumed(Assumed assumed)
    {
        Datum actual = Bind(assumed.Actual);
        if (Bind(assumed.Guess) is not Literal guess || (isCapturing && Walk.Within(actual).Any(static part => part is Unknown)))
            return actual;

        expander.Assume(new Assumption(actual, guess, assumed.MayChange));
        return guess;
    }
}
