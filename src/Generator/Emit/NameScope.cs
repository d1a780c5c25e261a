using Microsoft.CodeAnalysis.CSharp;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>Names for locals that hide neither each other, nor a parameter of the model's primary constructor, nor a name in copied code.</summary>
internal sealed class NameScope(Model model)
{
    private readonly HashSet<string> taken = [.. model.Type.TakenNames, .. model.Support.ReservedNames, "_", "var", "dynamic"];
    private readonly Dictionary<string, int> suffixes = [];

    public string Take(string wanted)
    {
        wanted = SyntaxFacts.IsValidIdentifier(wanted) ? char.ToLowerInvariant(wanted[0]) + wanted[1..] : "item";
        string name = wanted;
        for (int suffix = suffixes.TryGetValue(wanted, out int last) ? last : 2; IsKeyword(name) || !taken.Add(name); suffixes[wanted] = suffix++)
            name = wanted + CodeWriter.Number(suffix);
        return name;
    }

    public void Release(string name)
    {
        taken.Remove(name);
        suffixes.Clear();
    }

    /// <summary>Releases every name that <paramref name="write"/> takes.</summary>
    public void Within(Action write)
    {
        string[] outside = [.. taken];
        write();
        taken.IntersectWith(outside);
        suffixes.Clear();
    }

    /// <summary>A local may end up inside a copied query, where contextual keywords are reserved.</summary>
    private static bool IsKeyword(string name) => SyntaxFacts.GetKeywordKind(name) != default || SyntaxFacts.GetContextualKeywordKind(name) != default;
}
