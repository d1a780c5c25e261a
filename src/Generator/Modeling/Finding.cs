namespace SimplexGen.Generator.Modeling;

/// <summary>Everything that can be reported about a model. The value is the number in the diagnostic's id.</summary>
internal enum FindingKind
{
    ProductOfVariables = 1,
    DivisionByVariable = 2,
    VariableInFunction = 3,
    VariableInCondition = 4,
    VariableInIndex = 5,
    VariableBehindMember = 6,
    StrictComparison = 7,
    Disjunction = 8,
    IndexOutOfRange = 9,
    Recursion = 10,
    TwoObjectives = 11,
    NotPartial = 12,
    VariableType = 13,
    VariableNotWritable = 14,
    CrossedBounds = 15,
    NotANumber = 16,
    OutsideModel = 17,
    NameClash = 18,
    Unreadable = 19,
    MalformedMember = 20,
    TooLarge = 21,
    UnsupportedClass = 22,
    IntegerDivision = 23,
    UnusedVariable = 24,
    NoVariable = 25,
    DuplicateConstraint = 26,
    ForgottenConstraint = 27,
    WideSpread = 28,
    Infeasible = 29,
    Unbounded = 30,
    RedundantConstraint = 31,
    DependentEquality = 32,
    ForcedVariable = 33,
    BudgetSpent = 34,
    NotUnrolled = 35,
    OtherVersion = 36,
    ForgottenObjective = 38,
    ForgottenVariable = 39,
    WrongWay = 40,
}

/// <summary>One thing to report, with the arguments of its message.</summary>
internal sealed record Finding(FindingKind Kind, Site Site, params string[] Arguments)
{
    public IReadOnlyList<Site> RelatedSites { get; init; } = [];

    /// <summary>The constraint that could be removed whole, with no change of meaning.</summary>
    public string? Removable { get; init; }
}

/// <summary>Abandons the member being read or expanded. With no finding, the C# compiler has already reported why.</summary>
internal sealed class ModelFaultException(Finding? finding) : Exception
{
    public ModelFaultException(FindingKind kind, Site site, params string[] arguments)
        : this(new Finding(kind, site, arguments))
    {
    }

    public Finding? Finding { get; } = finding;
}
