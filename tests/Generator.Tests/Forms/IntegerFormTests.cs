using Microsoft.CodeAnalysis;

namespace SimplexGen.Generator.Tests.Forms;

/// <summary>Each way of writing logic is solved for many objectives, and judged by running its own C# at every point of a grid.</summary>
public class IntegerFormTests
{
    /// <summary>Every limit on the real variable is whole, so some optimum lies on the grid.</summary>
    private const string Model = """
        [LinearProgram]
        public partial class Form(Random random)
        {
            public double[] W = [.. Enumerable.Range(0, 8).Select(_ => (double)random.Next(-6, 7))];
            public int K = random.Next(4);
            public bool Flag = random.Next(2) == 0;
            [Variable] public bool A, B;
            [Variable] public bool[] T = new bool[2];
            [Variable(Min = -2, Max = 2)] public int N;
            [Variable(Max = 2)] public long L;
            [Variable] public REAL X;
            [Constraint] bool Limit => X <= 3;
            [Constraint] bool C RULE
            double Extra EXTRA
            [Minimize] REAL Cost => (REAL)(W[0] * (A ? 1 : 0) + W[1] * (B ? 1 : 0) + W[2] * (T[0] ? 1 : 0) + W[3] * (T[1] ? 1 : 0) + W[4] * N + W[5] * L + W[7] * Extra) + (REAL)W[6] * X;

            public string? FindFault()
            {
                double best = double.PositiveInfinity;
                for (int point = 0; point < 16 * 5 * 3 * 4; point++)
                {
                    (A, B, T[0], T[1], N, L, X) = ((point & 1) > 0, (point & 2) > 0, (point & 4) > 0, (point & 8) > 0, point / 16 % 5 - 2, point / 80 % 3, point / 240);
                    best = C ? Math.Min(best, (double)Cost) : best;
                }

                (SolveResult found, SolveResult again, ExactSolution exact) = (Solve(), Resolve(), ToProblem().SolveExact());
                bool isRight = double.IsFinite(best)
                    ? found.IsOptimal && C && Limit && Math.Abs(found.Objective - best) + Math.Abs(again.Objective - best) + Math.Abs((double)Cost - best) < 1e-9 && exact.Objective == (int)best
                    : found.Status == SolveStatus.Infeasible && exact.Status == found.Status && Analysis.Conflict.Count > 0;
                string explanation = Analysis.Explain();
                return isRight && !found.UsedFallback ? null : $"{found} and exactly {exact}, but it is {best}. {explanation}";
            }
        }
        """;

    private static readonly string[] Rules =
    [
        "=> A || B;", "=> !A || !T[0] || N >= K;", "=> X <= 1 || X >= 3;", "=> !A || X == K;", "=> A || (X <= 1 && N == 1) || (L > N && !B);",
        "=> A == B && T[0] != T[1];", "=> A ^ (N < L);", "=> (N == K) == B;", "=> A == Flag;", "=> N != K && N != L;", "=> !(N <= 0 && L >= 1) && !(A || N == 2);",
        "=> N > K - 2 && K > L;", "=> Math.Abs(N - L) > 1;", "=> Math.Abs(X - N) >= K;", "=> Math.Max(N, L) == K && Math.Min(X, 2) <= N + 1;",
        "=> Math.Abs(Math.Abs(N) - 1) >= 1 || A;", "=> A ? X <= 1 : N >= 1;", "=> N > 0 ? B : !B && X >= 2;", "=> T.Any(t => t) && !T.All(t => t);",
        "=> Enumerable.Range(0, 3).Any(i => N == i - K || X >= i + 3);", "=> !All(2, i => T[i] || N > i);", "=> T.Count(t => t) + T.Count(t => !t) * K > 2;",
        "=> T.Where(t => t).Any() == A;", "=> T.Select((t, i) => (t, i)).Where(p => p.t).All(p => X <= p.i);", "=> T.Where(t => !t).Any(t => N == 2);",
        "=> Flag || A || K > 2 || X >= 2;", "=> N is -2 or 1 or > 1;", "=> N is not (>= -1 and <= 1) && A is true;", "=> X is <= 1 or >= 3;", "=> (N is >= 0 and <= 1) != A;",
        "=> N == 2 * L + K && N != 1 && N != 2 && L + K > 0;", "=> (A ? X : 2 * N) >= K;", "=> N + L == 9 || (K > 1 && X >= 4);",
        "{ get { bool any = false; foreach (bool t in T) any |= t && N < 0; return any; } }",
        "{ get { bool low = N <= 0, fits = true; if (A) fits = low; else if (B) fits = X >= 2; return fits && (!low || T[0]); } }",
        "{ get { if (A) return X <= 1; if (N > K - 2) return false; return B || L == 2; } }",
        "{ get { for (int i = 0; i < 2; i++) { if (!T[i]) continue; if (X > i + K) return false; } return true; } }",
    ];

    private static readonly string[] Extras =
    [
        "=> A ? X : 0;", "=> A ? X - N : L + 2;", "=> A && !B ? K : -1;", "=> N < L ? X : B ? 2 : N;", "=> T.Sum(Convert.ToInt32) + Convert.ToDouble(N) - Convert.ToInt64(A || N == K);",
        "=> Math.Abs(N - 1) + Math.Max(X, L) - Math.Min(N, 0);", "=> new[] { X, N, 2 * L - 1 }.Max();", "=> Enumerable.Range(-2, 5).Count(i => N >= i + K);",
        "=> Enumerable.Range(0, 2).Where(i => T[i]).Sum(i => i + X + K);", "=> (from i in Enumerable.Range(0, 2) where T[i] && A select i).Count();", "=> (int)L + (long)N;",
        "{ get { int total = K; if (A) total += 2; else total = N; foreach (bool t in T) if (t) total++; return total; } }",
        "{ get { double total = 0; for (int i = 0; i < 2; i++) { if (!T[i]) continue; total += X + i; } return total; } }",
        "{ get { if (A) return X; if (N == 1) return 4; return L; } }",
        "{ get { double paid = 1; double other = A ? paid += 2 : 5; return paid - other; } }",
    ];

