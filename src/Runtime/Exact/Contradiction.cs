namespace SimplexGen.Exact;

/// <summary>One limit of a constraint, or one bound of a variable.</summary>
/// <param name="Name">The constraint's or variable's name.</param>
/// <param name="IsBound">Whether it belongs to a variable.</param>
/// <param name="Index">The position of the constraint or variable in its problem.</param>
/// <param name="IsLower">Whether the terms must be at least the limit, and not at most.</param>
/// <param name="Terms">What is limited.</param>
/// <param name="Limit">The limit.</param>
internal sealed record Inequality(string Name, bool IsBound, int Index, bool IsLower, Term[] Terms, Rational Limit)
{
    /// <summary>The constraint's or variable's label.</summary>
    public string Shown { get; init; } = Name;

    /// <summary>Whether it only ties a hidden variable to its Abs, Max or Min, which goes without saying.</summary>
    public bool IsHelper { get; init; }

    /// <summary>A constraint by its label, and a bound in full.</summary>
    public string Label => IsBound ? $"{Shown} {(IsLower ? ">=" : "<=")} {Wording.Number(Limit)}" : Shown;

    public static Inequality? Of(Constraint row, bool isLower) =>
        (isLower ? row.Lower : row.Upper) is { } limit ? new(row.Name, false, row.Index, isLower, row.TermArray, limit) { Shown = row.Label, IsHelper = row.Defines >= 0 } : null;

    public static Inequality? Of(Variable variable, bool isLower) =>
        (isLower ? variable.Lower : variable.Upper) is { } limit ? new(variable.Name, true, variable.Index, isLower, variable.TermArray, limit) { Shown = variable.Label } : null;

    /// <summary>The limits on which the multipliers of a solution rest, where a positive one is on a lower limit.</summary>
    public static List<Inequality> SupportOf(LinearProblem problem, ExactSolution solution)
    {
        List<Inequality> support = [];
        void Add(Rational multiplier, Func<bool, Inequality?> side)
        {
            if (multiplier.Sign != 0 && side(multiplier.Sign > 0) is { } inequality)
                support.Add(inequality);
        }

        foreach (Constraint row in problem.Constraints)
            Add(solution.Multipliers[row.Index], isLower => Of(row, isLower));
        foreach (Variable variable in problem.Variables)
            Add(solution.ReducedCosts[variable.Index], isLower => Of(variable, isLower));
        return support;
    }
}

/// <summary>Limits that can't all hold, though any fewer can, with the multiples of them whose sum is absurd.</summary>
internal sealed record Contradiction(IReadOnlyList<(Inequality Member, Rational Multiplier)> Parts)
{
    /// <summary>Past this, whole multipliers are harder to read than fractions.</summary>
    private const int LargestWholeMultiplier = 1000;

    /// <summary>Narrows the proof of an infeasible solution to an irreducible one. Null if a limit in the options stops it.</summary>
    public static Contradiction? Find(LinearProblem problem, ExactSolution infeasible, ExactOptions options)
    {
        foreach (Variable variable in problem.Variables)
        {
            if (variable.Lower > variable.Upper)
                return new([(Inequality.Of(variable, true)!, 1), (Inequality.Of(variable, false)!, 1)]);
        }

        foreach (Constraint row in problem.Constraints)
        {
            if (row.Lower > row.Upper && row.TermArray.Length == 0)
                return new([(Inequality.Of(row, row.Lower > 0)!, 1)]);
            if (row.Lower > row.Upper)
                return new([(Inequality.Of(row, true)!, 1), (Inequality.Of(row, false)!, 1)]);
        }

        List<Inequality> support = Inequality.SupportOf(problem, infeasible);
        return infeasible.IsProofIrreducible
            ? Weigh(support, [.. support.Select(member => Rational.Abs((member.IsBound ? infeasible.ReducedCosts : infeasible.Multipliers)[member.Index]))], options.CancellationToken)
            : Narrow(support, options);
    }

    /// <summary>For example "2 × Demand with Capacity gives 10 &lt;= 9".</summary>
    public override string ToString()
    {
        Rational atLeast = 0, atMost = 0;
        List<string> names = [];
        HashSet<string> listed = [];
        foreach ((Inequality member, Rational multiplier) in Parts)
        {
            // A row whose terms all came from the right side reads better turned round.
            bool isTurned = member.Terms.Length > 0 && Array.TrueForAll(member.Terms, static term => term.Coefficient.Sign < 0);
            Rational amount = multiplier * (isTurned ? -member.Limit : member.Limit);
            (atLeast, atMost) = member.IsLower != isTurned ? (atLeast + amount, atMost) : (atLeast, atMost + amount);
            string name = multiplier == 1 ? member.Label : $"{Wording.Number(multiplier)} × {(member.IsBound ? $"({member.Label})" : member.Label)}";
            if (!member.IsHelper && listed.Add(name))
                names.Add(name);
        }

        string others = names.Count > 1 ? " with " + Wording.List(names.GetRange(1, names.Count - 1)) : "";
        return $"{names[0]}{others} gives {Wording.Number(atLeast)} <= {Wording.Number(atMost)}";
    }

    /// <summary>
    /// The multipliers that cancel every variable and leave 0 &gt;= 1 form a polyhedron, and the supports of its vertices
    /// are exactly the irreducible conflicts (Gleeson and Ryan). So any basic solution of it will do.
    /// </summary>
    private static Contradiction? Narrow(List<Inequality> candidates, ExactOptions options)
    {
        var proofs = new LinearProblem();
        Dictionary<string, List<Term>> cancelling = [];
        List<Term> limits = [];
        foreach (Inequality candidate in candidates)
        {
            Variable multiplier = proofs.AddVariable(Wording.Number(proofs.Variables.Count));
            int sign = candidate.IsLower ? 1 : -1;
            limits.Add(new Term(multiplier, sign * candidate.Limit));
            foreach (Term term in candidate.Terms)
            {
                if (!cancelling.TryGetValue(term.Variable.Name, out List<Term>? terms))
                    cancelling[term.Variable.Name] = terms = [];
                terms.Add(new Term(multiplier, sign * term.Coefficient));
            }
        }

        foreach (List<Term> terms in cancelling.Values)
            proofs.AddConstraint(Wording.Number(proofs.Constraints.Count), 0, LinearExpression.Of(terms), 0);
        proofs.AddConstraint("absurd", 1, LinearExpression.Of(limits), 1);
        ExactSolution vertex = proofs.SolveOnTableau(options);
        return vertex.IsOptimal ? Weigh(candidates, vertex.Point, options.CancellationToken) : null;
    }

    private static Contradiction? Weigh(List<Inequality> candidates, Rational[] weights, CancellationToken cancellation)
    {
        Rational first = Array.Find(weights, static weight => weight.Sign != 0);
        Rational[] relative = [.. weights.TakeWhile(_ => !cancellation.IsCancellationRequested).Select(weight => weight / first)];
        if (relative.Length < weights.Length)
            return null;

        Rational scale = 1;
        for (int index = 0; index < relative.Length && scale <= LargestWholeMultiplier; index++)
            scale *= (relative[index] * scale).Denominator;
        if (Array.Exists(relative, weight => weight * scale > LargestWholeMultiplier))
            scale = 1;
        return new([.. candidates.Select((member, index) => (member, relative[index] * scale)).Where(static part => part.Item2.Sign != 0)]);
    }
}
