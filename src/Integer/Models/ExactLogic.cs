using System.ComponentModel;
using SimplexGen.Integer;

namespace SimplexGen.CompilerServices;

/// <summary>Receives what a model with integers states beside plain rows, in exact numbers.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ExactLogic : IntegerWriter
{
    private readonly ProblemWriter writer;
    private readonly int[] integers;
    private readonly Logic<Rational> logic;

    /// <param name="writer">Receives the rest.</param>
    /// <param name="integers">The positions of the variables that are integers.</param>
    public ExactLogic(ProblemWriter writer, int[] integers)
    {
        (this.writer, this.integers, logic) = (writer, integers, new(() => ~writer.AddColumn(null, -1).Id));
        writer.Integers = this;
    }

    private Sheet<Rational> Sheet => logic.Sheet;

    /// <summary>Starts a member.</summary>
    public void Begin(string member) => Sheet.Owner = member;

    /// <summary>Adds a row, of a <see cref="RowKind"/>, to a condition.</summary>
    public void Store(ref StoredRows rows, StoredSum sum, Amount? lower, Amount? upper, int reversal = 0, int kind = 0) =>
        rows = logic.Conditions.And(rows, LineOf(writer.Expand(new RowForm<Amount?>(sum, lower, upper, reversal))), (RowKind)kind);

    public void Store(ref StoredRows rows, StoredRows more) => rows = logic.Conditions.And(rows, more);

    public StoredRows Not(StoredRows rows) => logic.Conditions.Not(rows);

    /// <summary>False if data alone makes a condition fail.</summary>
    public bool MayHold(StoredRows rows) => logic.Conditions.MayHold(rows);

    /// <summary>1 where a condition holds, and 0 where it fails.</summary>
    public StoredSum ValueOf(StoredRows rows) => Stored(logic.Conditions.ValueOf(rows));

    /// <summary>A sum where a binary is 1, and 0 where that is.</summary>
    public StoredSum Product(StoredSum binary, StoredSum value) => Stored(logic.Definitions.Product(SumOf(binary), SumOf(value)));

    public StoredSum Extremum(bool isMaximum) => StoredSum.OfColumn(logic.Definitions.Add(isMaximum ? HiddenKind.Maximum : HiddenKind.Minimum));

    public void Piece(StoredSum extremum, StoredSum piece)
    {
        if (writer.ConstantOf(piece).Infinity != logic.Definitions.HarmlessSign(~extremum.Id))
            logic.Definitions.AddPiece(~extremum.Id, SumOf(piece));
    }

    /// <inheritdoc cref="ProblemWriter.Require"/>
    public void Require(StoredRows rows, ReadOnlySpan<int> indexes, object?[]? keys = null, int keyedLevels = 0)
    {
        (int first, int named) = (Sheet.Lines.Length, logic.Require(rows));
        for (int line = first, ordinal = 0; ordinal < named; line++)
        {
            if (Sheet.Lines[line] is not { Defines: < 0, Reversal: var reversal })
                continue;
            writer.CurrentConstraint!.Add(new([], null, null, reversal, -1) { Line = line }, named == 1 ? indexes : [.. indexes, ordinal], keys, keyedLevels);
            ordinal++;
        }
    }

    internal override ProblemAssembly Assemble(ModelOutline outline, (int Column, Rational? Min, Rational? Max)[] declared, IEnumerable<WrittenRow> rows)
    {
        int[] named = [.. rows.Select(row => row.Line ?? Add(row))];
        foreach (WrittenObjective objective in writer.Objectives.Values)
            logic.Definitions.NotePushes(SumOf(objective.Terms, 0), isPushedDown: !objective.IsMaximum, isPushedUp: objective.IsMaximum);
        logic.Definitions.TieExtrema();
        logic.Bounds.Begin(writer.Columns.Count);
        foreach ((int column, Rational? min, Rational? max) in declared)
            logic.Bounds.Declare(column, min, max);
        if (logic.AddBigMs() is var (owner, unbounded, isUp))
            throw LacksBound(outline, Array.FindIndex(declared, variable => variable.Column == unbounded), owner, isUp);

        IEnumerable<Line<Rational>> lines = named.Select(line => Sheet.Lines[line]).Concat(Sheet.Lines.ToArray().Where(static line => line.Defines >= 0));
        var assembly = new ProblemAssembly(outline, declared, logic.HiddenColumns, lines.Select(Written), writer.Objectives.Values);
        IEnumerable<int> switches = logic.HiddenColumns.Where(static hidden => hidden.Kind == HiddenKind.Switch).Select(static hidden => hidden.Column);
        foreach (int column in integers.Select(position => writer.Sets[position]).SelectMany(static set => Enumerable.Range(0, set.Count).Select(set.ColumnAt)).Concat(switches))
            assembly.Problem.MakeInteger(assembly.VariableAt(column), ProblemSearch.Instance);
        return assembly;
    }

    private static InvalidModelDataException LacksBound(ModelOutline outline, int position, string owner, bool isUp)
    {
        string variable = position < 0 ? "a variable in it" : outline.VariableOf(position).LabelAt(position) ?? outline.ColumnName(position);
        return new($"{owner} makes a choice that needs {(isUp ? "an upper" : "a lower")} bound on {variable}. Give it a {(isUp ? "Max" : "Min")}, or a constraint that limits it.");
    }

    private int Add(WrittenRow row)
    {
        Sheet.Add(LineOf(row));
        return Sheet.Lines.Length - 1;
    }

    private Line<Rational> LineOf(WrittenRow row) => new(SumOf(row.Terms, 0), row.Lower, row.Upper) { Reversal = row.Reversal };

    private WrittenRow Written(Line<Rational> line) => new(Sheet.TermsOf(line.Terms).ToArray(), line.Lower, line.Upper, line.Reversal, line.Defines) { Role = line.Role };

    private Sum<Rational> SumOf(StoredSum stored)
    {
        ((int, Rational)[] terms, Rational constant) = writer.Expand(stored);
        return SumOf(terms, constant);
    }

    private Sum<Rational> SumOf((int Column, Rational Coefficient)[] terms, Rational constant)
    {
        Sum<Rational> sum = Sheet.Begin(constant);
        foreach ((int column, Rational coefficient) in terms)
            Sheet.Add(ref sum, coefficient, column);
        return sum;
    }

    private StoredSum Stored(Sum<Rational> sum)
    {
        StoredSum stored = default;
        writer.Add(ref stored, sum.Constant);
        foreach ((int column, Rational coefficient) in Sheet.TermsOf(sum))
            writer.Add(ref stored, coefficient, StoredSum.OfColumn(column));
        return stored;
    }
}
