using System.Globalization;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Takes keys apart and shows them, with no reflection: the generator has told it what it needs of the model's types.</summary>
/// <param name="keyOf">The key of a pair or a group, or null for anything else.</param>
/// <param name="nameOf">The Name of an object that has one, or null.</param>
internal sealed class KeyReader(Func<object, object?> keyOf, Func<object, object?> nameOf)
{
    public static readonly KeyReader Plain = new(static _ => null, static _ => null);

    /// <summary>A tuple counts as its parts, and a pair or a group as its key.</summary>
    public void AddParts(object? key, List<object?> parts)
    {
        if (key is ITuple tuple)
        {
            for (int index = 0; index < tuple.Length; index++)
                AddParts(tuple[index], parts);
        }
        else if (key is not null && keyOf(key) is { } inner)
        {
            AddParts(inner, parts);
        }
        else
        {
            parts.Add(key);
        }
    }

    /// <summary>Null for an object that has nothing of its own to say.</summary>
    public string? TextOf(object? part) => (part is null ? null : nameOf(part) ?? part) switch
    {
        null => null,
        string text => text,
        DateTime { TimeOfDay.Ticks: 0 } day => day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        DateTime time => time.ToString("s", CultureInfo.InvariantCulture),
        DateOnly day => day.ToString("O", CultureInfo.InvariantCulture),
        IFormattable value => value.ToString(null, CultureInfo.InvariantCulture),
        var other => other.ToString() is { } text && !IsDefaultText(text, other.GetType()) ? text : null,
    };

    /// <summary>A key in a message, where anything is better than a position.</summary>
    public string Describe(object key)
    {
        List<object?> parts = [];
        AddParts(key, parts);
        return string.Join(',', parts.Select(part => TextOf(part) ?? part?.ToString()));
    }

    /// <summary>What object gives, or what the compiler writes for a record.</summary>
    private static bool IsDefaultText(string text, Type type) =>
        text == type.ToString() || text.StartsWith(type.Name.Split('`')[0] + " { ", StringComparison.Ordinal);
}
