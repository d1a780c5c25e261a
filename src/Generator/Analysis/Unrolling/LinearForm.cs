using SimplexGen.CompilerServices;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>A multiple of one column, or with a column of -1 a constant term.</summary>
internal readonly record struct FormTerm(int Column, Multiplier Multiplier);

/// <summary>The value of a stored linear expression. Longer forms share the terms of the ones that they were added to.</summary>
internal sealed class LinearForm(List<FormTerm> terms)
{
    public const int Constant = -1;

    /// <summary>Fewer terms aren't worth merging.</summary>
    private const int FewestMerged = 16;

    private readonly int count = terms.Count;

    public IEnumerable<FormTerm> Terms => terms.Take(count);

    public int Count => count;

    public FormTerm this[int index] => terms[index];

    /// <summary>Adds up the terms of each column, so that a recurrence such as x = a x + b x doesn't double at each step.</summary>
    public static LinearForm Merged(List<FormTerm> terms, Site site)
    {
        if (terms.Count < FewestMerged || terms.Select(static term => term.Column).Distinct().Count() * 2 > terms.Count)
            return new LinearForm(terms);

        return new LinearForm([.. terms.GroupBy(static term => term.Column).Select(column =>
        {
            var sum = new Accumulator();
            foreach (FormTerm term in column)
                sum.Add(term.Multiplier, site);
            return new FormTerm(column.Key, Multiplier.One.Times(sum.ToCoefficient(), false, site));
        })]);
    }

    public LinearForm Plus(List<FormTerm> more)
    {
        List<FormTerm> longer = terms.Count == count ? terms : [.. Terms];
        longer.AddRange(more);
        return new LinearForm(longer);
    }
}

/// <summary>A row before it has a name: <paramref name="Terms"/> lie between the limits, where the guard holds. A null limit is that of a plain comparison.</summary>
internal sealed record FormRow(List<FormTerm> Terms, Datum? Lower, Datum? Upper, Guard? Guard, Reversal Reversal, Site Site)
{
    public RowKind Kind { get; init; }

    /// <summary>Set if it is no row, but stands for a negation of others.</summary>
    public ConditionSize? Logic { get; init; }

    /// <summary>Set for such a negation too.</summary>
    public Decision? Decision { get; init; }
}
