using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes the public members that every model gets, whichever engine stands behind them.</summary>
internal sealed class SurfaceEmitter(CodeWriter code, Model model)
{
    /// <summary>The method that each engine supplies: <c>(in SolveOptions options, bool isWarm)</c>.</summary>
    public const string RunMethod = GeneratedNames.Prefix + "Run";

    /// <summary>The static method that each engine supplies to solve a run of models on one thread.</summary>
    public const string EachMethod = GeneratedNames.Prefix + "SolveEach";

    /// <summary>The nested class that each engine supplies, with a static Instance.</summary>
    public const string ReaderType = GeneratedNames.Prefix + "Reader";

    public const string StateField = GeneratedNames.Prefix + "State";

    public const string LockField = GeneratedNames.Prefix + "Lock";

    private const string Owner = GeneratedNames.Prefix + "Model";
    private const string Reader = ReaderType + ".Instance";

    public static string EachHeader(Model model) =>
        $"private static void {EachMethod}(global::System.ReadOnlySpan<{model.Type.Code}> models, global::System.Span<{Known.Result}> results, {Known.Options} options)";

    public static string ScenarioParameters(string self) =>
        $"int count, global::System.Func<{self}> create, global::System.Action<{self}, int> set, global::System.Action<{self}, int, {Known.Result}> read, {Known.Options} options = default";

    public static string OneByOne(Model model) => $$"""
        {{EachHeader(model)}}
        {
            for (int index = 0; index < models.Length; index++)
                results[index] = models[index] is { } model ? model.{{RunMethod}}(options, isWarm: false) : {{Known.Services}}.Batch.NoModel;
        }
        """;

    /// <summary>A statement that runs while no other solve can have the instance.</summary>
    public static string Locked(string statement, bool isBrief = false) => $$"""
        {{(isBrief ? $"nint mark = this.{LockField}.Mark()" : $"this.{LockField}.Enter()")}};
        try
        {
            {{statement}}
        }
        finally
        {
            this.{{LockField}}.{{(isBrief ? "Unmark(mark)" : "Exit()")}};
        }
        """;

    public void Write()
    {
        string self = model.Type.Code;
        Add("Solve", $$"""
            /// <summary>Solves the model with its current data, and writes the answer into its variables.</summary>
            public {{Known.Result}} Solve({{Known.Options}} options = default) => this.{{RunMethod}}(options, isWarm: false);
            """);
        Add("Resolve", $$"""
            /// <summary>Solves like <c>Solve</c>, but starts from the last basis, which is quicker after a small change of data.</summary>
            public {{Known.Result}} Resolve({{Known.Options}} options = default) => this.{{RunMethod}}(options, isWarm: true);
            """);
        Add("SolveAll", $$"""
            /// <summary>Solves each model, and puts its result at the same index. One bad model spoils no other.</summary>
            public static void SolveAll(global::System.ReadOnlySpan<{{self}}> models, global::System.Span<{{Known.Result}}> results, {{Known.Options}} options = default)
            {{{string.Concat(SharingChecks(ofItems: false))}}
                if ({{Known.Services}}.Batch.IsSerial(models.Length, results, options))
                    {{EachMethod}}(models, results, options);
                else
                    {{Known.Services}}.Batch.SolveInParallel(models, results, options, {{EachMethod}});{{string.Concat(SharingChecks(ofItems: true))}}
            }
            """);
        string[] checks = [.. SharingChecks(ofItems: false), .. SharingChecks(ofItems: true)];
        Add("SolveAll", $$"""
            /// <summary>Solves many scenarios, with one instance for each thread. Each is set, solved as by <c>Solve</c>, and read before that instance takes the next.</summary>
            /// <param name="count">The number of scenarios.</param>
            /// <param name="create">Makes an instance.</param>
            /// <param name="set">Gives an instance all the data that differs between scenarios. It must not give two instances the same place for their variables.</param>
            /// <param name="read">Takes what it needs from the solved instance.</param>
            /// <param name="options">The limits on each solve, and the number of threads.</param>
            public static void SolveAll({{ScenarioParameters(self)}}) =>
                {{Known.Services}}.Scenarios.Solve(count, create, set, read, options, (model, limits) => model.{{RunMethod}}(limits, isWarm: false), models =>
                {{{string.Concat(checks).Replace("\n", "\n    ")}}
                });
            """);
        Add("ToProblem", $$"""
            /// <summary>The model with its current data, as a run-time object in exact numbers.</summary>
            /// <exception cref="global::System.InvalidOperationException">The data is invalid; the message names the member.</exception>
            public {{Known.Library}}.LinearProblem ToProblem() => {{Known.Writer}}.Write({{CodeWriter.Quote(model.Type.Name)}}, this.{{DescribeEmitter.MethodName}});
            """);
        if (model.Type.TakenNames.Contains(GeneratedNames.AnalysisType))
            return;

        Add("Analysis", $$"""
            /// <summary>Prices, slacks and reasons from the last solve.</summary>{{(model.Type.KnowsJsonIgnore ? "\n[global::System.Text.Json.Serialization.JsonIgnore]" : "")}}
            [global::System.Runtime.Serialization.IgnoreDataMember]
            public {{GeneratedNames.AnalysisType}} Analysis => new {{GeneratedNames.AnalysisType}}(this);
            """);
        code.Member($"/// <summary>A view of the last solve, with a member for each constraint and variable.</summary>\npublic readonly struct {GeneratedNames.AnalysisType}", WriteAnalysis);
    }

