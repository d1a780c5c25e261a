using System.Runtime.InteropServices;

namespace SimplexGen.CompilerServices;

/// <summary>A model's cells as spans, for the code that is too rarely run to be compiled for each model.</summary>
internal readonly ref struct DenseView(ref double cells, DenseLayout layout)
{
    public Span<double> All { get; } = MemoryMarshal.CreateSpan(ref cells, layout.Size);

    public DenseLayout Layout { get; } = layout;

    public int Rows { get; } = layout.Rows;

    public int Columns { get; } = layout.Columns;

    public int Width { get; } = layout.Width;

    public int Length { get; } = layout.Length;

    /// <summary>The variable at each position.</summary>
    public Span<long> Variables => MemoryMarshal.Cast<double, long>(this[Part.Variable]);

    public Span<double> this[Part part] => All.Slice((int)part * Length, Length);

    public Span<double> MatrixRow(int row) => All.Slice(((int)Part.Count * Length) + (row * Width), Columns);

    public Span<double> TableauRow(int row) => All.Slice(((int)Part.Count * Length) + ((Length - Width + row) * Width), Columns);

    public Span<double> BoundRow(int index) => All.Slice(Layout.BoundRow(index), DenseLayout.BoundRowCells);

    public bool IsBasic(int variable) => !Variables[..Columns].Contains(variable);

    /// <summary>The variable with this index when the columns are followed by the rows with no padding between.</summary>
    public int VariableAt(int index) => index < Columns ? index : index - Columns + Width;

    /// <summary>The basis, with each nonbasic variable at the bound where the last answer left it.</summary>
    public BasisStatus[] ReadBasis()
    {
        var basis = new BasisStatus[Columns + Rows];
        foreach (long nonbasic in Variables[..Columns])
        {
            int variable = (int)nonbasic;
            double value = this[Part.Primal][variable];
            basis[variable < Width ? variable : variable - Width + Columns] = value == this[Part.Lower][variable] ? BasisStatus.AtLower
                : value == this[Part.Upper][variable] ? BasisStatus.AtUpper
                : BasisStatus.Free;
        }

        return basis;
    }
}
