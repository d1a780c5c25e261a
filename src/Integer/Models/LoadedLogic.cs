using System.ComponentModel;
using SimplexGen.Integer;

namespace SimplexGen.CompilerServices;

/// <summary>Receives what a model with integers states beside plain rows, in doubles. Like its loader, it names no fault.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class LoadedLogic
{
    private readonly Loader loader;
    private TermList expanded = new([]);
    private int[] columns = [];

    internal LoadedLogic(Loader loader) => (this.loader, Logic) = (loader, new(NewColumn));

    internal Logic<double> Logic { get; }

    /// <summary>The empty rows of the loader that hold a place, each with its line of the sheet.</summary>
    internal List<(int Row, int Line)> Places { get; } = [];

    /// <summary>Null while the model is loading. After that, the next column.</summary>
    internal int? LateColumn { get; set; }

    private Sheet<double> Sheet => Logic.Sheet;

    /// <summary>Starts a run of the model.</summary>
    public static void Open(Loader loader)
    {
        var logic = (LoadedLogic)loader.Logic!;
        logic.Logic.Clear();
        logic.Places.Clear();
        logic.LateColumn = null;
    }

    /// <summary>Starts a member.</summary>
    public static LoadedLogic Begin(Loader loader, string member)
    {
        var logic = (LoadedLogic)loader.Logic!;
        logic.Sheet.Owner = member;
        return logic;
    }

    /// <inheritdoc cref="ExactLogic.Store(ref StoredRows, StoredSum, Amount?, Amount?, int, int)"/>
    public void Store(ref StoredRows rows, StoredSum sum, double lower, double upper, int reversal = 0, int kind = 0)
    {
        Sum<double> terms = SumOf(sum, allowsInfinity: true);
        (lower, upper) = (RowLimits.Shifted(lower, terms.Constant, double.NegativeInfinity), RowLimits.Shifted(upper, terms.Constant, double.PositiveInfinity));
        RowLimits.RequireValid(lower, upper);
        rows = Logic.Conditions.And(rows, new(terms with { Constant = 0 }, Finite(lower), Finite(upper)) { Reversal = reversal }, (RowKind)kind);
    }

    public void Store(ref StoredRows rows, StoredRows more) => rows = Logic.Conditions.And(rows, more);

    public StoredRows Not(StoredRows rows) => Logic.Conditions.Not(rows);

    /// <inheritdoc cref="ExactLogic.MayHold"/>
    public bool MayHold(StoredRows rows) => Logic.Conditions.MayHold(rows);

    /// <inheritdoc cref="ExactLogic.ValueOf"/>
    public StoredSum ValueOf(StoredRows rows) => Stored(Logic.Conditions.ValueOf(rows));

    /// <inheritdoc cref="ExactLogic.Product"/>
    public StoredSum Product(StoredSum binary, StoredSum value)
    {
        Sum<double> chosen = SumOf(value);
        return Stored(Logic.Definitions.Product(SumOf(binary), chosen with { Constant = Loader.Moderate(chosen.Constant) }));
    }

    public StoredSum Extremum(bool isMaximum) => StoredSum.OfColumn(Logic.Definitions.Add(isMaximum ? HiddenKind.Maximum : HiddenKind.Minimum));

    public void Piece(StoredSum extremum, StoredSum piece)
    {
        Sum<double> sum = SumOf(piece, allowsInfinity: true);
        if (double.IsFinite(sum.Constant))
            Logic.Definitions.AddPiece(~extremum.Id, sum);
        else if (sum.Constant != Logic.Definitions.HarmlessSign(~extremum.Id) * double.PositiveInfinity)
            Loader.Refuse();
    }

    /// <inheritdoc cref="Loader.Require(ref TermList, StoredRows, int)"/>
    public bool Require(ref TermList loaded, StoredRows rows, int site)
    {
        (int first, int named) = (Sheet.Lines.Length, Logic.Require(rows));
        for (int line = first, ordinal = 0; ordinal < named; line++)
        {
            if (Sheet.Lines[line] is not { Defines: < 0, Reversal: var reversal })
                continue;
            Places.Add((loader.RowCount, line));
            loader.Between(loaded.Count, 0, double.NegativeInfinity, double.PositiveInfinity, site, reversal);
            loader.Problem.RowItems[loader.RowCount - 1].Ordinal = named == 1 ? LoadedRow.Alone : ordinal;
            ordinal++;
        }

        return named > 0;
    }

    internal static double? Finite(double limit) => double.IsFinite(limit) ? limit : null;

    internal Sum<double> SumOf(ReadOnlySpan<LoadedTerm> terms, double constant)
    {
        Sum<double> sum = Sheet.Begin(constant);
        foreach (LoadedTerm term in terms)
        {
            if (!double.IsFinite(term.Coefficient))
                Loader.Refuse();
            Sheet.Add(ref sum, term.Coefficient, (int)term.Column);
        }

        return sum;
    }

    private int NewColumn() => LateColumn++ ?? loader.AddColumns(1, ref Room.Next(ref columns, Logic.Definitions.Count));

    private Sum<double> SumOf(StoredSum stored, bool allowsInfinity = false)
    {
        expanded.Length = 0;
        double constant = expanded.Add(1, stored, loader.Sums);
        if (!allowsInfinity && !double.IsFinite(constant))
            Loader.Refuse();
        return SumOf(expanded.Items.AsSpan(0, expanded.Count), constant);
    }

    private StoredSum Stored(Sum<double> sum)
    {
        StoredSum stored = default;
        loader.Sums.Add(ref stored, sum.Constant);
        foreach ((int column, double coefficient) in Sheet.TermsOf(sum))
            loader.Sums.Add(ref stored, coefficient, StoredSum.OfColumn(column));
        return stored;
    }
}
