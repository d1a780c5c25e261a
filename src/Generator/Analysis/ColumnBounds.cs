using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>What bounds one column: the tightest constants, and the bound rows whose data may tighten them further.</summary>
internal sealed class ColumnBounds(ModelVariable variable)
{
    public Literal Lower { get; private set; } = variable.Min is { } min ? Literal.Real(min) : Literal.MinusInfinity;

    public Literal Upper { get; private set; } = variable.Max is { } max ? Literal.Real(max) : Literal.PlusInfinity;

    /// <summary>Positions among the bound rows.</summary>
    public List<int> LowerFromData { get; } = [];

    public List<int> UpperFromData { get; } = [];

    /// <summary>Whether the constants leave it one value, which data can only rule out.</summary>
    public bool Meet => Compare(Lower, Upper) == 0;

    public static ColumnBounds[] Of(ExpandedModel model)
    {
        ColumnBounds[] bounds = [.. model.Columns.Select(static column => new ColumnBounds(column.Variable))];
        int position = 0;
        foreach (Row row in model.Rows.Where(static row => row.IsBound))
            bounds[row.Entries[0].Column].Tighten(row, position++);
        return bounds;
    }

    public static int Compare(Literal left, Literal right) =>
        left.Infinity != 0 || right.Infinity != 0 ? left.Infinity.CompareTo(right.Infinity) : left.Value.CompareTo(right.Value);

    private void Tighten(Row row, int position)
    {
        if (row.Entries[0].Value is not Literal coefficient)
        {
            LowerFromData.Add(position);
            UpperFromData.Add(position);
            return;
        }

        Literal? Implied(Datum limit) => limit is Literal known ? RealArithmetic.Combine("/", known, coefficient, row.Site) : null;

        (Literal? lower, Literal? upper) = coefficient.Value.Sign > 0 ? (Implied(row.Lower), Implied(row.Upper)) : (Implied(row.Upper), Implied(row.Lower));
        if (lower is null)
            LowerFromData.Add(position);
        else if (Compare(lower, Lower) > 0)
            Lower = lower;
        if (upper is null)
            UpperFromData.Add(position);
        else if (Compare(upper, Upper) < 0)
            Upper = upper;
    }
}
