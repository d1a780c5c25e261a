using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>Receives a model, term by term, with today's data, and builds it as a <see cref="LinearProblem"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ProblemWriter
{
    private readonly List<VariableGroup> variables = [];
    private readonly List<Term> terms = [];
    private readonly List<ConstraintRecorder> constraints = [];
    private Amount constant;

    private ProblemWriter(string name) => Problem = new LinearProblem(name);

    public DataWatch Data { get; } = new();

    internal LinearProblem Problem { get; }

    /// <summary>Runs a model's description of itself.</summary>
    /// <exception cref="InvalidOperationException">The data is invalid; the message names the member.</exception>
    public static LinearProblem Write(string name, Action<ProblemWriter> describe) => Run(name, describe).Problem;

    internal static ProblemWriter Run(string name, Action<ProblemWriter> describe)
    {
        var writer = new ProblemWriter(name);
        try
        {
            describe(writer);
            return writer;
        }
        catch (Exception cause) when (cause is not InvalidModelDataException && IsDataFault(cause))
        {
            throw writer.Data.Explain(cause);
        }
    }

    /// <summary>Says what is wrong with data that the solver has refused.</summary>
    public static string FindDataProblem(Action<ProblemWriter> describe)
    {
        try
        {
            Write("", describe);
            return "a coefficient or limit overflows the range of a double.";
        }
        catch (InvalidModelDataException problem)
        {
            return problem.Message;
        }
    }

    /// <summary>Whether an exception from reading data means that the data is invalid.</summary>
    public static bool IsDataFault(Exception exception) => exception is not (OutOfMemoryException or OperationCanceledException or ThreadInterruptedException);

    public void Variables(string name, Amount min, Amount max, int[] lengths)
    {
        var group = new VariableGroup(name, double.NaN, double.NaN, lengths) { First = Problem.Variables.Count };
        variables.Add(group);
        for (int offset = 0; offset < group.Count; offset++)
            Problem.AddVariable(group.NameAt(group.First + offset), LimitOf(min), LimitOf(max));
    }

    public void Constraint(string name, bool isConditional = false) => constraints.Add(new ConstraintRecorder(name, isConditional));

    /// <summary>Adds a term to the row or objective being written.</summary>
    public void Add(Amount coefficient, int variable, ReadOnlySpan<int> indexes)
    {
        VariableGroup group = variables[variable];
        int offset = group.OffsetOf(indexes);
        if (offset < 0)
            throw new InvalidModelDataException($"the model uses {MemberGroup.ElementName(group.Name, indexes)}, which is out of range.");
        terms.Add(new Term(Problem.Variables[group.First + offset], coefficient.Finite()));
    }

    public void Add(Amount constant) => this.constant += constant;

    /// <summary>Ends a row of the current constraint, whose terms lie between the limits.</summary>
    public void EndRow(ReadOnlySpan<int> indexes, Amount lower, Amount upper, int reversal = 0)
    {
        lower = lower.Infinity < 0 ? lower : lower - constant;
        upper = upper.Infinity > 0 ? upper : upper - constant;
        string rowName = constraints[^1].Add(indexes, reversal);
        if (lower.Infinity > 0 || upper.Infinity < 0)
            Problem.AddImpossible(rowName);
        else
            Problem.AddConstraint(rowName, LimitOf(lower), LinearExpression.Of(terms), LimitOf(upper));
        terms.Clear();
        constant = default;
    }

    public void EndObjective(string name, bool isMaximum)
    {
        LinearExpression objective = LinearExpression.Of(terms).WithConstant(constant.Finite());
        Problem.ObjectiveName = name;
        if (isMaximum)
            Problem.Maximize(objective);
        else
            Problem.Minimize(objective);
    }

    internal ModelOutline Outline() =>
        new(Problem.Name!, Problem.ObjectiveName, Problem.Sense == ObjectiveSense.Maximize, [.. variables], [.. constraints.ConvertAll(static recorder => recorder.ToGroup())]);

    private static Rational? LimitOf(Amount limit) => limit.Infinity == 0 ? limit.Value : (Rational?)null;
}
