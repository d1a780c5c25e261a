using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

// Statements that store values or state rows.
internal sealed partial class Interpreter
{
    /// <summary>A coefficient made of more data than this comes of a recurrence, which is cheaper to run than to write out.</summary>
    private const int LargestCoefficient = 5 * ModelLimits.CopiedDatum;

    private readonly Dictionary<Local, Function> functions = [];
    private int calls;

    private void Perform(Statement statement)
    {
        switch (statement)
        {
            case Let let:
                object value = let.Value is null ? Empty(let.Local.Type) : Evaluate(let.Value);
                escaped.Remove(let.Local.Id);
                Declare(let.Local, value);
                break;
            case Assign assign:
                Assign(assign.Local, Evaluate(assign.Value));
                break;
            case Accumulate accumulate:
                (object? sum, Guard? scope) = locals[accumulate.Local.Id];
                locals[accumulate.Local.Id].Value = ((LinearForm)sum!).Plus(Collect(accumulate.Value, Multiplier.One.Where(scope == guard ? null : guard), []));
                break;
            case Append append:
                Changed(append.Buffer).Add(Evaluate(append.Value));
                break;
            case Clear clear:
                Changed(clear.Buffer).Clear();
                break;
            case SetItem set:
                Changed(set.Item.Buffer)[PositionOf(set.Item)] = Evaluate(set.Value);
                break;
            case Function function:
                functions[function.Name] = function;
                break;
            case Piece piece:
                int column = ((LinearForm)Evaluate(piece.Extremum))[0].Column;
                expander.AddPiece(member, column, Collect(Addition.Difference(new StoredTerm(piece.Extremum), piece.Value), Multiplier.One.Where(guard), []), guard, piece.Site);
                break;
            case Goal goal:
                expander.SetObjective((ModelObjective)member, Collect(goal.Value, Multiplier.One, []));
                break;
            default:
                State((RowStatement)statement);
                break;
        }
    }

    private object Empty(DataType type) => type.Kind switch
    {
        DataKind.Linear => new LinearForm([]),
        DataKind.Truth => Array.Empty<FormRow>(),
        DataKind.Buffer => new Buffer(guard),
        _ => type.IsPlain ? new Literal(type, 0) : Access.Of(type, $"default({type.Code})"),
    };

    private object Evaluate(Datum datum) => datum switch
    {
        Local local when local.Type.HoldsVariables || local.Type.Kind == DataKind.Buffer => locals[local.Id].Value!,
        Boxed boxed => LinearForm.Merged(Collect(boxed.Value, Multiplier.One, []), member.Site),
        NewExtremum extremum => new LinearForm([new FormTerm(expander.AddExtremum(extremum), Multiplier.One)]),

        Negation negation => Negate((FormRow[])Evaluate(negation.Rows)),
        MayHold test => IsPossible(Decisions.Of((FormRow[])Evaluate(test.Rows), guard)),
        TruthValue truth => ValueOf((FormRow[])Evaluate(truth.Rows)),
        Product => ChoiceColumn(LogicSize.OfProduct),
        NewBuffer => isCapturing ? throw new NotUnrollableException($"'{member.Name}' builds a list of its own, and also calls code that must run at each solve") : new Buffer(guard),
        BufferItem item => ((Buffer)Evaluate(item.Buffer)).Items[PositionOf(item)],
        Call call => Evaluate(call),
        _ => Kept(Bind(datum)),
    };

    private int PositionOf(BufferItem item)
    {
        int position = Constant(item.Index);
        CheckRange("the list", [position], (int[])[((Buffer)Evaluate(item.Buffer)).Items.Count], item.Site);
        return position;
    }

    private List<object> Changed(Datum buffer) => Evaluate(buffer) is Buffer found && found.Scope == guard ? found.Items : throw NotKnown(guard?.Condition ?? buffer);

    /// <summary>Under a condition on data, the local keeps its old value where that fails.</summary>
    private void Assign(Local local, object value)
    {
        (object? old, Guard? scope) = locals[local.Id];
        if (escaped.Contains(local.Id))
            return;

        locals[local.Id].Value = scope == guard || guard is null || (value is Literal && value.Equals(old)) ? value : (old, value) switch
        {
            (Datum before, Datum after) => isCapturing ? new Unknown(local.Type, guard.Condition) : Kept(new Choice(local.Type, guard.Condition, after, before)),
            (LinearForm before, LinearForm after) when new Guard(null, ConstantFolder.Not(guard.Condition)) is var otherwise => new LinearForm(
            [
                .. after.Terms.Select(term => term with { Multiplier = Multiplier.One.Where(guard).Times(term.Multiplier, member.Site) }),
                .. before.Terms.Select(term => guard.Excludes(term.Multiplier.Guard) ? term : term with { Multiplier = term.Multiplier.Where(otherwise) }),
            ]),
            (FormRow[] before, FormRow[] after) when before.All(row => row.Logic is not null || guard.Excludes(row.Guard)) =>
                (FormRow[])[.. before, .. after.Select(row => row with { Guard = Guard.Both(guard, row.Guard) })],
            _ => throw NotKnown(guard.Condition),
        };
    }

