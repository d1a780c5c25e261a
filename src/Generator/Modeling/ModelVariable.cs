namespace SimplexGen.Generator.Modeling;

internal enum VariableForm
{
    /// <summary>One number.</summary>
    Scalar,

    /// <summary>An array of one to three dimensions.</summary>
    Array,
    List,

    /// <summary>An array of arrays.</summary>
    Jagged,
    Dictionary,

    /// <summary>One number in each object of an item class.</summary>
    Item,

    /// <summary>An array in each object of an item class.</summary>
    ItemArray,
}

/// <summary>A member marked [Variable]. A null bound is no bound.</summary>
/// <param name="Name">Its name in the model's rows and its Analysis.</param>
/// <param name="Form">How its numbers are held.</param>
/// <param name="Read">The code that reads the member of the object <c>{0}</c>.</param>
/// <param name="Min">Its lower bound.</param>
/// <param name="Max">Its upper bound.</param>
/// <param name="Site">Its name in the source.</param>
internal sealed record ModelVariable(string Name, VariableForm Form, string Read, Rational? Min, Rational? Max, Site Site)
{
    /// <summary>The type of one of its values.</summary>
    public DataType Type { get; init; } = DataType.Double;

    /// <summary>Whether it takes whole values only. Its bounds are then whole too.</summary>
    public bool IsInteger { get; init; }

    /// <summary>For a single number, the code that sets the member of the object <c>{0}</c> to <c>{1}</c>.</summary>
    public string Write { get; init; } = "";

    /// <summary>The same, but past a hand-written setter where its field is known, so that the setter sees only answers.</summary>
    public string Blank { get; init; } = "";

    /// <summary>The class that declares an item's variable.</summary>
    public string Owner { get; init; } = "";

    /// <summary>An array's length in each dimension; or the number of a jagged array's rows, then the length of each if that is foretold.</summary>
    public EquatableArray<Datum> Lengths { get; init; }

    /// <summary>The lists whose items label each dimension.</summary>
    public EquatableArray<Datum> Names { get; init; }

    /// <summary>For each dimension, the count of the list that it was sized by, if the model still reads that list.</summary>
    public EquatableArray<Access?> SizedBy { get; init; }

    /// <summary>Whether it is declared empty, for its user to replace.</summary>
    public bool IsPlaceholder { get; init; }

    /// <summary>Whether two instances could hold the same collection.</summary>
    public bool MayBeShared { get; init; }

    /// <summary>Whether a hand-written getter could give a new collection at each call.</summary>
    public bool MayBeCopied { get; init; }

    /// <summary>For a dictionary, whether nothing can change what a key is equal to.</summary>
    public bool HasSteadyKeys { get; init; }

    public bool IsOfItem => Form is VariableForm.Item or VariableForm.ItemArray;

    /// <summary>Whether its columns are given out as keys or items are met.</summary>
    public bool IsKeyed => IsOfItem || Form == VariableForm.Dictionary;

    public string ReadOn(string owner) => Read.Replace("{0}", owner);

    public string WriteOn(string owner, string value) => Write.Replace("{0}", owner).Replace("{1}", value);

    public string BlankOn(string owner, string value) => Blank.Replace("{0}", owner).Replace("{1}", value);
}
