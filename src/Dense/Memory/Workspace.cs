using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>A solver's cells. It is one pointer, so that it travels in a register and each part lies at a known distance from it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct Workspace<TShape>
    where TShape : struct, IShape
{
    private readonly ref double cells;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Workspace(ref double cells) => this.cells = ref cells;

    public ref double Cells
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref cells;
    }

    public nint Rows
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => TShape.Rows(ref cells);
    }

    public nint Columns
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => TShape.Columns(ref cells);
    }

    public nint Width
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => TShape.Width(ref cells);
    }

    public nint Length
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => TShape.Length(ref cells);
    }

    internal Problem<TShape> Problem
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(ref cells);
    }

    internal Solution<TShape> Solution
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(ref cells);
    }

    internal Tableau<TShape> Tableau
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(ref cells);
    }

    internal Scratch<TShape> Scratch
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(ref cells);
    }

    /// <summary>The same cells, for code that is too rarely run to be compiled for each model.</summary>
    internal Workspace<AnyShape> Any => new(ref cells);

    /// <summary>A whole vector, by variable or by position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Span<double> Whole(ref double vector) => vector.Take(Length);

    /// <summary>The variable with this index when the columns are followed by the rows with no padding between.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int Padded(int index) => (int)(index < Columns ? index : index - Columns + Width);

    internal bool IsBasic(int variable) => !Tableau.Variables.Take(Columns).Contains(variable);
}
