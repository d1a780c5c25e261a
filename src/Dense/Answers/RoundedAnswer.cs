using System.Globalization;
using SimplexGen.CompilerServices;

namespace SimplexGen;

/// <summary>
/// A floating-point engine's answer. The duals hold the Farkas multipliers when it is infeasible, and the ray when it
/// is unbounded.
/// </summary>
internal abstract class RoundedAnswer(LinearProblem problem, SolveStatus status, ModelOutline? outline, double[] values, double[] duals, bool[] isBasic)
    : Answer<double>(problem, status, outline)
{
    public override double[] Values { get; } = values;

    public override double[] Duals { get; } = duals;

    public override bool[] IsBasic { get; } = isBasic;

    protected override double Convert(Rational value) => value.ToDouble();

    protected override Rational ToExact(double value) => RoundedProblem.Meant(value);

    protected override Rational ToShow(double value) => Rational.Parse(Math.Clamp(value, double.MinValue, double.MaxValue).ToString("G10", CultureInfo.InvariantCulture));

    protected override bool IsRounding(double value, double size) => Math.Abs(value) <= Tolerances.Residual * size;

    protected override double[] RayRates() => Duals[..Columns];
}
