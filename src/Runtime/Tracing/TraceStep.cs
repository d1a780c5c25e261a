using SimplexGen.Tracing;

namespace SimplexGen;

/// <summary>One tableau of a solve, and the move that is made from it. It is immutable.</summary>
public sealed class TraceStep
{
    internal TraceStep(TableauSnapshot tableau) => Tableau = tableau;

    /// <summary>The position in the trace, counted from 1.</summary>
    public int Number { get; internal init; }

    /// <summary>1 while a feasible point is sought, and 2 after that.</summary>
    public int Phase => Tableau.PhaseOneRow is not null || Solution?.Status == SolveStatus.Infeasible ? 1 : 2;

    /// <summary>What is done at this tableau.</summary>
    public StepKind Kind { get; internal init; }

    /// <summary>The tableau before the move.</summary>
    public TableauSnapshot Tableau { get; }

    /// <summary>The names of the basic variables and slacks before the move, in the order of the rows.</summary>
    public IReadOnlyList<string> Basis => [.. Tableau.Rows.Select(row => row.Name)];

    /// <summary>Per variable of the problem: its value before the move. In Phase I the point need not be feasible.</summary>
    public IReadOnlyList<Rational> Vertex { get; internal init; } = [];

    /// <summary>The problem's own objective at <see cref="Vertex"/>, in both phases.</summary>
    public Rational Objective => Tableau.ObjectiveRow.Value;

    /// <summary>The name of the variable that moves, or null if there is no move. The last step of an unbounded solve has one.</summary>
    public string? Entering { get; internal init; }

    /// <summary>The name of the variable that stops the move, or null if none does. In a bound flip it is the entering one.</summary>
    public string? Leaving { get; internal init; }

    /// <summary>The ratio test: each variable that would stop the move, in the order of the rows, and last the entering one if it has two bounds.</summary>
    public IReadOnlyList<StepRatio> Ratios { get; internal init; } = [];

    /// <summary>How far the entering variable moves, or null if there is no move or it has no end.</summary>
    public Rational? StepLength { get; internal init; }

    /// <summary>Per variable of the problem: its change per unit of step length. It is empty if there is no move.</summary>
    public IReadOnlyList<Rational> Direction { get; internal init; } = [];

    /// <summary>Whether the move changes the basis and not the point.</summary>
    public bool IsDegenerate => StepLength == Rational.Zero;

    /// <summary>Whether Bland's rule chose the move in place of the rule asked for, because the solve had stalled.</summary>
    public bool UsedStallProtection { get; internal init; }

    /// <summary>The equations that are dropped at this step, which is then the end of Phase I.</summary>
    public IReadOnlyList<Constraint> RedundantConstraints { get; internal init; } = [];

    /// <summary>The outcome at the last step, and null before it.</summary>
    public ExactSolution? Solution { get; internal init; }

    /// <summary>A sentence that says what happens, and then the numbers.</summary>
    public string ToString(TraceLayout layout, TraceFormat format = TraceFormat.Text) => new StepPrinter(this, Notation.Of(format)).Print(layout);

    /// <summary>The step as a tableau in plain text.</summary>
    public override string ToString() => ToString(TraceLayout.Tableau);
}
