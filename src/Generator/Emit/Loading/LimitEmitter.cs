using SimplexGen.Generator.Analysis;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes one constraint's program without its terms, so that it renews the limits and the keys of rows that are loaded. Its arithmetic is that of <see cref="TermEmitter"/>, to the bit.</summary>
internal sealed class LimitEmitter : StreamEmitter
{
    private readonly ModelConstraint constraint;
    private readonly PlanEmitter plan;
    private readonly LimitSlice slice;
    private readonly string rows;

    public LimitEmitter(CodeWriter code, NameScope names, RoundedPrinter data, PlanEmitter plan, string loader, ModelConstraint constraint)
        : base(code, names, data, new Streaming(constraint.Body), loader) =>
        (this.constraint, this.plan, slice, rows) = (constraint, plan, new LimitSlice(constraint.Body, Streaming), names.Take("rows"));

    public void Write()
    {
        Code.Line($"var {rows} = {Loader}.BeginLimits();");
        WriteAll(constraint.Body);
        Code.Line($"{Loader}.EndLimits({rows});");
    }

    protected override void Write(Statement statement)
    {
        if (!slice.Contains(statement))
            return;
        if (statement is RowStatement row)
            WriteRow(row);
        else if (statement is Let or Assign or Accumulate && Walk.TargetOf(statement) is { Type.HoldsVariables: true } local)
            WriteStreamed(statement, local);
        else if (statement is If branch && !branch.Else.Any(slice.Contains))
            base.Write(branch with { Else = default });
        else
            base.Write(statement);
    }

    protected override void Stream(LinearNode node, string? scale, bool isNegated, List<string> constants)
    {
        if (slice.HasConstant(node))
            base.Stream(node, scale, isNegated, constants);
    }

    protected override string ColumnOf(VariableTerm term) => throw new InvalidOperationException("A limit has no terms.");

    protected override string Extremum(NewExtremum extremum) => throw new InvalidOperationException("A limit has no terms.");

    private void WriteRow(RowStatement statement)
    {
        string constant = Stream(Streaming.ValueOf(statement)!);
        Code.Verbatim(statement is Ranged range
            ? $"{rows}.Between({constant}, {Number(range.Lower)}, {Number(range.Upper)});"
            : $"{rows}.{((Comparison)statement).Relation}({constant});");
        int[] keyLogs = plan.LogsOfSites.Dequeue();
        for (int depth = 0; depth < Path.Count; depth++)
            WriteKey(Path[depth], keyLogs[depth]);
    }
}
