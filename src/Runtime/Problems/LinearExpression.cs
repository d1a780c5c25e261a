using System.Text;
using SimplexGen.Problems;

namespace SimplexGen;

/// <summary>An immutable sum of multiples of variables, plus a constant. Operators build larger expressions and comparisons.</summary>
public partial class LinearExpression
{
    // An operator only records "first + factor × second". Terms are merged when first read, so a long sum takes linear time.
    private readonly LinearExpression? first;
    private readonly LinearExpression? second;
    private readonly Rational factor;
    private Term[]? terms;

    private protected LinearExpression()
    {
    }

    private LinearExpression(Term[] terms, Rational constant)
    {
        this.terms = terms;
        Constant = constant;
    }

    private LinearExpression(LinearExpression? first, Rational factor, LinearExpression second)
    {
        this.first = first;
        this.factor = factor;
        this.second = second;
        Constant = (first?.Constant ?? Rational.Zero) + (factor * second.Constant);
    }

    /// <summary>The expression with no terms and no constant.</summary>
    public static LinearExpression Zero { get; } = new([], Rational.Zero);

    /// <summary>One term for each variable whose coefficient is not zero, in the order of the variables.</summary>
    public IReadOnlyList<Term> Terms => TermArray;

    /// <summary>The part that holds no variable.</summary>
    public Rational Constant { get; }

    internal Term[] TermArray => terms ??= this is Variable variable ? [new Term(variable, Rational.One)] : MergeOperands();

    /// <summary>The sum of the terms. Repeated variables are merged and zeros are dropped.</summary>
    public static LinearExpression Of(IEnumerable<Term> terms)
    {
        var merger = new TermMerger((terms as ICollection<Term>)?.Count ?? 0);
        foreach (Term term in Argument.NotNull(terms))
            merger.Add(term.Variable ?? throw new ArgumentException("A term has no variable.", nameof(terms)), term.Coefficient);
        return new LinearExpression(merger.Finish(), Rational.Zero);
    }

    /// <summary>Whether the other object is this very expression.</summary>
    public sealed override bool Equals(object? obj) => ReferenceEquals(this, obj);

    /// <inheritdoc/>
    public sealed override int GetHashCode() => base.GetHashCode();

    /// <summary>The expression in a form such as <c>5 x - 1/2 y + 3</c>.</summary>
    public override string ToString()
    {
        var text = new StringBuilder();
        foreach (Term term in TermArray)
        {
            AppendSign(text, term.Coefficient);
            if (Rational.Abs(term.Coefficient) != Rational.One)
                text.Append(Rational.Abs(term.Coefficient).ToString()).Append(' ');
            text.Append(term.Variable.Name);
        }

        if (text.Length == 0 || !Rational.IsZero(Constant))
            AppendSign(text, Constant).Append(Rational.Abs(Constant).ToString());
        return text.ToString();
    }

    /// <summary>The same expression, without its hold on the operands it was built from.</summary>
    internal LinearExpression Flatten() => WithConstant(Constant);

    /// <summary>The same terms with another constant.</summary>
    internal LinearExpression WithConstant(Rational constant) => new(TermArray, constant);

    private static StringBuilder AppendSign(StringBuilder text, Rational value) =>
        text.Append(text.Length == 0 ? (value.Sign < 0 ? "-" : "") : (value.Sign < 0 ? " - " : " + "));

    /// <summary>
    /// Passes weights down from this expression. An operand is opened once, after all its users, so shared operands
    /// cost nothing more; and there is no recursion, so depth is no danger.
    /// </summary>
    private Term[] MergeOperands()
    {
        var merger = new TermMerger();
        Dictionary<LinearExpression, Operand> operands = CountUses();
        List<Operand> ready = [operands[this]];
        ready[0].Weight = Rational.One;
        while (ready.Count > 0)
        {
            Operand operand = ready[ready.Count - 1];
            ready.RemoveAt(ready.Count - 1);
            LinearExpression expression = operand.Expression;
            if (expression.second is null)
            {
                foreach (Term term in expression.TermArray)
                    merger.Add(term.Variable, operand.Weight * term.Coefficient);
                continue;
            }

            Pass(expression.second, operand.Weight * expression.factor);
            if (expression.first is not null)
                Pass(expression.first, operand.Weight);
        }

        return merger.Finish();

        void Pass(LinearExpression expression, Rational weight)
        {
            Operand operand = operands[expression];
            operand.Weight += weight;
            if (--operand.WaitingUses == 0)
                ready.Add(operand);
        }
    }

    private Dictionary<LinearExpression, Operand> CountUses()
    {
        var operands = new Dictionary<LinearExpression, Operand> { [this] = new(this) };
        List<LinearExpression> found = [this];
        for (int index = 0; index < found.Count; index++)
        {
            Count(found[index].first);
            Count(found[index].second);
        }

        return operands;

        void Count(LinearExpression? expression)
        {
            if (expression is null)
                return;

            if (!operands.TryGetValue(expression, out Operand? operand))
            {
                operands.Add(expression, operand = new Operand(expression));
                found.Add(expression);
            }

            operand.WaitingUses++;
        }
    }

    private sealed class Operand(LinearExpression expression)
    {
        public LinearExpression Expression { get; } = expression;

        public Rational Weight { get; set; }

        public int WaitingUses { get; set; }
    }
}
