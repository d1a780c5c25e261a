using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SimplexGen.CompilerServices;

// From a loaded problem into the cells.
internal sealed partial class TableauEngine
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void LayOut(LoadedProblem problem)
    {
        Room.For(ref tableauRows, problem.RowCount);
        (int rows, bool hasEquality, boundRowCount) = (0, false, 0);
        for (int row = 0; row < problem.RowCount; row++)
        {
            if (problem.TermsOf(row) is [var only])
            {
                Room.Next(ref boundRows, boundRowCount++) = new BoundRow { Row = row, Column = (int)only.Column };
                continue;
            }

            tableauRows[rows++] = row;
            hasEquality |= problem.RowItems[row].Lower == problem.RowItems[row].Upper;
        }

        layout = new DenseLayout(rows, problem.Columns, 0);
        int kernelPlace = DenseLayout.Aligned(layout.Size + KeptStart.CellsFor(layout, hasEquality));
        (int firstListed, int listedCells) = (kernelPlace + layout.KernelCells + layout.KernelColumnCells, layout.ListedCells(problem.TermCount - boundRowCount));
        cellCount = LayOutTable(problem, DenseLayout.Aligned(firstListed + listedCells)) + DenseLayout.Alignment;
        Span<double> cells = Room.Cleared(ref storage, cellCount);
        state = new DenseState { UsualPivots = state.UsualPivots };
        var work = new Workspace<AnyShape>(ref state.Align(cells, 0));
        state.Prepare(ContractAttribute.Current, ref work.Cells, rows, problem.Columns, 0, [], []);
        (new KeptStart(work).HasRoom, AnyShape.KernelPlace(ref work.Cells), openingCandidates) = (hasEquality, layout.KernelCells == 0 ? 0 : kernelPlace, 0);
        (repeatsColumns, structureVersion) = (RepeatsColumns(work, problem), problem.StructureVersion);
        new ListedTerms(work).First = listedCells == 0 || repeatsColumns ? 0 : firstListed;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool RepeatsColumns(Workspace<AnyShape> work, LoadedProblem problem)
    {
        Span<double> lastRow = work.Scratch.Sums.Take(layout.Columns);
        bool repeats = false;
        for (int row = 1; row <= layout.Rows; row++)
        {
            foreach (LoadedTerm term in problem.TermsOf(tableauRows[row - 1]))
                (repeats, lastRow[(int)term.Column]) = (repeats | lastRow[(int)term.Column] == row, row);
        }

        lastRow.Clear();
        return repeats;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void LoadMatrix(Workspace<AnyShape> work, LoadedProblem problem)
    {
        if (repeatsColumns)
            work.Problem.Matrix.Take(work.Rows * work.Width).Clear();
        for (int row = 0; row < layout.Rows; row++)
        {
            ref double entries = ref work.Problem.Row(row);
            if (repeatsColumns)
            {
                foreach (ref readonly LoadedTerm term in problem.TermsOf(tableauRows[row]))
                    entries.At((nint)term.Column) = Limits.Sum(entries.At((nint)term.Column), term.Coefficient);
                continue;
            }

            // A row with every column in it is written over in full, if it turns out to be in another order.
            ReadOnlySpan<LoadedTerm> terms = problem.TermsOf(tableauRows[row]);
            if (terms.Length == layout.Columns && TermRuns.TryCopy(terms, 1, ref entries))
                continue;
            foreach (ref readonly LoadedTerm term in terms)
                entries.At((nint)term.Column) = term.Coefficient;
        }

        var listed = new ListedTerms(work);
        for (int row = 0; listed.Exist && row < layout.Rows; row++)
            listed.SetRow(row, problem.TermsOf(tableauRows[row]));
        foreach (ref BoundRow bound in boundRows.AsSpan(0, boundRowCount))
            bound.Coefficient = problem.TermsOf(bound.Row)[0].Coefficient;

        matrixVersion = problem.MatrixVersion;
        AdoptMatrix(work);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AdoptMatrix(Workspace<AnyShape> work)
    {
        Screen(work.Problem.Matrix.Take(work.Rows * work.Width));
        (isMatrixUnscreened, new KeptStart(work).Pattern) = (false, KeptStart.NoEqualities);
        state.NoteNewMatrix();
        table?.Forget();
    }

    /// <summary>The driver takes the matrix for constant, so it is screened here, as a compiled one is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Screen(Span<double> matrix)
    {
        Vector256<double> usual = Vector256<double>.AllBitsSet, finite = usual;
        for (int index = 0; index < matrix.Length; index += Vector256<double>.Count)
        {
            Vector256<double> size = Vector256.Abs(Vector256.LoadUnsafe(ref MemoryMarshal.GetReference(matrix), (nuint)index));
            usual &= Vector256.LessThanOrEqual(size, Vector256.Create(Tolerances.WidestEntry))
                & (Vector256.GreaterThanOrEqual(size, Vector256.Create(1 / Tolerances.WidestEntry)) | Vector256.Equals(size, Vector256<double>.Zero));
            finite &= Vector256.LessThan(size, Vector256.Create(double.PositiveInfinity));
        }

        (state.HasUnusualConstants, matrixIsFinite) = (usual.AsInt64() != Vector256<long>.AllBitsSet, finite.AsInt64() == Vector256<long>.AllBitsSet);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void LoadCosts(Workspace<AnyShape> work, LoadedProblem problem)
    {
        ref double costs = ref work.Problem.Costs;
        double sign = problem.Objective.IsMaximum ? -1 : 1;
        if (problem.Objective.Count == problem.Columns && TermRuns.TryCopy(problem.Objective.Terms, sign, ref costs))
            return;

        for (nuint column = 0, width = (nuint)work.Width; column < width; column += (nuint)Vector256<double>.Count)
            Vector256<double>.Zero.StoreUnsafe(ref costs, column);
        problem.AddCostsTo(ref costs);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void LoadBounds(Workspace<AnyShape> work, LoadedProblem problem)
    {
        if (!state.KeepsColumnBounds)
            LoadColumnBounds(work, problem);

        ref double lower = ref work.Problem.Lower.At(work.Width), upper = ref work.Problem.Upper.At(work.Width);
        ref LoadedRow rows = ref MemoryMarshal.GetArrayDataReference(problem.RowItems);
        ReadOnlySpan<int> loadedRows = tableauRows.AsSpan(0, layout.Rows);
        for (int row = 0; row < loadedRows.Length; row++)
        {
            ref LoadedRow loaded = ref rows.At(loadedRows[row]);
            lower.At(row) = loaded.Lower;
            upper.At(row) = loaded.Upper;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void LoadColumnBounds(Workspace<AnyShape> work, LoadedProblem problem)
    {
        ref double lower = ref work.Problem.Lower, upper = ref work.Problem.Upper;
        Variables.Copy(ref MemoryMarshal.GetArrayDataReference(problem.Lower), layout.Columns, lower.Take(layout.Columns));
        Variables.Copy(ref MemoryMarshal.GetArrayDataReference(problem.Upper), layout.Columns, upper.Take(layout.Columns));
        LoadedRow[] rows = problem.RowItems;
        foreach (ref BoundRow bound in boundRows.AsSpan(0, boundRowCount))
        {
            (bound.Lower, bound.Upper) = (rows[bound.Row].Lower, rows[bound.Row].Upper);
            ref double least = ref lower.At(bound.Column), most = ref upper.At(bound.Column);
            if (bound.Coefficient == 1 && bound.Lower <= bound.Upper)
                (least, most) = (Branchless.Max(bound.Lower, least), Branchless.Min(bound.Upper, most));
            else
                (least, most) = (Math.Max(least, Limits.ImpliedLower(bound.Coefficient, bound.Lower, bound.Upper)), Math.Min(most, Limits.ImpliedUpper(bound.Coefficient, bound.Lower, bound.Upper)));
        }

        state.KeepsColumnBounds = problem.HasDeclaredBounds && boundRowCount == 0;
        state.HasKernel &= !state.KeepsColumnBounds;
    }
}
