namespace SimplexGen.Problems;

/// <summary>Adds up the terms of each variable.</summary>
internal sealed class TermMerger(int capacity = 0)
{
    private readonly List<Term> terms = new(capacity);

    // Terms mostly come in the order of their variables, and until one doesn't, none can be a repeat.
    private Dictionary<Variable, int>? positions;

    public void Add(Variable variable, Rational coefficient)
    {
        if (positions is null && terms.Count > 0 && terms[terms.Count - 1].Variable.Index >= variable.Index)
            positions = Enumerable.Range(0, terms.Count).ToDictionary(position => terms[position].Variable);

        if (positions is not null && positions.TryGetValue(variable, out int position))
        {
            terms[position] = new Term(variable, terms[position].Coefficient + coefficient);
        }
        else
        {
            positions?.Add(variable, terms.Count);
            terms.Add(new Term(variable, coefficient));
        }
    }

    /// <summary>Ends the merging, and returns the terms that are not zero, in the order of their variables.</summary>
    public Term[] Finish()
    {
        terms.RemoveAll(static term => Rational.IsZero(term.Coefficient));
        if (positions is not null)
            terms.Sort(static (left, right) => left.Variable.Index.CompareTo(right.Variable.Index));
        return terms.ToArray();
    }
}
