using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Integer;

/// <summary>Keeps the conditions that a model builds with "and" and "not", and makes rows of them. Only a choice between two that are no binaries takes a hidden switch.</summary>
internal sealed class Conditions<T>(Sheet<T> sheet, Definitions<T> definitions)
    where T : struct, INumber<T>
{
    private const int Named = -1;

    /// <summary>A condition that is used twice gets a switch if it has more rows than this. Otherwise a flag that a loop updates would double at each turn.</summary>
    private const int MostRepeatedRows = 8;

    /// <summary>From 1. The link 0 is the condition that always holds.</summary>
    private readonly List<Link> links = [];

    /// <summary>A stack, of which each level of the recursion has a run.</summary>
    private readonly List<Part> parts = [];

    private readonly List<Sum<T>> binaries = [];
    private readonly Dictionary<Part, Sum<T>> sharedSwitches = [];
    private readonly Stack<Part> pending = new();
    private int opened;

    public void Clear()
    {
        links.Clear();
        parts.Clear();
        binaries.Clear();
        sharedSwitches.Clear();
        opened = 0;
    }

    public StoredRows And(StoredRows before, Line<T> row, RowKind kind) => And(before, Add(new Link { Row = row, Kind = kind, Known = Decide(row) }));

    public StoredRows And(StoredRows before, StoredRows more) => before.Link == 0 ? more
        : more.Link == 0 ? before
        : Add(new Link { First = before.Link, Second = more.Link, Known = KnownOf(before.Link) & KnownOf(more.Link) });

    public StoredRows Not(StoredRows condition) => Add(new Link { First = condition.Link, IsNegation = true, Known = !KnownOf(condition.Link) });

    /// <summary>False if data alone makes it fail.</summary>
    public bool MayHold(StoredRows condition) => KnownOf(condition.Link) != false;

    /// <summary>Adds the rows that make a condition hold. Those that define no hidden column are to have the constraint's name.</summary>
    public void Require(StoredRows condition) => Impose(new(condition.Link, IsNegated: false), null, Named);

    /// <summary>A sum that is 1 where a condition holds, and 0 where it fails.</summary>
    public Sum<T> ValueOf(StoredRows condition)
    {
        if (KnownOf(condition.Link) is { } holds)
            return Sum<T>.Of(holds ? T.One : T.Zero);

        int first = Gather(new(condition.Link, IsNegated: false), opensNegated: false);
        Sum<T>? known = parts.Count == first + 1 ? AsBinary(parts[first]) : null;
        parts.RemoveRange(first, parts.Count - first);
        if (known is not null)
            return known.Value;

        int column = definitions.Add(HiddenKind.Switch);
        Impose(new(condition.Link, IsNegated: false), sheet.Not(sheet.Of(column)), column);
        Impose(new(condition.Link, IsNegated: true), sheet.Of(column), column);
        return sheet.Of(column);
    }

    /// <summary>Null unless a row has no variable or no limit.</summary>
    private static bool? Decide(Line<T> row) => row is { Terms.IsConstant: true } or { Lower: null, Upper: null } ? !(row.Lower > T.Zero || row.Upper < T.Zero) : null;

    private bool? KnownOf(int link) => link == 0 ? true : links[link - 1].Known;

    private StoredRows Add(Link link)
    {
        links.Add(link with { Rows = link.Row is null ? Math.Min(Use(link.First) + Use(link.Second), MostRepeatedRows + 1) : 1 });
        return new StoredRows(links.Count);
    }

    /// <summary>Counts one more use of a link, and gives its rows.</summary>
    private int Use(int link)
    {
        if (link == 0)
            return 0;
        ref Link used = ref CollectionsMarshal.AsSpan(links)[link - 1];
        used.Uses++;
        return used.Rows;
    }

    /// <summary>Whether a switch stands for it, which is so unless it is that switch's own rows that are being made.</summary>
    private bool IsShared(Part part) => part.Link != 0 && part.Link != opened && links[part.Link - 1] is { Uses: > 1, Rows: > MostRepeatedRows, Known: null };

    private Sum<T> SharedSwitch(Part part)
    {
        if (sharedSwitches.TryGetValue(part, out Sum<T> known))
            return known;

        (int outer, opened) = (opened, part.Link);
        Sum<T> made = sharedSwitches[part] = Switch(part);
        opened = outer;
        return made;
    }

    /// <summary>Lists the parts of which all must hold or, if it opens what is negated, any. Gives where they start.</summary>
    private int Gather(Part whole, bool opensNegated)
    {
        int first = parts.Count;
        for (pending.Push(whole); pending.TryPop(out Part part);)
        {
            Link link = part.Link == 0 ? default : links[part.Link - 1];
            if (IsShared(part))
                parts.Add(part);
            else if (link.IsNegation)
                pending.Push(new(link.First, !part.IsNegated));
            else if (part.IsNegated && link.Row is { Lower: not null, Upper: not null, Terms.IsConstant: false } range)
                pending.Push(new(And(And(default, range with { Upper = null }, link.Kind), range with { Lower = null }, link.Kind).Link, IsNegated: true));
            else if (link.Row is not null || part.IsNegated != opensNegated)
                parts.Add(part);
            else if (part.Link != 0)
                PushBoth(link, part.IsNegated);
        }

        return first;
    }

    private void PushBoth(in Link link, bool isNegated)
    {
        pending.Push(new(link.Second, isNegated));
        pending.Push(new(link.First, isNegated));
    }

    /// <summary>Makes a condition hold wherever the excuse is 0.</summary>
    private void Impose(Part whole, Sum<T>? excuse, int defines)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        (int first, int end) = (Gather(whole, opensNegated: false), parts.Count);
        for (int place = first; place < end; place++)
        {
            Part part = parts[place];
            bool isPlain = part.Link != 0 && links[part.Link - 1].Row is not null && (AsBinary(part) is null || (excuse is null && !part.IsNegated));
            if (isPlain)
                sheet.Add(RowOf(part) with { Excuse = excuse, Defines = defines });
            else
                ImposeAny(part, excuse, defines);
        }

        parts.RemoveRange(first, end - first);
    }

    /// <summary>Each binary is an excuse for the other alternatives, and each of those but the last gets a switch, which is one too.</summary>
    private void ImposeAny(Part whole, Sum<T>? excuse, int defines)
    {
        (int first, int end, int firstBinary) = (Gather(whole, opensNegated: true), parts.Count, binaries.Count);
        (Part? last, bool isMet) = (null, false);
        for (int place = first; place < end; place++)
            isMet |= AsBinary(parts[place]) is { IsConstant: true } known && !T.IsZero(known.Constant);
        for (int place = first; place < end && !isMet; place++)
        {
            if ((IsShared(parts[place]) ? SharedSwitch(parts[place]) : AsBinary(parts[place])) is { } binary)
            {
                binaries.Add(binary);
                continue;
            }

            if (last is { } earlier)
                binaries.Add(Switch(earlier));
            last = parts[place];
        }

        Sum<T> others = sheet.Begin(T.Zero);
        sheet.Add(ref others, T.One, excuse ?? default);
        for (int place = firstBinary; place < binaries.Count; place++)
            sheet.Add(ref others, T.One, binaries[place]);
        parts.RemoveRange(first, end - first);
        binaries.RemoveRange(firstBinary, binaries.Count - firstBinary);

        if (last is { } only)
            Impose(only, others.IsConstant ? null : others, defines);
        else if (!isMet)
            sheet.Add(new(others, T.One, null) { Defines = defines });
    }

    private Sum<T> Switch(Part alternative)
    {
        int column = definitions.Add(HiddenKind.Switch);
        Impose(alternative, sheet.Not(sheet.Of(column)), column);
        return sheet.Of(column);
    }

    /// <summary>Null unless the part is a binary, or is decided by data alone.</summary>
    private Sum<T>? AsBinary(Part part)
    {
        Sum<T>? value = KnownOf(part.Link) is { } known ? Sum<T>.Of(known ? T.One : T.Zero)
            : links[part.Link - 1] is { Kind: RowKind.Binary, Row: { Lower: { } one } row } ? row.Terms with { Constant = T.One - one }
            : null;
        return part.IsNegated && value is { } holds ? sheet.Not(holds) : value;
    }

    /// <summary>A whole sum that breaks a limit does so by at least 1.</summary>
    private Line<T> RowOf(Part part)
    {
        (Line<T> row, RowKind kind) = (links[part.Link - 1].Row!.Value, links[part.Link - 1].Kind);
        if (!part.IsNegated)
            return row;
        return kind == RowKind.Real
            ? throw new InvalidModelDataException($"{sheet.Owner} needs a comparison of real numbers to fail, which is strict and may have no best point.")
            : row with { Lower = row.Upper + T.One, Upper = row.Lower - T.One };
    }

    /// <summary>A row, or the negation of the first link, or both links. It is known if data alone decides it.</summary>
    private record struct Link(int First, int Second, bool IsNegation, Line<T>? Row, RowKind Kind, bool? Known, int Rows)
    {
        public int Uses;
    }

    private readonly record struct Part(int Link, bool IsNegated);
}
