namespace SimplexGen.Benchmarks;

/// <summary>GLPK through its C interface.</summary>
internal sealed class GlpkPeer : IPeer
{
    readonly PeerProgram program;
    readonly bool keepsBasis;
    readonly GlpkArithmetic arithmetic;
    readonly nint problem = GlpkApi.CreateProblem();
    readonly GlpkApi.SimplexParameters parameters;
    readonly int[] coefficientRows, coefficientColumns;
    readonly double[] coefficients;

    public GlpkPeer(PeerProgram program, PeerSettings settings, GlpkArithmetic arithmetic = GlpkArithmetic.Floating)
    {
        this.program = program;
        this.arithmetic = arithmetic;
        keepsBasis = settings.HasFlag(PeerSettings.KeepBasis);
        parameters = ParametersFor(settings);
        coefficientRows = [0, .. program.CoefficientRows.Select(row => row + 1)];
        coefficientColumns = [0, .. program.CoefficientColumns.Select(column => column + 1)];
        coefficients = new double[program.Coefficients.Length + 1];

        _ = GlpkApi.SetTerminalOutput(0);
        GlpkApi.SetDirection(problem, program.Maximizes ? GlpkApi.Maximize : GlpkApi.Minimize);
        _ = GlpkApi.AddRows(problem, program.RowLower.Length);
        _ = GlpkApi.AddColumns(problem, program.Costs.Length);
        for (int row = 0; row < program.RowLower.Length; row++)
            SetRowBounds(row);
        for (int column = 0; column < program.Costs.Length; column++)
        {
            (double lower, double upper) = (program.ColumnLower[column], program.ColumnUpper[column]);
            GlpkApi.SetColumnBounds(problem, column + 1, BoundKind(lower, upper), lower, upper);
            SetCost(column);
        }

        LoadMatrix();
        if (settings.HasFlag(PeerSettings.Scaling))
            GlpkApi.Scale(problem, GlpkApi.AutomaticScaling);
    }

    public nint Problem => problem;

    public void PassData()
    {
        foreach (int column in program.DataCosts)
            SetCost(column);
        foreach (int row in program.DataRows)
            SetRowBounds(row);

        // GLPK aborts the process on a kept basis that new zeros have left with an empty column.
        bool hasNewZero = false;
        foreach (int entry in program.DataCoefficients)
            hasNewZero |= program.Coefficients[entry] == 0 && coefficients[entry + 1] != 0;
        if (program.DataCoefficients.Length > 0)
            LoadMatrix();
        if (!keepsBasis || hasNewZero)
            GlpkApi.SetSlackBasis(problem);
    }

    public Answer Solve()
    {
        PassData();
        int error = Run();
        if (error == GlpkApi.PresolveFoundInfeasible)
            return new Answer(SolveStatus.Infeasible);

        // A new matrix can make the kept basis singular, which GLPK leaves to its caller.
        if (error != 0 && keepsBasis)
        {
            GlpkApi.SetSlackBasis(problem);
            error = Run();
        }

        return (error, GlpkApi.GetStatus(problem)) switch
        {
            (0, GlpkApi.Optimal) => new Answer(SolveStatus.Optimal, GlpkApi.GetObjective(problem)),
            (0, GlpkApi.NoFeasiblePoint) => new Answer(SolveStatus.Infeasible),
            (0, GlpkApi.Unbounded) => new Answer(SolveStatus.Unbounded),
            _ => new Answer(SolveStatus.NotSolved),
        };
    }

    public void Dispose() => GlpkApi.DeleteProblem(problem);

    static GlpkApi.SimplexParameters ParametersFor(PeerSettings settings)
    {
        GlpkApi.GetDefaults(out GlpkApi.SimplexParameters parameters);
        parameters.MessageLevel = 0;
        parameters.Method = settings.HasFlag(PeerSettings.Dual) ? GlpkApi.DualThenPrimalMethod : GlpkApi.PrimalMethod;
        parameters.Presolve = settings.HasFlag(PeerSettings.Presolve) ? 1 : 0;
        if (settings.HasFlag(PeerSettings.PlainPricing))
            parameters.Pricing = GlpkApi.TextbookPricing;
        if (settings.HasFlag(PeerSettings.LongStep))
            parameters.RatioTest = GlpkApi.LongStepRatioTest;
        if (settings.HasFlag(PeerSettings.TimeLimit))
            parameters.Milliseconds = (int)PeerKind.LongestSolve.TotalMilliseconds;
        return parameters;
    }

    public static int BoundKind(double lower, double upper) => (double.IsFinite(lower), double.IsFinite(upper)) switch
    {
        (true, true) => lower == upper ? GlpkApi.Fixed : GlpkApi.DoubleBounded,
        (true, false) => GlpkApi.LowerBounded,
        (false, true) => GlpkApi.UpperBounded,
        (false, false) => GlpkApi.Free,
    };

    int Run()
    {
        int error = arithmetic == GlpkArithmetic.Exact ? 0 : GlpkApi.Simplex(problem, parameters);
        return error != 0 || arithmetic == GlpkArithmetic.Floating ? error : GlpkApi.Exact(problem, parameters);
    }

    void SetCost(int column) => GlpkApi.SetCost(problem, column + 1, program.Costs[column]);

    void SetRowBounds(int row)
    {
        (double lower, double upper) = (program.RowLower[row], program.RowUpper[row]);
        GlpkApi.SetRowBounds(problem, row + 1, BoundKind(lower, upper), lower, upper);
    }

    void LoadMatrix()
    {
        program.Coefficients.CopyTo(coefficients, 1);
        GlpkApi.LoadMatrix(problem, program.Coefficients.Length, coefficientRows, coefficientColumns, coefficients);
    }
}
