namespace SimplexGen.Generator.Modeling;

/// <summary>A model as it was written. It holds no compiler symbols, so that it can be cached and compared.</summary>
/// <param name="Type">Where it is declared.</param>
/// <param name="NumberType">What it is solved in: Rational if a variable is, and else double.</param>
/// <param name="Rule">The pivot rule on its attribute.</param>
/// <param name="Variables">Its own, then those of item classes.</param>
/// <param name="Constraints">In the order of declaration, base classes first.</param>
/// <param name="Objectives">The highest priority first.</param>
/// <param name="Support">What its programs need around them in the generated file.</param>
/// <param name="FaultyMembers">Marked members that could not be read.</param>
/// <param name="HasFaults">Whether it gets no solver.</param>
internal sealed record Model(
    ModelType Type,
    DataType NumberType,
    PivotRule Rule,
    EquatableArray<ModelVariable> Variables,
    EquatableArray<ModelConstraint> Constraints,
    EquatableArray<ModelObjective> Objectives,
    ModelSupport Support,
    EquatableArray<string> FaultyMembers,
    bool HasFaults)
{
    /// <summary>Whether it runs code that is chosen at run time, and the project has such code that tests a variable.</summary>
    public bool MayTestVariablesUnseen { get; init; }

    /// <summary>Whether <c>with</c> or <c>MemberwiseClone</c> may copy an instance.</summary>
    public bool MayBeCopied { get; init; }

    public bool HasIntegers => Variables.Any(static variable => variable.IsInteger);

    public ModelObjective? Objective => Objectives.Count == 0 ? null : Objectives[0];

    public IEnumerable<ModelMember> Members => Constraints.Concat<ModelMember>(Objectives);
}

/// <param name="ExtensionTypes">Classes whose extension methods copied code calls.</param>
/// <param name="Accessors">Declarations that reach private members of other classes.</param>
/// <param name="ReservedNames">Names that copied code declares, which no generated local may have.</param>
/// <param name="KeyTypes">The types of keys that have a Name or a Key.</param>
/// <param name="SteadyKeys">The types of keys whose hash can't change.</param>
/// <param name="ChecksOverflow">Whether integer arithmetic is checked unless it says otherwise.</param>
internal sealed record ModelSupport(
    EquatableArray<string> ExtensionTypes, EquatableArray<string> Accessors, EquatableArray<string> ReservedNames, EquatableArray<KeyType> KeyTypes,
    EquatableArray<string> SteadyKeys, bool ChecksOverflow);

/// <summary>A type whose values are shown by one of their members.</summary>
internal sealed record KeyType(string Code, string Member);

internal enum Reach
{
    None,
    ExtensionMethods,

    /// <summary>Extension properties and static members too, as C# 14 has.</summary>
    ExtensionMembers,
    PartialClass,
}

/// <summary>Where the generated half of a model goes.</summary>
/// <param name="Namespace">Null for the global namespace.</param>
/// <param name="Declarations">The header of each enclosing type and of the model, outermost first.</param>
/// <param name="Name">The simple name.</param>
/// <param name="Code">The name that refers to the model from anywhere.</param>
/// <param name="FileName">A name for the generated file that no other type has.</param>
/// <param name="Reach">How members can be added to it.</param>
/// <param name="TakenNames">Generated names that it already uses, and its primary constructor's parameters.</param>
/// <param name="KnowsJsonIgnore">Whether the compilation references System.Text.Json.</param>
/// <param name="Site">Its name in the source.</param>
internal sealed record ModelType(
    string? Namespace,
    EquatableArray<string> Declarations,
    string Name,
    string Code,
    string FileName,
    Reach Reach,
    EquatableArray<string> TakenNames,
    bool KnowsJsonIgnore,
    Site Site)
{
    public bool IsRecord { get; init; }

    /// <summary>Those of <see cref="GeneratedNames.Shortened"/>, and its own name, that mean something else inside it.</summary>
    public EquatableArray<string> HiddenNames { get; init; }
}

/// <summary>A constraint or an objective.</summary>
/// <param name="Name">The member's name.</param>
/// <param name="Body">Its program.</param>
/// <param name="Source">Its code on one line, for the generated file's header.</param>
/// <param name="Site">Its name in the source.</param>
internal abstract record ModelMember(string Name, EquatableArray<Statement> Body, string Source, Site Site)
{
    /// <summary>The dictionary variables whose keys it reads, and so must wait for the members that only index them.</summary>
    public EquatableArray<int> ReadsKeysOf { get; init; }

    /// <summary>Whether it may run a delegate, an override or a stored query, which could read a variable unseen.</summary>
    public bool RunsUnknownCode { get; init; }

    /// <summary>Whether the generated half of the class can mention it.</summary>
    public bool IsVisible { get; init; } = true;
}

internal sealed record ModelConstraint(string Name, EquatableArray<Statement> Body, string Source, bool IsSequence, Site Site) : ModelMember(Name, Body, Source, Site);

internal sealed record ModelObjective(string Name, EquatableArray<Statement> Body, string Source, bool IsMaximum, Site Site) : ModelMember(Name, Body, Source, Site);
