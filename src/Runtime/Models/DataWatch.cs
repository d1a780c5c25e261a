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

    /// <summary>The innermost part of the current datum that was not finite.</summary>
    private (Place Place, double Value)? suspect;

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
        open.Pop();
        return value;
    }

    /// <summary>Ends the read of a part of a datum.</summary>
    public double Part(double value)
    {
        Place place = open.Pop();
        if (!double.IsFinite(value) && (suspect is not { } earlier || (double.IsNaN(value) && !double.IsNaN(earlier.Value))))
            suspect = (place, value);
        return value;
    }

    /// <summary>Ends the read of a whole datum.</summary>
    public Amount Number(double value)
    {
        Place place = open.Pop();
        if (double.IsFinite(value))
            return new Amount(Rational.FromDouble(value), 0, value == 0 ? place.ToString() : null);

        string source = (this.suspect is { } suspect && suspect.Value.Equals(value) ? suspect.Place : place).ToString();
        return double.IsNaN(value) ? throw new InvalidModelDataException($"{source} is NaN.") : new Amount(0, Math.Sign(value), source);
    }

    /// <summary>Ends the read of a whole datum that is exact already.</summary>
    public Amount Exact(Rational value)
    {
        Place place = open.Pop();
        return new Amount(value, 0, value.Sign == 0 ? place.ToString() : null);
    }

    /// <summary>Ends the read of an array's length, which was taken as constant.</summary>
    public void Length(int actual, int expected)
    {
        Place place = open.Pop();
        if (actual != expected)
            throw new InvalidModelDataException(string.Create(CultureInfo.InvariantCulture, $"{place} has length {actual}, but was declared with {expected}, and the solver was compiled for that. For a length that varies, declare it with = []."));
    }

    internal InvalidModelDataException Explain(Exception cause)
    {
        string subject = open.TryPeek(out Place place) ? place.ToString() : "an index";
        return new InvalidModelDataException(cause switch
        {
            NullReferenceException or ArgumentNullException => $"{subject} can't be read, because it or what holds it is null.",
            IndexOutOfRangeException or ArgumentOutOfRangeException => $"{subject} can't be read, because the array is too short.",
            _ when suspect is var (part, value) => $"{part} is {(double.IsNaN(value) ? "NaN" : "infinite")}.",
            _ => $"{subject} can't be read: {cause.Message}",
        }, cause);
    }

    private readonly record struct Place(string Display, long First, long Second, long Third, long Fourth)
    {
        public override string ToString() => Display.Contains('{', StringComparison.Ordinal)
            ? string.Format(CultureInfo.InvariantCulture, Display, First, Second, Third, Fourth)
            : Display;
    }
}
