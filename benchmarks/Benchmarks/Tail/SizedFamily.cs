using System.Reflection;
using System.Text.RegularExpressions;
using SimplexGen.Tail;

namespace SimplexGen.Benchmarks;

/// <summary>One family at one size. A solver is generated for constant sizes, so its source is compiled again.</summary>
internal sealed partial record SizedFamily(string Name, int Size, bool IsIllPosed)
{
    const string Usings = "global using System; global using System.Linq; global using static SimplexGen.Linear;";

    public static IEnumerable<SizedFamily> All =>
        from type in typeof(IFamily).Assembly.GetExportedTypes().OrderBy(type => type.Name, StringComparer.Ordinal)
        let attribute = type.GetCustomAttribute<SizesAttribute>()
        where attribute is not null
        from size in attribute.Sizes
        select new SizedFamily(type.Name, size, attribute.IsIllPosed);

    public Func<IFamily> Compile()
    {
        using var source = new StreamReader(typeof(IFamily).Assembly.GetManifestResourceStream(Name)!);
        string resized = SizeConstant().Replace(source.ReadToEnd(), $"const int Size = {Size};");
        Type type = Compiler.Load(Name + Size, resized, Usings).GetType($"{typeof(IFamily).Namespace}.{Name}")!;
        return () => (IFamily)Activator.CreateInstance(type)!;
    }

    [GeneratedRegex(@"const int Size = \d+;")]
    private static partial Regex SizeConstant();
}