    /// <summary>Whether the constraint has rows that an index must tell apart.</summary>
    private static bool IsFamily(ModelConstraint constraint) => constraint.IsSequence
        || Walk.Statements(constraint.Body).Any(static statement => statement is Indexed or Require { Target: null })
        || !Walk.Statements(constraint.Body).Any(static statement => statement is RowStatement);

    /// <summary>Collections can be compared before the solves, and the objects of item classes only after.</summary>
    private IEnumerable<string> SharingChecks(bool ofItems) => model.HasFaults ? []
        : ofItems ? model.Variables.Where(static variable => variable.IsOfItem).Take(1).Select(_ => $"\n    {Known.Services}.Sharing.RefuseItems<{model.Type.Code}>(models, static model => model.{StateField});")
        : model.Variables.Where(static variable => variable.MayBeShared)
            .Select(variable => $"\n    {Known.Services}.Sharing.Refuse<{model.Type.Code}>(models, {CodeWriter.Quote(variable.Name)}, static model => {variable.ReadOn("model")});");

    private void Add(string name, string member)
    {
        if (!model.Type.TakenNames.Contains(name) || !model.HasFaults)
            code.Member(member);
    }

    private void WriteAnalysis()
    {
        code.Member($"private readonly object {Owner};");
        code.Member($"internal {GeneratedNames.AnalysisType}(object model) => this.{Owner} = model;");
        HashSet<string> written = [.. GeneratedNames.AnalysisMembers, GeneratedNames.AnalysisType];
        void Property(string name, string summary, string type, string value)
        {
            if (written.Add(name))
                code.Member($"/// <summary>{summary}</summary>\npublic {type} {CodeWriter.Identifier(name)} => {value};");
        }

        void Group(string name, string kind, int position, bool isFamily)
        {
            string exact = model.NumberType == DataType.Rational ? "Exact" : "";
            string item = $"{Known.Library}.{exact}{kind}Analysis", family = $"{Reader}.{exact}{kind}(this.{Owner}, {CodeWriter.Number(position)})";
            Property(name, $"The {kind.ToLowerInvariant()} <c>{name}</c>.", isFamily ? $"{Known.Library}.AnalysisFamily<{item}>" : item, isFamily ? family : family + ".At(default)");
        }

        for (int position = 0; position < model.Constraints.Count; position++)
            Group(model.Constraints[position].Name, "Constraint", position, IsFamily(model.Constraints[position]));
        for (int position = 0; position < model.Variables.Count; position++)
            Group(model.Variables[position].Name, "Variable", position, model.Variables[position].Form != VariableForm.Scalar);

        // Whatever is asked of a faulty member must compile, so that its own error stands alone.
        foreach (string name in model.FaultyMembers)
            Property(name, "A member with an error.", "dynamic", Reader);

        // These give way to a constraint or variable of the same name.
        Property("Status", "How the last solve ended.", Known.Library + ".SolveStatus", $"{Reader}.StatusOf(this.{Owner})");
        Property("IsDegenerate", "Whether a basic variable lies on a bound, so that other prices may be optimal too.", "bool", $"{Reader}.IsDegenerate(this.{Owner})");
        Property("IsUnique", "Whether no other point is optimal.", "bool", $"{Reader}.IsUnique(this.{Owner})");

        written.ExceptWith(GeneratedNames.AnalysisMembers);
        Property("Conflict", "When infeasible, constraints and bounds that can't all hold, though any fewer can.", Known.Library + ".Conflict", $"{Reader}.Conflict(this.{Owner})");
        Property("Ray", "When unbounded, a direction in which the objective improves for ever.", Known.Library + ".Ray", $"{Reader}.Ray(this.{Owner})");
        if (written.Add("FindConflict"))
        {
            code.Member($"""
                /// <summary>The same as <c>Conflict</c>, which is worked out in exact arithmetic and can take long on a large model.</summary>
                /// <exception cref="global::System.OperationCanceledException">The search was cancelled. It can be started again.</exception>
                public {Known.Library}.Conflict FindConflict(global::System.Threading.CancellationToken cancellationToken) => {Reader}.Conflict(this.{Owner}, cancellationToken);
                """);
        }

        code.Member($"/// <summary>Says in plain words what the last solve found.</summary>\npublic string Explain() => {Reader}.Explain(this.{Owner});");
    }
}
