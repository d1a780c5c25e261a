using System.Text.RegularExpressions;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>Each input is a chain of members, from the model or a class on, that ends in a number or a collection of them.</summary>
/// <param name="Shapes">The inputs that decide which rows and terms there are.</param>
/// <param name="Coefficients">The other inputs of the rows' terms.</param>
/// <param name="HasCostShape">Whether the shapes also decide which terms the one objective has.</param>
internal sealed record WatchedData(IReadOnlyList<Access> Shapes, IReadOnlyList<Access> Coefficients, bool HasCostShape);

/// <summary>
/// Finds all the data that the terms of a model's rows, and the rows' number and order, can depend on. While that data is the same,
/// a loader need only work out the limits. It is found only where it is plain numbers and arrays of them, which are quick to compare.
/// </summary>
internal sealed class TermInputs
{
    private const string Element = "(double|float|int|long|bool)";

    private static readonly Regex OwnMember = new(@"^(this\.|global::[\w.]+\.)?@?\w+$");

    /// <summary>The test for null that guards a member would unwrap a nullable value.</summary>
    private static readonly Regex Member = new(@"^\{0\}\.(GetLength\(\d\)|(?!(Has)?Value$)@?\w+)$");

    private static readonly Regex Indexer = new(@"^\{0\}\[\{1\}(, \{\d\})*\]$");
    private static readonly Regex MathFunction = new(@"^global::System\.Math\.\w+\((\{\d\}(, )?)+\)$");
    private static readonly Regex Numbers = new(@$"^({Element}(\[,?,?\]|\[\]\[\])|global::System\.Collections\.Generic\.List<{Element}>)$");

    private readonly List<Access> found;
    private readonly ILookup<int, Datum?> values;
    private readonly HashSet<int> followed = [];
    private readonly Stack<Datum> open = [];

    private TermInputs(List<Access> found, Statement[] statements)
    {
        this.found = found;
        values = statements.Where(static statement => statement is Let or Assign)
            .ToLookup(static statement => Walk.TargetOf(statement)!.Id, static statement => statement is Let let ? let.Value : ((Assign)statement).Value);
    }

    /// <summary>Null if the terms may depend on anything else.</summary>
    public static WatchedData? Of(Model model)
    {
        bool hasPlainColumns = model.Variables.All(static variable => variable.Form is VariableForm.Scalar or VariableForm.Array or VariableForm.List or VariableForm.Jagged);
        if (!hasPlainColumns || model.MayBeCopied || model.Constraints.Count == 0 || Walk.All(model.Members.SelectMany(static member => member.Body)).Any(IsBeyondSight))
            return null;

        List<Access> found = [];
        IEnumerable<Datum> sizes = model.Variables.SelectMany(static variable => variable.SizedBy).OfType<Datum>();
        if (!new TermInputs(found, []).TryFollow(sizes) || !model.Constraints.All(constraint => IsStreamed(constraint) && TryAdd(constraint, ShapingData, found)))
            return null;

        bool hasCostShape = model.Objectives.Count == 1 && TryAddCounts(model.Objectives[0], found);
        int shapes = found.Count;
        return model.Constraints.All(constraint => TryAdd(constraint, Factors, found)) ? new([.. found.Take(shapes)], [.. found.Skip(shapes)], hasCostShape) : null;
    }

    /// <summary>The user's own code may change any data, and an extremum adds columns and rows of its own.</summary>
    private static bool IsBeyondSight(object node) => node is Access { HasEffect: true } or Access { Written.Count: > 0 } or Run { Throws: false } or NewExtremum or TruthValue or Product;

    private static bool IsStreamed(ModelMember member)
    {
        static bool IsPlain(Statement statement) => statement is Let or Assign or Accumulate or If or For or Block or Exit or Indexed or Run or Goal or Comparison { Target: null } or Ranged { Target: null };

        if (!Walk.Statements(member.Body).All(IsPlain))
            return false;
        var streaming = new Streaming(member.Body);
        return !Walk.All(member.Body).OfType<Local>().Any(local => local.Type.HoldsVariables && streaming.Of(local) is null && !streaming.IsColumn(local));
    }

    private static bool TryAdd(ModelMember member, Func<object, IEnumerable<Datum>> dataOf, List<Access> found) =>
        new TermInputs(found, [.. Walk.Statements(member.Body)]).TryFollow(Walk.All(member.Body).SelectMany(dataOf));

    /// <summary>An objective's shape is watched only if that adds nothing but counts. Other data may change at every solve, and would then have all the rows loaded again.</summary>
    private static bool TryAddCounts(ModelMember objective, List<Access> found)
    {
        List<Access> more = [.. found];
        if (!IsStreamed(objective) || !TryAdd(objective, ShapingData, more) || more.Skip(found.Count).Any(static input => input.Type.Code != "int"))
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

    private static bool IsComparedAsNumber(DataType type) => type.Code is "double" or "float" or "bool" or "long" or "int" or "uint" or "short" or "ushort" or "byte" or "sbyte";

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
        Access access when ChainOf(access) is { } chain => IsComparedAsNumber(chain.Type) && Add(chain),
        Access access when Indexer.IsMatch(access.Code) || access.Code == "{0}.Length" => TryAddItems(access.Arguments[0]) && Follow(access.Arguments.Skip(1)),
        Access access => MathFunction.IsMatch(access.Code) && Follow(access.Arguments),
        _ => false,
    };

    /// <summary>For a collection of numbers, or a row of one.</summary>
    private bool TryAddItems(Datum collection)
    {
        if (Origin(collection) is Access { Code: "{0}[{1}]" } row)
            return TryAddItems(row.Arguments[0]) && Follow([row.Arguments[1]]);
        return ChainOf(collection) is { } chain && Numbers.IsMatch(chain.Type.Code) && Add(chain);
    }

    private Access? ChainOf(Datum datum) => Origin(datum) switch
    {
        Access { Arguments.Count: 0 } own when OwnMember.IsMatch(own.Code) => own,
        Access { Arguments.Count: 1 } member when Member.IsMatch(member.Code) && ChainOf(member.Arguments[0]) is { } owner => member with { Arguments = (Datum[])[owner] },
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

    private bool Add(Access chain)
    {
        static bool AreSame(Access left, Access right) => left.Code == right.Code && (left.Arguments.Count == 0 || AreSame((Access)left.Arguments[0], (Access)right.Arguments[0]));

        if (!found.Exists(known => AreSame(known, chain)))
            found.Add(chain);
        return true;
    }
}
