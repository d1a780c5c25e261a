using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Solve = System.Func<SimplexGen.SolveOptions, SimplexGen.SolveResult>;

namespace SimplexGen.Benchmarks;

/// <summary>Time and bytes of whole programs, each of which makes a model and solves it in a method <c>Case.Run() => model.Solve()</c>.</summary>
internal static class ProgramsCommand
{
    const string Usings = "global using System; global using System.Collections.Generic; global using System.Linq;";

    public static void Run(Arguments arguments)
    {
        string folder = arguments.TakeValue("--folder") ?? throw new UsageException("programs needs --folder.");
        arguments.RejectRest();

        var table = new MarkdownTable("Program", "Rows × variables", "`Solve`, µs", "Pivots", "Bytes", "`Resolve` of the same data, µs", "Bytes");
        foreach (string path in Directory.GetFiles(folder, "*.cs").Order(StringComparer.Ordinal))
        {
            (Solve solve, Solve resolve, LinearProblem problem) = Load(path);
            Repeater[] runners = [new(solve), new(resolve)];
            WarmUp.UntilCompiled(runners);
            string[][] cells = [.. runners.Select(runner => Enumerable.Range(0, Runner.Rounds).Min(_ => runner.TimeRound())).Select(best => new[] { $"{best.Nanoseconds / 1000:N1}", $"{best.Bytes:N0}" })];
            table.Add([Path.GetFileNameWithoutExtension(path), $"{problem.Constraints.Count} × {problem.Variables.Count}", cells[0][0], $"{solve(default).Pivots}", cells[0][1], .. cells[1]]);
        }

        Report.PrintMachine([], []);
        table.Print();
    }

    /// <summary>Rewrites the program to hand over its model unsolved.</summary>
    static (Solve Solve, Solve Resolve, LinearProblem Problem) Load(string path)
    {
        SyntaxNode root = CSharpSyntaxTree.ParseText(File.ReadAllText(path)).GetRoot();
        MethodDeclarationSyntax? run = root.DescendantNodes().OfType<MethodDeclarationSyntax>().LastOrDefault(method => method.Identifier.Text == "Run");
        if (run?.ExpressionBody?.Expression is not InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax call })
            throw new BenchmarkException($"{path} has no method Run() => model.Solve().");

        string solver = "Func<SimplexGen.SolveOptions, SimplexGen.SolveResult>";
        string open = $"public static ({solver}, {solver}, SimplexGen.LinearProblem) Run() {{ var model = {call.Expression}; return (model.Solve, model.Resolve, model.ToProblem()); }}";
        string source = root.ReplaceNode(run, SyntaxFactory.ParseMemberDeclaration(open)!).ToFullString();
        Type program = Compiler.Load(Path.GetFileNameWithoutExtension(path), source, Usings).GetTypes().Single(type => type.Name == "Case");
        return ((Solve, Solve, LinearProblem))program.GetMethod("Run")!.Invoke(null, null)!;
    }

    sealed class Repeater(Solve solve) : Runner(new Draws(10))
    {
        public override void Solve(int first, int count)
        {
            for (int draw = 0; draw < count; draw++)
            {
                if (solve(default) is { IsOptimal: false } result)
                    throw new BenchmarkException($"A program ended as {result.Status}.");
            }
        }
    }
}
