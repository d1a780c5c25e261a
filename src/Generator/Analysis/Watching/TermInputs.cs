using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>The data that a loader compares with that of the load before.</summary>
/// <param name="Shapes">The inputs that decide which rows and terms there are.</param>
/// <param name="Coefficients">The other inputs of the rows' terms.</param>
/// <param name="HasCostShape">Whether the shapes also decide which terms the one objective has.</param>
/// <param name="HasKeyedColumns">Whether some variable's columns are found by looking up keys or items.</param>
internal sealed record WatchedData(IReadOnlyList<InputPath> Shapes, IReadOnlyList<InputPath> Coefficients, bool HasCostShape, bool HasKeyedColumns);

/// <summary>
/// Finds all the data that the terms of a model's rows, and the rows' number and order, can depend on. While that data is the same,
/// a loader need only work out the limits. It is found only where it is stored in members, arrays and lists, which are quick to compare.
/// </summary>
internal sealed class TermInputs
{
    private readonly List<InputPath> found;
    private readonly ILookup<int, Datum?> values;
    private readonly HashSet<int> followed = [];
    private readonly Stack<Datum> open = [];

    private TermInputs(List<InputPath> found, Statement[] statements)
    {
        this.found = found;
        values = statements.Where(static statement => statement is Let or Assign)
            .ToLookup(static statement => Walk.TargetOf(statement)!.Id, static statement => statement is Let let ? let.Value : ((Assign)statement).Value);
    }

    /// <summary>Null if the terms may depend on anything else.</summary>
    public static WatchedData? Of(Model model)
    {
        bool hasKeyedColumns = model.Variables.Any(static variable => variable.IsKeyed);
        if (model.MayBeCopied || model.Constraints.Count == 0 || Walk.All(model.Members.SelectMany(static member => member.Body)).Any(IsBeyondSight) || (hasKeyedColumns && !KeysStayPut(model)))
            return null;

        List<InputPath> found = [];
        IEnumerable<Datum> sizes = model.Variables.SelectMany(static variable => variable.SizedBy).OfType<Datum>();
        if (!new TermInputs(found, []).TryFollow(sizes) || !model.Constraints.All(constraint => IsStreamed(constraint) && TryAdd(constraint, ShapingData, found)))
            return null;

        // An objective's keys may add columns, so its shape must be watched too.
        bool hasCostShape = model.Objectives is [var objective] && (hasKeyedColumns ? IsStreamed(objective) && TryAdd(objective, ShapingData, found) : TryAddCounts(objective, found));
        if (hasKeyedColumns && model.Objectives.Count > 0 && !hasCostShape)
            return null;

        int shapes = found.Count;
        return model.Constraints.All(constraint => TryAdd(constraint, Factors, found)) ? new([.. found.Take(shapes)], [.. found.Skip(shapes)], hasCostShape, hasKeyedColumns) : null;
    }

    /// <summary>Whether the same keys, met in the same order, are sure to give the same columns.</summary>
    private static bool KeysStayPut(Model model) => model.Members.All(static member => member.ReadsKeysOf.Count == 0 && !Walk.All(member.Body).OfType<ColumnSet>().Any())
        && model.Variables.All(static variable => variable is not ({ Form: VariableForm.ItemArray } or { Form: VariableForm.Dictionary, HasSteadyKeys: false }));

    /// <summary>The user's own code may change any data, and an extremum adds columns and rows of its own.</summary>
    private static bool IsBeyondSight(object node) => node is Access { HasEffect: true } or Access { Written.Count: > 0 } or Run { Throws: false } or NewExtremum or TruthValue or MayHold or Product;

    private static bool IsStreamed(ModelMember member)
    {
        static bool IsPlain(Statement statement) => statement is Let or Assign or Accumulate or If or For or Block or Exit or Indexed or Run or Goal or Comparison { Target: null } or Ranged { Target: null };

        if (!Walk.Statements(member.Body).All(IsPlain))
            return false;
        var streaming = new Streaming(member.Body);
        return !Walk.All(member.Body).OfType<Local>().Any(local => local.Type.HoldsVariables && streaming.Of(local) is null && !streaming.IsColumn(local));
    }

