using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>Names for locals that hide neither each other nor a parameter of the model's primary constructor.</summary>
internal sealed class NameScope(ModelType type)
{
    private readonly HashSet<string> taken = [.. type.TakenNames];

    public string Take(string wanted)
    {
        string name = wanted;
        for (int suffix = 2; !taken.Add(name); suffix++)
            name = wanted + CodeWriter.Number(suffix);
        return CodeWriter.Identifier(name);
    }

    public void Release(string name) => taken.Remove(name.TrimStart('@'));
}
