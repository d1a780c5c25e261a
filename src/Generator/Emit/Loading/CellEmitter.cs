using SimplexGen.Generator.Analysis;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes one member's program so that it refills the cells of its terms. A constraint's limits and keys are left to <see cref="LimitEmitter"/>.</summary>
internal sealed class CellEmitter : TermEmitter
{
    private readonly ModelMember member;

    public CellEmitter(CodeWriter code, Model model, NameScope names, RoundedPrinter data, ColumnsEmitter columns, PlanEmitter plan, string loader, ModelMember member)
        : base(code, model, names, data, columns, plan, loader, member, 0) => this.member = member;

    protected override bool Reserves => false;

    /// <summary>Terms that have gone to their cells can't be found again, to be multiplied.</summary>
    public static bool Suits(ModelMember member) => !new Streaming(member.Body).ScalesLater;

    protected override void WriteBody()
    {
        Code.Line($"var {Terms} = {Loader}.{(member is ModelObjective objective ? $"BeginCosts(isMaximum: {CodeWriter.Truth(objective.IsMaximum)})" : "BeginCells()")};");
        WriteAll(member.Body);
        if (member is ModelConstraint)
            Code.Line($"{Loader}.EndCells({Terms});");
    }

    protected override void WriteGoal(Goal goal)
    {
        string constant = Stream(goal.Value);
        Code.Verbatim($"{Loader}.EndCosts({constant});");
    }

    protected override void WriteRow(RowStatement statement)
    {
        Stream(Streaming.ValueOf(statement)!, null, false, []);
        Code.Line($"{Terms}.EndRow();");
    }
}
