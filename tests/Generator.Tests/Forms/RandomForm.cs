namespace SimplexGen.Generator.Tests.Forms;

/// <summary>What a random model's sizes may come from.</summary>
public enum Reach
{
    Constant,
    Data,
    Keyed,
}

/// <summary>
/// Nests the forms of the language at random, over the members of model.txt. Every number is a small multiple of a power of two,
/// so that C# and exact arithmetic agree even on a limit. A curvature of 1 allows what is convex, -1 what is concave, and 0 neither.
/// </summary>
internal sealed class RandomForm(int seed, Reach reach)
{
    private readonly Random random = new(seed);
    private readonly List<string> helpers = [];
    private int names;

    public FormModel Write()
    {
        (string objective, string constraint) = (Linear(new Scope(3), 1), Constraint(new Scope(2)));
        return new FormModel($"double Goal => {objective};", $"{constraint}\n{string.Join('\n', helpers)}", reach == Reach.Keyed);
    }

    private string Pick(params Func<string>[] forms) => forms[random.Next(forms.Length)]();

    private string Pick(string[] texts) => texts[random.Next(texts.Length)];

    private string Name(string stem) => $"{stem}{names++}";

    private string Index(Scope scope) => scope.Indexes.Length == 0 || random.Next(4) == 0 ? Pick(["0", "1", "2"]) : Pick(["{0}", "{0}", "2 - {0}", "({0} + 1) % 3"]).Replace("{0}", Pick(scope.Indexes), StringComparison.Ordinal);

    private string Positive(Scope scope) => Pick(
        () => Pick(["2", "0.5", "1.25", "Real", "Whole", "Rate", "(Maybe ?? 2)"]),
        () => $"Weights[{Index(scope)}]",
        () => $"({Index(scope)} + 1) * 0.5",
        () => Pick([$"Sites[{Index(scope)}].Rent", "Stock[\"rye\"]", $"Counted({Index(scope)})", $"Weights.Where(w => w > {Index(scope)}).Sum()"]));

    private string Condition(Scope scope) => Pick(
        () => Pick(["Yes", "!Yes", "Now is Shift.Late", "Limit > 8"]),
        () => $"{Index(scope)} {Pick(["==", "!=", "<", ">="])} Whole / 2",
        () => scope.Indexes.Length == 0 ? "Real > 1" : $"{Pick(scope.Indexes)} {Pick(["is 0 or 2", "> 0", "% 2 == 0"])}",
        () => $"(Yes {Pick(["&&", "||"])} Counted({Index(scope)}) > 1)");

    private string Variable(Scope scope) => Pick(
    [
        "X", "Inherited", $"V[{Index(scope)}]", $"V[^({Index(scope)} + 1)]", $"Grid[1, {Index(scope)}]", $"Rows[1][({Index(scope)}) / 2]", .. scope.Terms, .. scope.Terms,
        .. reach == Reach.Keyed ? [$"Line[{Index(scope)}]", "Buy[\"Rye\"]", $"Staff[(Sites[{Index(scope)}], Now)]", $"Pipes[{Index(scope)}].Cost", $"Pipes[{Index(scope)}].Hourly[1]"] : (string[])[],
    ]);

    /// <summary>A sequence of indexes from 0 to 2, which is never empty.</summary>
    private string Indexes(Scope scope) => Pick(
    [
        "Enumerable.Range(0, 3)", "new[] { 2, 0 }", "Enumerable.Range(0, 3).Skip(1)", $"Enumerable.Range(0, {Index(scope)} + 1)", "Enum.GetValues<Shift>().Select(shift => (int)shift)",
        .. reach == Reach.Constant ? [] : (string[])["Sites.Select(site => site.Zone)", "Picks.Select(pick => pick - 1)", "Legs.Select(leg => leg.From).Distinct()", "Stock.Values.Select(count => count - 1).Order()"],
    ]);

    /// <summary>A sequence of linear terms, which is never empty.</summary>
    private string Terms(Scope scope)
    {
        (string item, string index, Scope inner) = (Name("v"), Name("i"), scope.Deeper);
        return scope.Depth <= 0
            ? Pick(["V", "V[1..]", "Rows[1]", "Grid.Cast<double>()", "Rows.SelectMany(row => row)", .. reach == Reach.Keyed ? ["Line", "Buy.Values", "Pipes.Select(pipe => pipe.Flow)", "Staff.Where(item => item.Key.Shift == Now).Select(item => item.Value)"] : (string[])[]])
            : Pick(
                () => $"{Indexes(scope)}.Select({index} => {Linear(inner.WithIndex(index), 0)})",
                () => $"{Terms(inner)}.Take(3).Select(({item}, {index}) => {Linear(inner.WithIndex(index).WithTerm(item), 0)})",
                () => $"(from {index} in {Indexes(scope)} let {item} = {Variable(scope.WithIndex(index))} select {Linear(inner.WithIndex(index).WithTerm(item), 0)})",
                () => $"{Terms(inner)}.Zip(Weights, ({item}, {index}) => {index} * {item})",
                () => $"{Terms(inner)}.Concat({Terms(inner)})",
                () => $"{Terms(inner)}.{Pick(["ToArray()", "ToList()", $"Append({Variable(scope)})"])}",
                () => Helper("IEnumerable<double>", scope, own => $"{{ yield return {Linear(own, 0)}; {Loop(own, turn => $"if ({Condition(turn)}) yield return {Linear(turn, 0)};")} }}"));
    }

