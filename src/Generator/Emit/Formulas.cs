using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>Knows what in a program is arithmetic on constants and indexes alone, and so has an exact value: 1.0 / (i + 1).</summary>
internal sealed class Formulas
{
    private readonly HashSet<int> locals = [];
    private readonly Dictionary<int, Datum> definitions = [];

    public Formulas(IEnumerable<Statement> program)
    {
        List<(Local Local, Datum Value)> values = [];
        HashSet<int> changed = [];
        foreach (object node in Walk.All(program))
        {
            switch (node)
            {
                case For loop:
                    locals.Add(loop.Index.Id);
                    break;
                case Let let:
                    values.Add((let.Local, definitions[let.Local.Id] = let.Value ?? new Literal(let.Local.Type, 0)));
                    locals.UnionWith(let.Local.Type.IsPlain ? [let.Local.Id] : []);
                    break;
                case Assign assign:
                    values.Add((assign.Local, assign.Value));
                    changed.Add(assign.Local.Id);
                    break;
                case Access access:
                    values.AddRange(access.Written.Select(local => (local, (Datum)access)));
                    changed.UnionWith(access.Written.Select(static local => local.Id));
                    break;
            }
        }

        foreach (int local in changed)
            definitions.Remove(local);
        for (int before = -1; before != locals.Count;)
        {
            before = locals.Count;
            locals.ExceptWith(values.Where(value => locals.Contains(value.Local.Id) && !Includes(value.Value)).Select(static value => value.Local.Id));
        }
    }

    public bool Includes(Datum datum) => datum switch
    {
        Literal => true,
        Local local => locals.Contains(local.Id),
        Cast { Type.Code: "float" or "decimal", Operand.Type.Kind: DataKind.Real } or Binary { Operator: "%", Type.Kind: DataKind.Real } => false,
        Assumed assumed => assumed.Type.Kind == DataKind.Integer,
        DataSum or Binary or Unary or Cast or Choice or Table or Pick => Walk.Children(datum).All(part => Includes((Datum)part)),
        _ => false,
    };

    /// <summary>The value of a local that never changes.</summary>
    public Datum? DefinitionOf(Local local) => definitions.TryGetValue(local.Id, out Datum? value) ? value : null;
}
