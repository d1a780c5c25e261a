using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>What the compiler knows of a model whose sizes it doesn't know. All instances share it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class LoadPlan(string name)
{
    public ConstraintPlan[] Constraints { get; init; } = [];

    /// <summary>The highest priority first.</summary>
    public ObjectivePlan[] Objectives { get; init; } = [];

    /// <summary>The positions of the variables that are integers.</summary>
    public int[] Integers { get; init; } = [];

    /// <summary>The statements that state rows.</summary>
    public RowSite[] Sites { get; init; } = [];

    /// <summary>The logs whose keys go by identity. The hash of a key that can change changes with it, and may run in a circle.</summary>
    public int[] ChangeableKeyLogs { get; init; } = [];

    /// <summary>Each Abs, Max and Min of variables.</summary>
    public ExtremumPlan[] Extrema { get; init; } = [];

    /// <inheritdoc cref="ProblemWriter.RunsUnknownCode"/>
    public bool RunsUnknownCode { get; init; }

    /// <inheritdoc cref="ProblemWriter.NeedsProbe"/>
    public bool NeedsProbe { get; init; }

    /// <summary>Whether an array of variables is declared empty, so that a model with no variable may have been left without its sizes.</summary>
    public bool HasPlaceholder { get; init; }

    /// <summary>Whether <c>with</c> may copy the model. Each copy must keep its own last solve, so no memory can be used again.</summary>
    public bool MayBeCopied { get; init; }

    /// <summary>Null for the widest vectors that the processor has.</summary>
    public PinnedWidth? Width { get; init; }

    /// <summary>The key of a pair or a group, or null for anything else.</summary>
    public Func<object, object?> KeyOf { get; init; } = static _ => null;

    /// <summary>The name of an object that has one, or null.</summary>
    public Func<object, object?> NameOf { get; init; } = static _ => null;

    internal string Name => name;
}

/// <inheritdoc cref="ProblemWriter.Constraint"/>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ConstraintPlan(string name, bool isConditional = false, bool isSequence = false)
{
    internal ConstraintRecorder NewRecorder() => new(name, isConditional, isSequence);
}

[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ObjectivePlan(string name, bool isMaximum)
{
    internal string Name => name;

    internal bool IsMaximum => isMaximum;
}

/// <param name="constraint">The position of its constraint.</param>
/// <param name="keyLogs">For each index in its rows' names, the log that holds its keys, or -1.</param>
/// <param name="keyedLevels">A bit for each index whose key stands in the name.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RowSite(int constraint, int[] keyLogs, int keyedLevels = 0)
{
    internal int Constraint => constraint;

    internal int[] KeyLogs => keyLogs;

    internal int KeyedLevels => keyedLevels;
}

/// <summary>A hidden variable, with the member that it is in and its code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ExtremumPlan(string owner, string display, bool isMaximum)
{
    internal string Display => display;

    internal bool IsMaximum => isMaximum;

    internal HiddenColumn At(int column) => new(column, owner, isMaximum ? HiddenKind.Maximum : HiddenKind.Minimum);
}
