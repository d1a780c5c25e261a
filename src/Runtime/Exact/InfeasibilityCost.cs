using System.Numerics;
using SimplexGen.Numbers;

namespace SimplexGen.Exact;

/// <summary>
/// The objective of Phase I: the unscaled sum of the amounts by which basic variables lie outside their bounds, but for
/// a constant. It needs no artificial variables, so it can start from any basis.
/// </summary>
internal sealed class InfeasibilityCost
{
    private readonly ExactTableau tableau;
    private readonly List<int> violators = [];
    private readonly int[] sides;

    public InfeasibilityCost(ExactTableau tableau)
    {
        this.tableau = tableau;
        sides = new int[tableau.Statuses.Length];
        foreach (int variable in tableau.RowVariables)
        {
            sides[variable] = MeasureSide(variable);
            if (sides[variable] != 0)
            {
                violators.Add(variable);
                Scale = IntegerMath.LeastCommonMultiple(Scale, tableau.Form.Scales[variable].Numerator);
            }
        }

        Row = tableau.AddCostRow();
        foreach (int variable in violators)
            tableau.AddTerm(Row, variable, Weight(variable));
    }

    public TableauRow Row { get; }

    /// <summary>The factor by which the row exceeds the true sum.</summary>
    public BigInteger Scale { get; } = BigInteger.One;

    public bool IsFeasible => violators.Count == 0;

    /// <summary>1 for a variable above its upper bound, -1 for one below its lower bound, and otherwise 0.</summary>
    public int SideOf(int variable) => sides[variable];

    /// <summary>Drops the variables that a step has brought to their bounds. No step puts a variable outside them.</summary>
    public void DropSatisfied()
    {
        for (int index = violators.Count - 1; index >= 0; index--)
        {
            int variable = violators[index];
            if (MeasureSide(variable) == 0)
            {
                tableau.AddTerm(Row, variable, -Weight(variable));
                sides[variable] = 0;
                violators.RemoveAt(index);
            }
        }
    }

    private BigInteger Weight(int variable) => IntegerForm.WholeProduct(sides[variable] / tableau.Form.Scales[variable], Scale);

    private int MeasureSide(int variable)
    {
        if (tableau.Statuses[variable] != BasisStatus.Basic)
            return 0;

        TableauRow row = tableau.Rows[tableau.PositionOf(variable)];
        if (row.Value < tableau.Form.Lower[variable] * row.Denominator)
            return -1;

        return row.Value > tableau.Form.Upper[variable] * row.Denominator ? 1 : 0;
    }
}
