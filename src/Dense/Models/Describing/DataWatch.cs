using System.ComponentModel;
using System.Globalization;

namespace SimplexGen.CompilerServices;

/// <summary>
/// Follows which datum is being read, so that a fault can be named. Each read is written as
/// <c>data.At("Cost[{0}]", i).Number(Cost[i])</c>: C# calls <c>At</c> before it evaluates the argument.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class DataWatch
{
    private readonly Stack<Place> open = new();

    /// <summary>The statement that is running, or that ran last.</summary>
    private Place step = new("a variable", 0, 0, 0, 0);

    /// <summary>The innermost part of the current datum that was not finite.</summary>
    private (Place Place, double Value)? suspect;

    /// <summary>The last NaN that the current member has read. It may reach a row through locals.</summary>
    private Place? lastNaN;

    /// <summary>Whether any datum may be to blame, as one with the wrong sign before a Max is.</summary>
    public bool BlamesSigns { get; set; }

    /// <summary>Announces a statement.</summary>
    public void Step(string display, long first = 0, long second = 0, long third = 0, long fourth = 0) => (step, suspect) = (new Place(display, first, second, third, fourth), null);

    public DataWatch At(string display, long first = 0, long second = 0, long third = 0, long fourth = 0)
    {
        if (open.Count == 0)
            suspect = null;
        open.Push(new Place(display, first, second, third, fourth));
        return this;
    }

    /// <summary>Ends the read of an index or a condition.</summary>
    public T Value<T>(T value)
    {
        step = open.Pop();
        return value;
    }

    /// <summary>Ends the read of a part of a datum.</summary>
    public double Part(double value)
    {
        Place place = open.Pop();
        if (Variables.IsUnknown(value))
            throw ReadsVariable(place);
        if (!double.IsFinite(value) && (suspect is not { } earlier || (double.IsNaN(value) && !double.IsNaN(earlier.Value))))
            (suspect, lastNaN) = ((place, value), double.IsNaN(value) ? place : lastNaN);
        return value;
    }

    /// <summary>Ends the read of a whole datum.</summary>
    public Amount Number(double value)
    {
        Place place = open.Pop();
        if (double.IsFinite(value))
            return new Amount(Rational.FromDouble(value), 0, value == 0 || BlamesSigns ? place : null);

        place = this.suspect is { } suspect && suspect.Value.Equals(value) ? suspect.Place : double.IsNaN(value) ? lastNaN ?? place : place;
        return Variables.IsUnknown(value) ? throw ReadsVariable(place)
            : double.IsNaN(value) ? throw new InvalidModelDataException($"{place} is NaN.")
            : new Amount(0, Math.Sign(value), place);
    }

    /// <summary>Ends the read of a whole datum that is exact already.</summary>
    public Amount Exact(Rational value)
    {
        Place place = open.Pop();
        return new Amount(value, 0, value.Sign == 0 || BlamesSigns ? place : null);
    }

    internal void StartMember(string name) => (step, lastNaN) = (new Place("something in " + name, 0, 0, 0, 0), null);

    internal InvalidModelDataException Explain(Exception cause)
    {
        string subject = (open.TryPeek(out Place place) ? place : step).ToString();
        return new InvalidModelDataException(cause switch
        {
            NullReferenceException or ArgumentNullException => $"{subject} can't be read, because it or what holds it is null.",
            IndexOutOfRangeException or ArgumentOutOfRangeException => $"{subject} can't be read, because the array is too short.",
            _ when suspect is var (part, value) => $"{part} is {(double.IsNaN(value) ? "NaN" : "infinite")}.",
            _ => $"{subject} can't be read: {cause.Message}",
        }, cause);
    }

    private static InvalidModelDataException ReadsVariable(Place place) =>
        new($"{place} is taken for data, but reads a variable, which is NaN until the solve ends. Use the variable itself, or keep a copy of its old value.");

    private readonly record struct Place(string Display, long First, long Second, long Third, long Fourth)
    {
        public override string ToString() => string.Format(CultureInfo.InvariantCulture, Display, First, Second, Third, Fourth);
    }
}
