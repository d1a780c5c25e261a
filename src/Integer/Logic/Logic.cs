using System.Numerics;
using SimplexGen.CompilerServices;

namespace SimplexGen.Integer;

/// <summary>Turns the logic of one statement of a model into plain rows, in doubles and in fractions alike.</summary>
internal sealed class Logic<T>
    where T : struct, INumber<T>
{
    /// <summary>A larger big M is worth a look at what the rows imply, as for times that are declared from zero and lie far from it.</summary>
    private static readonly T LooseBigM = ValueTypes.From<T>((Rational)100_000);

    /// <param name="newColumn">Gives the next column of the problem.</param>
    public Logic(Func<int> newColumn)
    {
        Definitions = new(Sheet, newColumn);
        (Conditions, Bounds) = (new(Sheet, Definitions), new(Sheet, Definitions));
    }

    public Sheet<T> Sheet { get; } = new();

    public Definitions<T> Definitions { get; }

    public Conditions<T> Conditions { get; }

    public ImpliedBounds<T> Bounds { get; }

    public HiddenColumn[] HiddenColumns => [.. Enumerable.Range(0, Definitions.Count).Select(place => Definitions[place])];

    public void Clear()
    {
        Sheet.Clear();
        Definitions.Clear();
        Conditions.Clear();
    }

    /// <summary>Requires a condition, and gives how many of the rows that it has added are to have the constraint's name.</summary>
    public int Require(StoredRows condition)
    {
        (int first, int named) = (Sheet.Lines.Length, 0);
        Conditions.Require(condition);
        foreach (ref Line<T> line in Sheet.Lines[first..])
            named += line.Defines < 0 ? 1 : 0;
        return named;
    }

    /// <summary>
    /// Once the sheet has all the rows and the bounds are declared, lets each row that has an excuse be broken by as much as it can be.
    /// Gives the first row that can be broken without end, with the variable that lets it.
    /// </summary>
    public (string Owner, int Column, bool IsUp)? AddBigMs()
    {
        foreach (ref Line<T> line in Sheet.Lines)
        {
            if (line.Excuse is not { } excuse)
                continue;

            (Sum<T> loose, bool isUp) = (line.WhenExcused ?? line.Terms, line.Upper is not null);
            if (Excess(loose, isUp, line.Upper ?? line.Lower) is not { } excess)
                return Bounds.FindUnbounded(loose, isUp) is var (column, rises) ? (line.Owner, column, rises) : (line.Owner, -1, isUp);

            T bigM = line.WhenExcused is not null ? excess : isUp ? T.Max(excess, T.Zero) : T.Min(excess, T.Zero);
            Sum<T> terms = Sheet.Plus(line.Terms, -bigM, excuse);
            line = line with { Terms = terms with { Constant = T.Zero }, Lower = line.Lower - terms.Constant, Upper = line.Upper - terms.Constant, Excuse = null, Role = BigMRole.HasBigM };
        }

        return null;
    }

    /// <summary>How far a sum can pass a limit. Null if it has no end.</summary>
    private T? Excess(Sum<T> sum, bool isUp, T? limit)
    {
        T? excess = Bounds.Farthest(sum, isUp) - limit;
        return excess is { } loose && T.Abs(loose) > LooseBigM && Bounds.TryTighten() ? Bounds.Farthest(sum, isUp) - limit : excess;
    }
}
