using Microsoft.CodeAnalysis;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

// What a member marked [Variable] is as a value: a term, or a sequence of terms.
internal sealed partial class Translator
{
    /// <summary>The dictionary variables whose keys the current member reads.</summary>
    public SortedSet<int> KeysRead { get; } = [];

    /// <param name="index">The variable's position, or -1 if its declaration is faulty.</param>
    /// <param name="item">The object that holds it, unless the model does.</param>
    /// <param name="reference">Where it is used.</param>
    private Node VariableOf(int index, Datum? item, IOperation reference)
    {
        if (index < 0)
            throw new ModelFaultException(null);

        while (item is Cast widened && context.Types.SymbolOf(widened.Type)?.TypeKind == TypeKind.Interface)
            item = widened.Operand;

        ModelVariable variable = context.Variables[index];
        Site site = context.SiteOf(reference.Syntax);
        if (variable.Form is VariableForm.Scalar or VariableForm.Item)
            return Typed(new(index, item is null ? [] : (Datum[])[item], site));

        DataType type = context.Types.Of(Variables.TypeOf(index));
        Datum[] prefix = item is null ? [] : [Program.Fix(item, "item")];
        var storage = item is null ? new Access(type, variable.ReadOn("this"), variable.Name, default) : new Access(type, variable.Read, "{0}." + variable.Name, prefix);
        Datum Length(int dimension, string measure) => variable.Lengths.ElementAtOrDefault(dimension) as Assumed ?? (Datum)Access.Of(DataType.Int, measure, storage);

        return variable.Form switch
        {
            VariableForm.Dictionary => OverKeys(index, storage, site),
            VariableForm.Jagged => OverRows(index, storage, Length(0, "{0}.Length"), site),
            VariableForm.Array when variable.Lengths.Count > 1 =>
                OverGrid([.. variable.Lengths.Select((_, dimension) => Length(dimension, FormattableString.Invariant($"{{0}}.GetLength({dimension})")))], indexes => Typed(new(index, indexes, site))) with
                {
                    Element = (indexes, syntax) => Typed(new(index, indexes, context.SiteOf(syntax))),
                    Storage = () => storage,
                },
            _ => OverTerms(index, prefix, storage, Length(0, variable.Form == VariableForm.List ? "{0}.Count" : "{0}.Length"), site),
        };
    }

    private Node Typed(VariableTerm term) => context.Variables[term.Variable].Type == DataType.Boolean ? new Indicator(term) : term;

    private Sequence OverTerms(int variable, Datum[] prefix, Datum storage, Datum count, Site site) =>
        Listed(() => count, position => new Item(Typed(new(variable, (Datum[])[.. prefix, position], site)), new Level(position))) with
        {
            Element = (indexes, syntax) => Typed(new(variable, (Datum[])[.. prefix, .. indexes], context.SiteOf(syntax))),
            Storage = () => storage,
        };

    private Sequence OverRows(int variable, Access storage, Datum count, Site site)
    {
        Datum[] guesses = [.. context.Variables[variable].Lengths.Skip(1).OfType<Assumed>().Select(static length => length.Guess)];
        Sequence Row(Datum index, Site where)
        {
            index = Program.Fix(index, "row");
            Access row = Access.Of(context.Types.ItemOf(storage.Type)!, "{0}[{1}]", storage, index), length = Access.Of(DataType.Int, "{0}.Length", row);
            Datum guess = new Pick(new Table(DataType.Inferred, DataType.Int, guesses), index, where);
            return OverTerms(variable, [index], row, guesses.Length == 0 ? length : new Assumed(length, guess, MayChange: true), where);
        }

        return Listed(() => count, position => new Item(Row(position, site), new Level(position))) with
        {
            Element = (indexes, syntax) => Row(indexes[0], context.SiteOf(syntax)),
            Storage = () => storage,
        };
    }

    private Sequence OverKeys(int variable, Access storage, Site site)
    {
        var dictionary = (INamedTypeSymbol)Variables.TypeOf(variable);
        ITypeSymbol pair = context.Types.PairOf(dictionary.TypeArguments[0], dictionary.TypeArguments[1]);
        T Observed<T>(T keys)
        {
            KeysRead.Add(variable);
            return keys;
        }

        Item ItemAt(Datum position)
        {
            var key = new Access(context.Types.Of(dictionary.TypeArguments[0]), "{0}.KeyAt({1})", "key", (Datum[])[new ColumnSet(variable), position]);
            Node term = Typed(new(variable, (Datum[])[position], site, IsByPosition: true));
            return new Item(new Composite(pair, [("Key", key), ("Value", term)]), new Level(position, key, IsKeyed: true));
        }

        return Listed(() => Observed(Access.Of(DataType.Int, "{0}.Count", storage)), ItemAt) with
        {
            Element = (indexes, syntax) => Typed(new(variable, indexes, context.SiteOf(syntax))),
            Contains = key => Observed(Access.Of(DataType.Boolean, "{0}.ContainsKey({1})", storage, key)),
            Storage = () => Observed(storage),
        };
    }
}
