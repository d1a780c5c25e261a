namespace SimplexGen.Generator.Tests.Forms;

/// <summary>Each way of writing a member means what its C# does, unrolled or loaded, and on both engines.</summary>
public class FormTests
{
    private static readonly string[] Objectives = Lines("objectives.txt"), Constraints = Lines("constraints.txt");

    private static readonly Lazy<(FormModel Model, bool IsUnrolled, string? Fault)[]> Listed = new(static () => FormModel.Check(
        [.. Objectives.SelectMany(static form => FormModel.Of(form, null)), .. Constraints.SelectMany(static form => FormModel.Of(null, form))]));

    public static TheoryData<string> Forms => [.. Objectives, .. Constraints];

    [Theory]
    [MemberData(nameof(Forms))]
    public void AListedFormMeansWhatItsCSharpDoes(string form) =>
        Assert.Null(Assert.Single(Listed.Value.Where(result => (result.Model.Objective ?? result.Model.Constraint) == form).Select(static result => result.Fault).Distinct()));

    [Theory]
    [InlineData("for (int i = 0; i < N; i++) total +=")]
    [InlineData("Enum.GetValues<Shift>().Sum(shift => shift switch")]
    [InlineData("Terms().Sum()")]
    [InlineData("Level(3)")]
    [InlineData("Sum(N, i => Counted(i) * (V[i]")]
    [InlineData("Math.Abs(X - Y) + Math.Max")]
    [InlineData("yield return X <= 3;")]
    public void WhatTheCompilerCanCountIsUnrolled(string part) =>
        Assert.True(Listed.Value.Single(result => result.Model is { IsKeyed: false, IsListed: false } && (result.Model.Objective ?? result.Model.Constraint)!.Contains(part, StringComparison.Ordinal)).IsUnrolled);

    [Theory]
    [InlineData(Reach.Constant)]
    [InlineData(Reach.Data)]
    [InlineData(Reach.Keyed)]
    public void RandomFormsMeanWhatTheirCSharpDoes(Reach reach)
    {
        var results = Enumerable.Range(0, Soak.Factor)
            .SelectMany(round => FormModel.Check([.. Enumerable.Range(30 * round, 30).Select(seed => new RandomForm((3 * seed) + (int)reach, reach).Write())]))
            .ToArray();

        var wrong = results.Where(static result => result.Fault is not null).OrderBy(static result => result.Model.ToString().Length).ToArray();
        Assert.True(wrong.Length == 0, $"{wrong.Length} of {results.Length} are wrong. {string.Join("\n\n", wrong.Take(5))}");
        Assert.True(reach != Reach.Constant || 2 * results.Count(static result => result.IsUnrolled) > results.Length, "Most models of constant size should be unrolled.");
    }

    [Fact]
    public void RandomFormsMeanTheSameWhenTheirTermsAreKept()
    {
        FormModel Listing(int seed) => new RandomForm(seed, Reach.Constant).Write() with { Objective = "double Goal => X;", IsListed = true };

        var results = Enumerable.Range(0, Soak.Factor).SelectMany(round => FormModel.Check([.. Enumerable.Range(30 * round, 30).Select(Listing)]));
        Assert.Empty(results.Where(static result => result.Fault is not null).Take(5));
    }

    private static string[] Lines(string file) => Repository.Read("tests/Generator.Tests/Forms/" + file).Split('\n', StringSplitOptions.RemoveEmptyEntries);
}
