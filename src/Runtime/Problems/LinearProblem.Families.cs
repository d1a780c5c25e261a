namespace SimplexGen;

public sealed partial class LinearProblem
{
    /// <summary>Adds variables named <c>name[0]</c>, <c>name[1]</c> and so on, each at least zero.</summary>
    /// <exception cref="ArgumentException">The name is blank, an element's name is taken, or the count is negative. Nothing is added.</exception>
    public Variable[] AddVariables(string name, int count) => AddVariables(name, count, Rational.Zero, null);

    /// <summary>Adds variables named <c>name[0]</c>, <c>name[1]</c> and so on, each between two bounds. Null means no bound.</summary>
    /// <exception cref="ArgumentException">The name is blank, an element's name is taken, or the count is negative. Nothing is added.</exception>
    public Variable[] AddVariables(string name, int count, Rational? lower, Rational? upper)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        return AddFamily(name, [.. Enumerable.Range(0, count).Select(index => $"{name}[{index}]")], lower, upper);
    }

    /// <summary>Adds a grid of variables named like <c>name[2,3]</c>, each at least zero.</summary>
    /// <exception cref="ArgumentException">The name is blank, an element's name is taken, or a size is negative. Nothing is added.</exception>
    public Variable[,] AddVariables(string name, int rows, int columns) => AddVariables(name, rows, columns, Rational.Zero, null);

    /// <summary>Adds a grid of variables named like <c>name[2,3]</c>, each between two bounds. Null means no bound.</summary>
    /// <exception cref="ArgumentException">The name is blank, an element's name is taken, or a size is negative. Nothing is added.</exception>
    public Variable[,] AddVariables(string name, int rows, int columns, Rational? lower, Rational? upper)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(rows);
        ArgumentOutOfRangeException.ThrowIfNegative(columns);
        Variable[] elements = AddFamily(name, [.. Enumerable.Range(0, checked(rows * columns)).Select(index => $"{name}[{index / columns},{index % columns}]")], lower, upper);
        var grid = new Variable[rows, columns];
        for (int index = 0; index < elements.Length; index++)
            grid[index / columns, index % columns] = elements[index];
        return grid;
    }

    /// <summary>Adds a comparison under the first free name from its position on: <c>c1</c>, <c>c2</c> and so on.</summary>
    /// <exception cref="ArgumentException">A variable belongs to another problem.</exception>
    public Constraint AddConstraint(LinearComparison comparison)
    {
        int number = constraints.Count + 1;
        while (constraintsByName.ContainsKey($"c{number}"))
            number++;
        return AddConstraint($"c{number}", comparison);
    }

    private Variable[] AddFamily(string name, string[] elementNames, Rational? lower, Rational? upper)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        foreach (string elementName in elementNames)
            RequireNewName(elementName, variablesByName, "variable");
        return Array.ConvertAll(elementNames, elementName => AddVariable(elementName, lower, upper));
    }
}
