using System.Numerics;
using SimplexGen.CompilerServices;

namespace SimplexGen.Integer;

/// <summary>The hidden columns of a model with integers, and the rows that give each its meaning.</summary>
/// <param name="sheet">Takes the rows.</param>
/// <param name="newColumn">Gives the next column of the problem.</param>
internal sealed class Definitions<T>(Sheet<T> sheet, Func<int> newColumn)
    where T : struct, INumber<T>
{
    private const int None = -1;

    private Definition[] all = [];
    private (Sum<T> Value, int Next)[] operands = [];
    private int[] places = [];
    private int operandCount;

    [Flags]
    private enum Push
    {
        None = 0,
        Down = 1,
        Up = 2,
    }

    /// <summary>Each comes after those that it is made of.</summary>
    public int Count { get; private set; }

    public HiddenColumn this[int place] => all[place].Hidden;

    public void Clear() => (Count, operandCount) = (0, 0);

    /// <summary>A column's place among the hidden ones, or -1.</summary>
    public int PlaceOf(int column) => column < places.Length && places[column] is var place && place < Count && all[place].Hidden.Column == column ? place : None;

    /// <summary>The pieces of an extremum, or the sum in a product.</summary>
    public Operands OperandsOf(int place) => new(operands, all[place].FirstOperand);

    public int Add(HiddenKind kind)
    {
        int column = newColumn();
        while (places.Length <= column)
            places = Room.Doubled(places);
        places[column] = Count;
        Room.Next(ref all, Count++) = new Definition { Hidden = new(column, sheet.Owner, kind), FirstOperand = None };
        return column;
    }

    /// <summary>The sign of the infinity that never decides an extremum.</summary>
    public int HarmlessSign(int extremum) => this[places[extremum]].Kind == HiddenKind.Maximum ? -1 : 1;

    public void AddPiece(int extremum, Sum<T> piece)
    {
        bool isMaximum = AddOperand(extremum, piece) == HiddenKind.Maximum;
        sheet.Add(new(sheet.Plus(sheet.Of(extremum), -T.One, piece), isMaximum ? T.Zero : null, isMaximum ? null : T.Zero) { Defines = extremum });
    }

    /// <summary>A sum where a binary is 1, and 0 where that is.</summary>
    public Sum<T> Product(Sum<T> binary, Sum<T> value)
    {
        if (binary.IsConstant || value.IsConstant)
            return binary.IsConstant ? sheet.Times(binary.Constant, value) : sheet.Times(value.Constant, binary);

        (int column, Sum<T> terms) = (Add(HiddenKind.Product), value with { Constant = T.Zero });
        AddOperand(column, terms);
        Sum<T> product = sheet.Of(column);
        sheet.Add(new(product, T.Zero, T.Zero) { Excuse = binary, WhenExcused = terms, Defines = column });
        sheet.Add(new(sheet.Plus(product, -T.One, terms), T.Zero, T.Zero) { Excuse = sheet.Not(binary), WhenExcused = sheet.Times(-T.One, terms), Defines = column });
        return sheet.Plus(product, value.Constant, binary);
    }

    /// <summary>Notes which way a row or an objective would like the extrema in it to go.</summary>
    public void NotePushes(Sum<T> sum, bool isPushedDown, bool isPushedUp, int except = None)
    {
        foreach ((int column, T coefficient) in sheet.TermsOf(sum))
        {
            (bool falls, bool rises) = coefficient > T.Zero ? (isPushedDown, isPushedUp) : (isPushedUp, isPushedDown);
            if (column != except && PlaceOf(column) is not None and int place)
                all[place].Push |= (falls ? Push.Down : Push.None) | (rises ? Push.Up : Push.None);
        }
    }

    /// <summary>A maximum that is pushed up would leave its pieces, so it is tied to one of them. That pushes the extrema within those both ways.</summary>
    public void TieExtrema()
    {
        foreach (Line<T> line in sheet.Lines)
            NotePushes(line.Terms, line.Upper is not null, line.Lower is not null, line.Defines);

        int declared = Count;
        for (bool hasTied = true; hasTied;)
        {
            hasTied = false;
            for (int place = declared - 1; place >= 0; place--)
                hasTied |= TryTie(place);
        }
    }

    private bool TryTie(int place)
    {
        ((int extremum, string owner, HiddenKind kind), Push push) = (all[place].Hidden, all[place].Push);
        if (all[place].IsTied || (push & (kind switch { HiddenKind.Maximum => Push.Up, HiddenKind.Minimum => Push.Down, _ => Push.None })) == Push.None)
            return false;

        (all[place].IsTied, sheet.Owner, int firstSwitch) = (true, owner, Count);
        for (int operand = all[place].FirstOperand; operand != None; operand = operands[operand].Next)
        {
            Sum<T>? excuse = operands[operand].Next == None ? SwitchesFrom(firstSwitch) : sheet.Not(sheet.Of(Add(HiddenKind.Switch)));
            Sum<T> excess = sheet.Plus(sheet.Of(extremum), -T.One, operands[operand].Value);
            (T? lower, T? upper) = (kind == HiddenKind.Minimum ? T.Zero : null, kind == HiddenKind.Maximum ? T.Zero : null);
            sheet.Add(new(excess, lower, upper) { Excuse = excuse, Defines = excuse is null ? extremum : this[Count - 1].Column });
            NotePushes(operands[operand].Value, isPushedDown: true, isPushedUp: true);
        }

        return true;
    }

    private Sum<T>? SwitchesFrom(int first)
    {
        Sum<T> sum = sheet.Begin(T.Zero);
        for (int place = first; place < Count; place++)
            sheet.Add(ref sum, T.One, this[place].Column);
        return sum.IsConstant ? null : sum;
    }

    private HiddenKind AddOperand(int column, Sum<T> value)
    {
        ref Definition definition = ref all[places[column]];
        Room.Next(ref operands, operandCount) = (value, definition.FirstOperand);
        definition.FirstOperand = operandCount++;
        return definition.Hidden.Kind;
    }

    public struct Operands((Sum<T> Value, int Next)[] links, int next)
    {
        public Sum<T> Current { get; private set; }

        public readonly Operands GetEnumerator() => this;

        public bool MoveNext()
        {
            if (next == None)
                return false;
            (Current, next) = links[next];
            return true;
        }
    }

    private struct Definition
    {
        public HiddenColumn Hidden;
        public int FirstOperand;
        public Push Push;
        public bool IsTied;
    }
}
