namespace SimplexGen.Generator.Modeling;

/// <summary>A model as it was written. It holds no compiler symbols, so that it can be cached and compared.</summary>
internal sealed record Model(
    ModelType Type,
    DataType NumberType,
    PivotRule Rule,
    EquatableArray<ModelVariable> Variables,
    EquatableArray<ModelConstraint> Constraints,
    ModelObjective? Objective,
    EquatableArray<AssumedLength> AssumedLengths,
    EquatableArray<string> ExtensionTypes,
    EquatableArray<string> FaultyMembers,
    bool HasFaults);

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
    Site Site);

/// <summary>A variable, or an array of them. A null bound is no bound.</summary>
internal sealed record ModelVariable(string Name, EquatableArray<Datum> Lengths, Rational? Min, Rational? Max, Site Site);

internal sealed record ModelConstraint(string Name, ConditionNode Body, Site Site);

internal sealed record ModelObjective(string Name, bool IsMaximum, LinearNode Body, Site Site);

/// <summary>A data array whose length was compiled in, and so must be verified at each solve.</summary>
internal sealed record AssumedLength(Datum Actual, string Array, int Length);
