using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

// Logic is only counted, so what is unrolled of a model with integers is a relaxation of it.
internal sealed partial class Interpreter
{
    /// <summary>Whether something has been run that the data of a solve may pass over.</summary>
    private bool mayBeSkipped;

    private FormRow[] Negate(FormRow[] rows) =>
        [new([], null, null, guard, default, member.Site) { Logic = ConditionSize.OfAll(rows).Negated, Decision = Decisions.Of(rows, guard).Negated() }];

    private Literal IsPossible(Decision decision)
    {
        mayBeSkipped |= decision == Decision.MaybeByData;
        return Literal.Bool(decision != Decision.Fails);
    }

    private LinearForm ValueOf(FormRow[] rows) => Decisions.Of(rows, guard) switch
    {
        Decision.Holds => new([new FormTerm(LinearForm.Constant, Multiplier.One)]),
        Decision.Fails => new([]),
        _ => ChoiceColumn(ConditionSize.OfAll(rows).AsValue),
    };

    private LinearForm ChoiceColumn(LogicSize size)
    {
        expander.AddLogic(size);
        return new LinearForm([new FormTerm(expander.AddExtremum(new NewExtremum(IsMaximum: true, "a choice", member.Site)), Multiplier.One)]);
    }
}