    private string Linear(Scope scope, int curvature)
    {
        (string item, string index, Scope inner) = (Name("v"), Name("i"), scope.Deeper);
        return scope.Depth <= 0 ? Variable(scope) : Pick(
            () => $"({Linear(inner, curvature)} + {Linear(inner, curvature)})",
            () => $"({Linear(inner, curvature)} - {Linear(inner, -curvature)} + {Positive(scope)})",
            () => $"({Positive(scope)} * {Linear(inner, curvature)} / 2)",
            () => $"({Condition(scope)} ? {Linear(inner, curvature)} : {Pick(() => Positive(scope), () => Linear(inner, curvature))})",
            () => $"(({Index(scope)}) switch {{ _ when {Condition(scope)} => {Linear(inner, curvature)}, _ => {Variable(scope)} }})",
            () => $"{Indexes(scope)}.Where({index} => {Condition(scope.WithIndex(index))}).{Pick(["Sum", "Over"])}({index} => {Linear(inner.WithIndex(index), curvature)})",
            () => $"{Terms(inner)}.{Pick(["Sum()", "First()", "Last()", "Skip(1).Sum()", "Inner(Weights)", $"Aggregate(1.0, ({index}, {item}) => {item} - 0.5 * {index})"])}",
            () => curvature == 0 ? Variable(scope) : Extremum(inner, curvature),
            () => Helper("double", scope, own => $"=> {Linear(own, curvature)};"),
            () => Helper("double", scope, own => Body(own, curvature)));
    }

    private string Extremum(Scope scope, int curvature) => Pick(
        () => $"({(curvature > 0 ? "" : "-")}Math.Abs({Linear(scope, 0)} - 2))",
        () => $"Math.{(curvature > 0 ? "Max" : "Min")}({Linear(scope, curvature)}, {Linear(scope, curvature)})",
        () => $"{Terms(scope)}.{(curvature > 0 ? "Max" : "Min")}()");

    private string Body(Scope scope, int curvature)
    {
        string total = Name("total"), local = Name("local");
        string Step(Scope own) => Pick(
            () => $"{total} += {Linear(own, curvature)};",
            () => $"{total} = 0.5 * {total} - {Linear(own, -curvature)};",
            () => $"if ({Condition(own)}) {total} = {Linear(own, curvature)}; else {total} *= {Positive(own)};",
            () => $"if ({Condition(own)}) return {total} + {Variable(own)};");

        scope = scope.WithTerm(local);
        string loop = Loop(scope, turn => $"if ({Condition(turn)}) {Pick(["continue", "continue", "break"])}; {Step(turn)}");
        return $"{{ var {local} = {Variable(scope with { Terms = ["term"] })} + 1; double {total} = {Pick(["0", local])}; {Step(scope)} {loop} return {total}; }}";
    }

    private string Loop(Scope scope, Func<Scope, string> body)
    {
        string index = Name("i");
        return Pick([$"for (int {index} = 0; {index} < 3; {index}++)", $"for (int {index} = 2; {index} > 0; {index}--)", $"foreach (int {index} in {Indexes(scope)})"]) + $" {{ {body(scope.WithIndex(index))} }}";
    }

    /// <summary>Declares a helper that takes an index and a term, and gives a call of it.</summary>
    private string Helper(string type, Scope scope, Func<Scope, string> body)
    {
        string name = Name("Helper");
        helpers.Add($"{type} {name}(int index, double term) {body(new Scope(scope.Depth - 1) { Indexes = ["index"], Terms = ["term"] })}");
        return $"{name}({Index(scope)}, {Variable(scope)})";
    }

    private string Truth(Scope scope)
    {
        (string item, string index, Scope inner) = (Name("v"), Name("i"), scope.Deeper);
        Func<string>[] rows = [() => $"{Linear(scope, 1)} + X <= Limit", () => $"{Linear(scope, -1)} >= X - Limit", () => $"!({Linear(scope, 1)} + X > Limit)", () => $"{Linear(scope, 0)} + X is >= -4 and <= 12"];
        return scope.Depth <= 0 ? Pick(rows) : Pick(
        [
            .. rows,
            () => $"({Truth(inner)} && {Truth(inner)})",
            () => $"({Condition(scope)} || {Truth(inner)})",
            () => $"({Condition(scope)} ? {Truth(inner)} : {Truth(inner)})",
            () => $"{Indexes(scope)}.All({index} => {Truth(inner.WithIndex(index))})",
            () => $"{Terms(inner)}.All({item} => {Truth(inner.WithTerm(item))})",
            () => Helper("bool", scope, own => $"{{ {Loop(own, turn => $"if (!({Truth(turn)})) return false;")} return {Truth(own)}; }}"),
        ]);
    }

    private string Constraint(Scope scope) => Pick(
        () => $"bool C => {Truth(scope)};",
        () => $"IEnumerable<bool> C => {Indexes(scope)}.Select(outer => {Truth(scope.WithIndex("outer"))});",
        () => $"IEnumerable<bool> C() {{ yield return {Truth(scope)}; {Loop(scope, turn => $"if ({Condition(turn)}) continue; yield return {Truth(turn)};")} }}");

    /// <summary>How much deeper forms may nest, and the indexes and linear terms that have names here.</summary>
    private sealed record Scope(int Depth)
    {
        public string[] Indexes { get; init; } = [];

        public string[] Terms { get; init; } = [];

        public Scope Deeper => this with { Depth = Depth - 1 };

        public Scope WithIndex(string name) => this with { Indexes = [.. Indexes, name] };

        public Scope WithTerm(string name) => this with { Terms = [.. Terms, name] };
    }
}
