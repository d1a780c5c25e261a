namespace SimplexGen.Problems;

/// <summary>Adds up the terms of each variable.</summary>
internal sealed class TermMerger
{
    private readonly Dictionary<Variable, int> positions = [];
    private readonly List<Term> terms = [];

    public void Add(Variable variable, Rational coefficient)
    {
        if (positions.TryGetValue(variable, out int position))
        {
            terms[position] = new Term(variable, terms[position].Coefficient + coefficient);
        }
        else
        {
            positions.Add(variable, terms.Count);
            terms.Add(new Term(variable, coefficient));
        }
    }

    /// <summary>Ends the merging, and returns the terms that are not zero, in the order of their variables.</summary>
    public Term[] Finish()
    {
        terms.RemoveAll(static term => Rational.IsZero(term.Coefficient));
        terms.Sort(static (left, right) => left.Variable.Index.CompareTo(right.Variable.Index));
        return terms.ToArray();
    }
}
