using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes an objective's program so that it gives new coefficients to the terms that it last loaded, and looks up no key.</summary>
internal sealed class RenewalEmitter(CodeWriter code, Model model, NameScope names, RoundedPrinter data, ColumnsEmitter columns, PlanEmitter plan, string loader, ModelMember member)
    : TermEmitter(code, model, names, data, columns, plan, loader, member, 0)
{
    private readonly Model model = model;

    protected override bool Reserves => false;

    protected override string ColumnOf(VariableTerm term) => model.Variables[term.Variable].IsKeyed ? "default" : base.ColumnOf(term);

    protected override void WriteTerm(string factor, LinearNode term) => Code.Verbatim($"{Terms}.Renew({factor});");
}
