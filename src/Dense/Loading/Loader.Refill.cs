using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

// A refill is a load of a model whose shape is as it was. Its coefficients go straight into the tableau's cells, and nothing is listed or compared.
public sealed partial class Loader
{
    private TableauEngine? tableau;
    private int rowsLeft;
    private bool refillsLimits;

    /// <summary>Null for a model whose shape can't be watched. It gives false, having changed nothing, if the model must be loaded in full.</summary>
    public Func<Loader, bool>? Refill { get; init; }

    /// <summary>Whether the objective may be refilled. If not, it is loaded as terms.</summary>
    public bool RefillsCosts { get; private set; }

    internal bool WasRefilled => tableau is not null;

    /// <summary>Comes after the variables are reopened and the shapes noted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool KeepsShape() => Shapes.TryClose();

    /// <summary>Comes after the coefficients are noted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool KeepsCoefficients() => KeepsTerms = Coefficients.TryClose();

    /// <summary>For coefficients that have changed. False if the cells can't take them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryBeginMatrix()
    {
        if (!tableau!.TryRefillMatrix(Problem))
            return false;
        Coefficients.Close();
        rowsLeft = Problem.RowCount;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CellRows BeginCells() => tableau!.LastRows(rowsLeft);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EndCells(CellRows written) => rowsLeft = written.RowsLeft;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CellRows BeginCosts(bool isMaximum) => tableau!.RefillCosts(isMaximum);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EndCosts(double constant) => Problem.Objective.Constant = constant;

    /// <summary>Ends a refill whose objective was loaded as terms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AdoptObjective()
    {
        Problem.Objective = objectives[0];
        Sums.Clear();
    }

    /// <summary>False if the model must be loaded in full.</summary>
    /// <param name="solved">The engine that solved the last load.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool TryRefill(TableauEngine solved)
    {
        if (tableau != solved && !TryBeginRefills(solved))
            return false;

        (rowCount, rowsLeft) = (0, 0);
        if (!Refill!(this))
            return false;
        if (rowCount != Problem.RowCount || rowsLeft != 0)
            Refuse();
        return true;
    }

    /// <summary>Brings the problem up to date with what refills have written past it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void EndRefills()
    {
        tableau?.WriteBack(Problem);
        (tableau, refillsLimits) = (null, false);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private bool TryBeginRefills(TableauEngine solved)
    {
        if (Refill is null || !Shapes.IsSteady)
            return false;
        (tableau, RefillsCosts, refillsLimits) = (solved, solved.TakesCostsOf(Problem), solved.TakesLimits);
        Sums.Clear();
        return true;
    }
}
