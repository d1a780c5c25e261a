namespace SimplexGen.Generator.Modeling;

/// <summary>The names that the generator adds to a model, which the model therefore can't use.</summary>
internal static class GeneratedNames
{
    public const string FileSuffix = ".SimplexGen.g.cs";

    /// <summary>Starts the name of every private member.</summary>
    public const string Prefix = "SimplexGen";

    /// <summary>A member that only the stand-in for a faulty model has.</summary>
    public const string Rejected = Prefix + "Rejected";

    public const string AnalysisType = "AnalysisView";

    public static readonly string[] Methods = ["Solve", "Resolve", "SolveAll", "ToProblem"];

    public static readonly string[] OtherMembers = ["Analysis", AnalysisType];

    /// <summary>The namespaces and types that generated code calls by their simple names, unless the model hides those.</summary>
    public static readonly (string Name, string FullName)[] Shortened =
    [
        ("System", "System"),
        ("SimplexGen", "SimplexGen"),
        .. Within("System.Runtime.CompilerServices", "MethodImpl MethodImplOptions Unsafe"),
        .. Within("SimplexGen", "ConstraintAnalysis LinearProblem Rational SolveOptions SolveResult SolveStatus VariableAnalysis"),
        .. Within("SimplexGen.CompilerServices", "Amount Batch BriefResult DataArrays DenseState Limits Loader ProblemWriter Variables"),
        .. Within("SimplexGen.Generated", "Offsets Shape"),
    ];

    /// <summary>Members of Analysis, where variables and constraints appear under their own names too.</summary>
    public static readonly string[] AnalysisMembers = ["Conflict", "Ray", "Explain"];

    private static IEnumerable<(string, string)> Within(string space, string types) => types.Split(' ').Select(type => (type, $"{space}.{type}"));
}
