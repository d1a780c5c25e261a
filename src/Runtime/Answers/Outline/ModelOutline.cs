using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>How a model's members map to rows and columns.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ModelOutline(string name, string? objective, bool isMaximum, VariableGroup[] variables, ConstraintGroup[] constraints)
{
    internal string Name { get; } = name;

    internal string? Objective { get; } = objective;

    internal bool IsMaximum { get; } = isMaximum;

    internal VariableGroup[] Variables { get; } = variables;

    internal ConstraintGroup[] Constraints { get; } = constraints;

    internal int ColumnCount { get; } = Number(variables);

    internal int RowCount { get; } = Number(constraints);

    /// <summary>Whether the last group of each kind is that of the hidden variables.</summary>
    internal bool HasHelpers => Constraints is [.., { Count: > 0 } last] && last.DefinedColumnAt(last.First) >= 0;

    internal string RowName(int row) => ConstraintOf(row).NameAt(row);

    internal string ColumnName(int column) => VariableOf(column).NameAt(column);

    internal ConstraintGroup ConstraintOf(int row) => Containing(Constraints, row);

    internal VariableGroup VariableOf(int column) => Containing(Variables, column);

    private static T Containing<T>(T[] groups, int position)
        where T : MemberGroup
    {
        int low = 0, high = groups.Length - 1;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            (low, high) = groups[middle].First + groups[middle].Count <= position ? (middle + 1, high) : (low, middle);
        }

        return groups[low];
    }

    private static int Number(MemberGroup[] groups)
    {
        int next = 0;
        foreach (MemberGroup group in groups)
        {
            group.First = next;
            next += group.Count;
        }

        return next;
    }
}