    private static bool TryAdd(ModelMember member, Func<object, IEnumerable<Datum>> dataOf, List<InputPath> found) =>
        new TermInputs(found, [.. Walk.Statements(member.Body)]).TryFollow(Walk.All(member.Body).SelectMany(dataOf));

    /// <summary>An objective's shape is watched only if that adds nothing but counts. Other data may change at every solve, and would then have all the rows loaded again.</summary>
    private static bool TryAddCounts(ModelMember objective, List<InputPath> found)
    {
        List<InputPath> more = [.. found];
        if (!IsStreamed(objective) || !TryAdd(objective, ShapingData, more) || more.Skip(found.Count).Any(static input => input.Type.Code != "int" || input.FirstItemAfter(null) is not null))
            return false;
        found.AddRange([.. more.Skip(found.Count)]);
        return true;
    }

    private static IEnumerable<Datum> ShapingData(object node) => node switch
    {
        If branch => [branch.Condition],
        For loop => [loop.From, loop.To],
        Indexed indexed => [indexed.Level.Index],
        VariableTerm term => term.Indexes,
        _ => [],
    };

    private static IEnumerable<Datum> Factors(object node) => node is Scaled scaled ? [scaled.Factor] : [];

    private bool TryFollow(IEnumerable<Datum> data)
    {
        Follow(data);
        while (open.Count > 0)
        {
            if (!TryFollow(open.Pop()))
                return false;
        }

        return true;
    }

    private bool TryFollow(Datum datum) => datum switch
    {
        Literal => true,
        Local local => !followed.Add(local.Id) || Follow(values[local.Id].OfType<Datum>()),
        DataSum or Binary or Unary or Cast or Choice or Table or Pick or Assumed => Follow(Walk.Children(datum).Cast<Datum>()),
        Access access when PathOf(access) is { } path => path is { HoldsNumbers: false, Type.Code: not "dynamic" } && Add(path, access),
        Access { Form: AccessForm.Element } access => PathOf(access.Arguments[0]) is { HoldsNumbers: true } numbers && Add(numbers, access.Arguments[0]) && Follow(access.Arguments.Skip(1)),
        Access { Form: AccessForm.MathFunction or AccessForm.Value } access => Follow(access.Arguments),
        _ => false,
    };

    private InputPath? PathOf(Datum datum) => Origin(datum) switch
    {
        Access { Arguments.Count: 0, Form: AccessForm.OwnMember } own => new(null, own.Code, own.Type),

        // The test for null that guards a member would unwrap a nullable value, and lets pass an immutable array that has no length.
        Access { Code: "{0}.Value" or "{0}.HasValue" } => null,
        Access { Arguments.Count: 1 } member when member.Arguments[0].Type.Code.StartsWith("global::System.Collections.Immutable.", StringComparison.Ordinal) => null,
        Access { Arguments.Count: 1, Form: AccessForm.Member } member when PathOf(member.Arguments[0]) is { } owner => new(owner, member.Code, member.Type),
        Access { Code: InputPath.EachItem } item when PathOf(item.Arguments[0]) is { HoldsItems: true } list => new(list, item.Code, item.Type),
        _ => null,
    };

    private Datum Origin(Datum datum) => datum switch
    {
        Assumed assumed => Origin(assumed.Actual),
        Local local when values[local.Id].ToArray() is [{ } only] => Origin(only),
        _ => datum,
    };

    private bool Follow(IEnumerable<Datum> data)
    {
        foreach (Datum datum in data)
            open.Push(datum);
        return true;
    }

    /// <summary>Adds the path of a datum, and follows the indexes on the way to it.</summary>
    private bool Add(InputPath path, Datum datum)
    {
        if (!found.Contains(path))
            found.Add(path);
        for (var step = (Access)Origin(datum); step.Arguments.Count > 0; step = (Access)Origin(step.Arguments[0]))
            Follow(step.Arguments.Skip(1));
        return true;
    }
}