    private object Evaluate(Call call)
    {
        if (isCapturing || ++calls > ModelLimits.UnrolledCalls)
            throw new NotUnrollableException($"'{call.Function.Name}' calls itself {(isCapturing ? "beside code that must run at each solve" : "too deeply, or until its data stops it")}");

        Function function = functions[call.Function];
        object[] arguments = call.Arguments.Map(Evaluate);
        Local[] own = [.. facts.AssignedBy(function).Concat(function.Parameters).Where(local => local.Id >= function.Parameters.Select(static first => first.Id).Append(function.Name.Id).Min())];
        var saved = own.Select(local => local.Id < locals.Length ? locals[local.Id] : default).ToArray();
        for (int index = 0; index < arguments.Length; index++)
            Declare(function.Parameters[index], arguments[index]);

        Statement? caller = current;
        Run(function.Body);
        object result = flow == Flow.Running ? locals[function.Result.Id].Value! : new LinearForm([]);
        for (int index = 0; index < own.Length; index++)
            Restore(own[index], saved[index]);
        (current, calls) = (caller, calls - 1);
        return result;
    }

    private List<FormTerm> Collect(LinearNode node, Multiplier multiplier, List<FormTerm> terms)
    {
        budget.Spend();
        switch (node)
        {
            case VariableTerm term:
                terms.Add(new FormTerm(ColumnOf(term), multiplier));
                break;
            case DataTerm data:
                terms.Add(new FormTerm(LinearForm.Constant, multiplier.Times(Amount(data.Value), false, member.Site)));
                break;
            case Addition addition:
                foreach (Signed<LinearNode> part in addition.Parts)
                    Collect(part.Value, part.IsNegated ? multiplier.Negated : multiplier, terms);
                break;
            case Scaled scaled:
                Datum factor = Amount(scaled.Factor);
                Collect(scaled.Operand, multiplier.Times(scaled.Divides && factor is Literal { IsZero: true } && guard is not null ? Access.Of(DataType.Double, "0.0") : factor, scaled.Divides, scaled.Site), terms);
                break;
            case StoredTerm stored:
                AddMultiple((LinearForm)Evaluate(stored.Holder), multiplier, terms);
                break;
        }

        return terms;
    }

    private void AddMultiple(LinearForm form, Multiplier multiplier, List<FormTerm> terms)
    {
        budget.Spend(form.Count);
        for (int index = 0; index < form.Count; index++)
        {
            Multiplier product = multiplier.Times(form[index].Multiplier, member.Site);
            if (product.Data?.Size > LargestCoefficient || product.Guard?.Condition.Size > LargestCoefficient)
                throw new NotUnrollableException($"the coefficients of '{member.Name}' come of a long recurrence on data");
            terms.Add(new FormTerm(form[index].Column, product));
        }
    }

    private int ColumnOf(VariableTerm term)
    {
        (ModelVariable variable, int first, int[] lengths) = expander.Variables[term.Variable];
        int[] indexes = term.Indexes.Map(Constant);
        if (variable.Form == VariableForm.Jagged)
        {
            CheckRange(variable.Name, indexes, (uint)indexes[0] < lengths[0] ? [lengths[0], lengths[1 + indexes[0]]] : (int[])[lengths[0]], term.Site);
            return first + lengths.Skip(1).Take(indexes[0]).Sum() + indexes[1];
        }

        CheckRange(variable.Name, indexes, lengths, term.Site);
        int offset = 0;
        for (int dimension = 0; dimension < lengths.Length; dimension++)
            offset = (offset * lengths[dimension]) + indexes[dimension];
        return first + offset;
    }

    private void State(RowStatement statement)
    {
        Multiplier scope = Multiplier.One;
        FormRow[] rows = statement switch
        {
            Comparison comparison => [new FormRow(
                Collect(comparison.Right, scope.Negated, Collect(comparison.Left, scope, [])),
                comparison.Relation == Relation.AtMost ? Literal.MinusInfinity : null, comparison.Relation == Relation.AtLeast ? Literal.PlusInfinity : null, guard, comparison.Reversal, comparison.Site)
            { Kind = comparison.Kind }],
            Ranged range => [new FormRow(Collect(range.Body, scope, []), Amount(range.Lower), Amount(range.Upper), guard, range.Reversal, range.Site)],
            _ => [.. ((FormRow[])Evaluate(((Require)statement).Rows)).Select(row => row with { Guard = Guard.Both(guard, row.Guard) })],
        };
        budget.Spend(rows.Length);
        if (statement.Target is { } target)
        {
            locals[target.Id].Value = (FormRow[])[.. (FormRow[])locals[target.Id].Value!, .. rows];
            return;
        }

        foreach (ConditionSize negation in rows.Select(static row => row.Logic).OfType<ConditionSize>())
            expander.AddLogic(negation.Required);

        rows = Array.FindAll(rows, static row => row.Logic is null);
        if (rows.Length > 1 && Array.Find(rows, row => row.Guard != guard) is { } conditional)
            throw NotKnown(conditional.Guard!.Condition);
        for (int index = 0; index < rows.Length; index++)
            expander.AddRow((ModelConstraint)member, rows.Length > 1 ? [.. path, index] : [.. path], rows[index]);
    }

    private sealed class Buffer(Guard? scope)
    {
        public Guard? Scope { get; } = scope;

        public List<object> Items { get; } = [];
    }
}
