namespace SimplexGen.CompilerServices;

/// <summary>
/// One step of iterative refinement. The tableau holds the inverse of the basis in the columns of the nonbasic
/// activities, so the residuals against the matrix can be carried back to the values that caused them.
/// </summary>
internal static class Refinement
{
    public static void Apply(DenseView view, Outcome outcome, int witness)
    {
        Span<double> reduced = view[Part.Reduced][..view.Columns];
        if (outcome == Outcome.Infeasible)
        {
            RefineRow(view, view.TableauRow(witness), (int)view.Variables[view.Width + witness]);
            return;
        }

        RefineColumn(view, view[Part.Value]);
        if (outcome == Outcome.Done)
        {
            RefineRow(view, reduced, -1);
            return;
        }

        Span<double> ray = view[Part.Dual];
        ray.Clear();
        ray[witness] = 1;
        for (int row = 0; row < view.Rows; row++)
            ray[view.Width + row] = view.TableauRow(row)[witness];
        RefineColumn(view, ray);
        for (int row = 0; row < view.Rows; row++)
            view.TableauRow(row)[witness] = ray[view.Width + row];
    }

    /// <summary>Corrects the basic part of a vector by position, so that each activity is its row times the variables.</summary>
    private static void RefineColumn(DenseView view, Span<double> byPosition)
    {
        Span<double> byVariable = view[Part.Scratch];
        for (int position = 0; position < view.Length; position++)
            byVariable[(int)view.Variables[position]] = byPosition[position];
        for (int row = 0; row < view.Rows; row++)
            byVariable[view.Width + row] -= Proofs.Dot(view.MatrixRow(row), byVariable).Sum;

        // What is left of each activity is its residual; the variables themselves have none.
        byVariable[..view.Width].Clear();
        for (int row = 0; row < view.Rows; row++)
        {
            double correction = -byVariable[(int)view.Variables[view.Width + row]];
            Span<double> entries = view.TableauRow(row);
            for (int column = 0; column < entries.Length; column++)
                correction += entries[column] * byVariable[(int)view.Variables[column]];
            byPosition[view.Width + row] += correction;
        }
    }

    /// <summary>Corrects a row that states a basic variable, or with -1 the objective, in terms of the nonbasic ones.</summary>
    private static void RefineRow(DenseView view, Span<double> entries, int stated)
    {
        Span<double> residuals = view[Part.Scratch], corrections = view[Part.Dual];
        residuals.Clear();
        if (stated < 0)
            view[Part.Cost].CopyTo(residuals);
        else
            residuals[stated] = 1;
        for (int column = 0; column < entries.Length; column++)
            residuals[(int)view.Variables[column]] -= entries[column];

        for (int row = 0; row < view.Rows; row++)
        {
            Span<double> coefficients = view.MatrixRow(row);
            for (int column = 0; column < coefficients.Length; column++)
                residuals[column] += residuals[view.Width + row] * coefficients[column];
            residuals[view.Width + row] = 0;
        }

        for (int column = 0; column < entries.Length; column++)
        {
            corrections[column] = residuals[(int)view.Variables[column]];
            for (int row = 0; row < view.Rows; row++)
                corrections[column] += residuals[(int)view.Variables[view.Width + row]] * view.TableauRow(row)[column];
        }

        for (int column = 0; column < entries.Length; column++)
            entries[column] += corrections[column];
    }
}
