using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace SimplexGen.Generator.Tests.Forms;

/// <summary>
/// An objective or a constraint, or both, set in the model of model.txt. That model pins its variables to random points, and
/// there compares the members' own values with what Solve gives and with the rows of ToProblem.
/// </summary>
/// <param name="Objective">A member named Goal, then its helpers.</param>
/// <param name="Constraint">A member named C, then its helpers.</param>
/// <param name="IsKeyed">Whether the model has the variables that can't be unrolled.</param>
/// <param name="IsListed">Whether it has a list of variables instead, and so is loaded, and may keep its terms.</param>
internal sealed partial record FormModel(string? Objective, string? Constraint, bool IsKeyed, bool IsListed = false)
{
    private static readonly string[] Template = Repository.Read("tests/Generator.Tests/Forms/model.txt").Split("// MODEL\n");

    /// <summary>The form in each model that has its variables.</summary>
    public static IEnumerable<FormModel> Of(string? objective, string? constraint)
    {
        var keyed = new FormModel(objective, constraint, IsKeyed: true);
        FormModel plain = keyed with { IsKeyed = false };
        return KeyedVariable().IsMatch(objective + constraint) ? [keyed] : constraint is null ? [plain, keyed] : [plain, plain with { IsListed = true }, keyed];
    }

    /// <summary>Compiles the models together, and gives what each finds wrong with itself.</summary>
    public static (FormModel Model, bool IsUnrolled, string? Fault)[] Check(FormModel[] models)
    {
        var compiled = new Compiled(Compiled.Parse([Template[0], .. models.Select(static (model, index) => model.Source($"Model{index}"))]), vectorBits: 128);
        Assembly assembly = compiled.Load();
        (FormModel, bool, string?) Run(FormModel model, int index)
        {
            Type type = assembly.GetType($"Model{index}")!;
            bool hasSolver = type.GetField("SimplexGenRejected", BindingFlags.NonPublic | BindingFlags.Static) is null;
            string? Check() => (string?)type.GetMethod("Check")!.Invoke(null, [new Func<object, bool>(Loading.GaveUp)]);
            string? fault = hasSolver ? Engines.Both.Select(engine => Engines.On(engine, Check)).FirstOrDefault(static found => found is not null) : string.Join('\n', new Compiled(Template[0], model.Source("Model")).Findings().Where(static found => found.Severity == DiagnosticSeverity.Error));
            return (model, type.GetField("SimplexGenCells", BindingFlags.NonPublic | BindingFlags.Instance) is not null, fault);
        }

        return [.. models.Select(Run)];
    }

    private string Source(string name)
    {
        string holds = Constraint is null ? "true" : (Constraint.Split(' ')[1] == "C()" ? "C()" : "C") + (Constraint.StartsWith("bool C", StringComparison.Ordinal) ? "" : ".All(holds => holds)");
        string members = $"[Minimize] {Objective ?? "double Goal => X;"}\n{(Constraint is null ? "" : "[Constraint] " + Constraint)}\nbool Holds() => {holds};";
        string source = Template[1].Replace("// MEMBERS", members, StringComparison.Ordinal).Replace("OUTCOMES", Objective is null ? "2" : "1", StringComparison.Ordinal);
        return (IsKeyed ? "#define KEYED\n" : IsListed ? "#define LISTED\n" : "") + ModelName().Replace(source, name);
    }

    [GeneratedRegex("Line|Buy|Staff|Pipes")]
    private static partial Regex KeyedVariable();

    [GeneratedRegex(@"\bModel\b")]
    private static partial Regex ModelName();
}
