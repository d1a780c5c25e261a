using SimplexGen.CompilerServices;

namespace SimplexGen;

/// <summary>How one constraint stands at the last solve's optimum. With no optimum, its numbers are NaN.</summary>
public readonly struct ConstraintAnalysis
{
    private readonly AnswerReader reader;
    private readonly object model;
    private readonly int row;

    internal ConstraintAnalysis(AnswerReader reader, object model, int row, double shadowPrice, double slack)
    {
        (this.reader, this.model, this.row) = (reader, model, row);
        ShadowPrice = shadowPrice;
        Slack = slack;
    }

    /// <summary>The constraint's name, with its indexes: <c>MeetsDemand[3]</c>.</summary>
    public string Name => row < 0 ? "" : reader.OutlineOf(model)!.RowName(row);

    /// <summary>Its name as it is shown to people, with keys in place of positions: <c>MeetsDemand[York]</c>.</summary>
    public string Label => row < 0 ? "" : reader.RowLabel(model, row);

    /// <summary>
    /// The change of the objective, as declared, per unit added to the right side of the comparison, as written. For
    /// a range, that is the comparison which binds.
    /// </summary>
    public double ShadowPrice { get; }

    /// <summary>The distance to the nearest limit: zero when binding, and infinite with no limit.</summary>
    public double Slack { get; }

    /// <summary>Whether the optimum lies on a limit of this constraint.</summary>
    public bool IsBinding => Slack == 0;

    /// <summary>
    /// The values of the limit for which this basis stays optimal, and so the shadow price holds. The limit is the
    /// constant part of the comparison, gathered on the right unless only the right has variables; for a range, it is
    /// the nearer one. It is worked out when read.
    /// </summary>
    public Interval LimitRange => reader.OptimumOf(model, row) is { } optimum ? Interval.Of(optimum.LimitRange(row)) : Interval.Unknown;

    /// <summary>The label, slack and shadow price.</summary>
    public override string ToString() => FormattableString.Invariant($"{Label}: slack {Slack:G6}, shadow price {ShadowPrice:G6}");
}