    /// <summary>Each reads outside <c>T</c> unless the data in a condition with variables stops it, as it does in C#.</summary>
    private static readonly (string Rule, string Extra)[] Guarded =
    [
        ("=> All(2, i => !(i > 0 && T[i]) || T[i - 1]);", "=> Sum(2, i => i > 0 && T[i] ? (T[i - 1] ? 2 : 1) : 0);"),
        ("=> !(K < 2 && A) || T[K];", "=> K >= 2 || B ? N : T[K] ? X : 1;"),
        ("=> (K <= 1 && T[K]) || N > 0;", "=> A && K < 2 ? W[4 * K] + (T[K] ? 1 : 0) : L;"),
        ("=> A || ((K < 2 && B) && T[K]) || N == 1;", "=> Enumerable.Range(0, 4).Where(i => i < 2 && A).Sum(i => T[i] ? K : 1);"),
        ("=> K < 2 && A ? T[K] : N >= 0;", "{ get { double total = 0; for (int i = 0; i < 3; i++) if (i < 2 && B) total += T[i] ? 2 : X; return total; } }"),
        ("=> B || (K < 2 && A ? T[K] : false);", "{ get { bool isFree = K > 1 || A; if (isFree) return 1; return T[K] ? 3 : N; } }"),
        ("{ get { bool Starts(int i) => i > 0 && T[i]; return (Starts(K % 2) && T[(K % 2) - 1]) || A; } }", "=> T.Take(K - 2).Any(t => t) ? W[K + 4] / (K - 2) + (T[K - 3] ? 1 : 0) : 0;"),
        ("{ get { bool Follows(int i) { if (i == 0 || !T[i]) return false; return T[i - 1]; } return A || Enumerable.Range(0, 2).Any(Follows); } }", "=> Math.Min(X, Flag ? double.PositiveInfinity : 1);"),
        ("=> Enumerable.Range(0, 2).Where(i => T[i]).All(i => i >= 1 && T[i - 1]);", "{ get { int Before(int i) => i > 0 ? N : 0; return Sum(2, i => Before(i) > 0 ? W[i - 1] : 0); } }"),
        ("{ get { bool Fits(int i) { if (B) return !A; return i <= 1 && T[i]; } return N == 2 || Fits(K); } }", "=> new[] { 3, double.NaN }.Sum(p => double.IsFinite(p) && A ? p : 0);"),
        ("=> !(K > 1 || A) && T[K];", "{ get { bool any = false; for (int i = 0; i < 2; i++) if (T[i]) any |= W[i] > 0; return any ? 1 : 0; } }"),
        ("{ get { for (int i = 0; i < 2; i++) { if (!T[i]) continue; if (i == 0 || N > 0) return false; if (!T[i - 1] && A) return false; } return true; } }", "=> 0;"),
    ];

    [Fact]
    public void WhatDataDecidesIsNotRead() => Judge("double", Guarded);

    [Fact]
    public void AFlagThatALoopUpdatesDoesNotDoubleAtEachTurn() => Judge("double",
    [
        ("{ get { bool ok = true; for (int i = 0; i < 40; i++) if (T[i % 2]) ok = ok && X <= 1 + (i % 7); return ok; } }", "=> 0;"),
        ("=> A || B;", "{ get { bool any = A; for (int i = 0; i < 6; i++) if (T[i % 2]) any = any != (N >= i % 3); return any ? 2 : 0; } }"),
    ]);

    [Fact]
    public void ConditionsMeanWhatTheirCodeMeans() => Judge("double", Rules.Select(static rule => (rule, "=> 0;")));

    [Fact]
    public void ValuesMeanWhatTheirCodeMeans() => Judge("double", Extras.Select(static extra => ("=> N + X <= 4;", extra)));

    [Fact]
    public void RationalVariablesMayStandBesideIntegers() => Judge("Rational", [("=> X <= 1 || X >= 3 || N != K;", "=> A ? N : 2;"), ("=> Rational.Abs(X - 2) >= 1 && (A || X == K);", "=> Math.Abs(N);")]);

    private static void Judge(string real, IEnumerable<(string Rule, string Extra)> forms)
    {
        string[] sources = [.. forms.Select((form, index) => $"namespace Form{index};\n" + Model.Replace("REAL", real).Replace("RULE", form.Rule).Replace("EXTRA", form.Extra))];
        var compiled = new Compiled(sources);
        Assert.Empty(compiled.Findings().Where(static found => found.Severity >= DiagnosticSeverity.Warning).Select(static found => found.ToString()));

        List<string> faults = [];
        foreach (Type form in compiled.Load().GetTypes().Where(static type => type.Name == "Form"))
        {
            IEnumerable<object?> found = Enumerable.Range(0, 25 * Soak.Factor).Select(seed => form.GetMethod("FindFault")!.Invoke(Activator.CreateInstance(form, new Random(seed)), null));
            faults.AddRange(found.OfType<string>().Take(1).Select(fault => $"{form.Namespace}: {fault}"));
        }

        Assert.True(faults.Count == 0, string.Join("\n", faults));
    }
}
