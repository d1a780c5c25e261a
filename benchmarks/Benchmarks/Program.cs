using SimplexGen.Benchmarks;

const string Usage = """
    Usage: dotnet run -c Release --project benchmarks/Benchmarks -- [COMMAND] [OPTIONS]

    compare (the default)   Times the generated solvers beside GLOP, CLP, HiGHS and GLPK, and prints Markdown.
      --workloads A,B       Only these workloads.
      --mode fresh|drift    Only this mode.
      --no-aot              Leaves out Native AOT.
      --no-peers            A quick run of the generated solvers alone, under the JIT.
      --aot                 Adds Native AOT to a run with --no-peers.
      --chart FILE.svg      Draws the times beside the fastest peer's.

    sized                   Times the models that are sized by data, beside their constant twins and the peers.
      --mode, --no-peers    As for compare.

    ladder                  Times three families from small to large, on both engines and beside the peers.
      --family NAME         Only battery, transport or packing.
      --mode, --no-peers, --chart FILE.svg

    integer                 Times the models that have integers, beside GLPK, HiGHS, CBC and SCIP.
      --workloads A,B, --no-peers

    integer-files           Times LinearProblem.Solve on files with integers.
      --folder PATH, --seconds N, --no-peers
      --peers A,B           Of CBC, GLPK and HiGHS. CBC and GLPK unless given.

    programs                Time and bytes of whole programs that end in Case.Run() => model.Solve().
      --folder PATH         The .cs files.

    exact                   Times SolveExact beside GLPK's glp_exact, and prints Markdown.
      --workloads A,B       game16 and transport unless given.

    batch                   Times SolveAll beside a loop of Solve.
      --workloads A,B       Only these workloads.

    start-up                Times the first solve of a process, and a Debug build beside a Release one.
      --workloads A,B       Only these workloads.
      --once                Prints the milliseconds of this process's first solve, and no more.

    tail                    The slowest solves of many families of models, beside the peers' slowest.
      --families A,B:40     Only these families, or these sizes of them.
      --draws N             20,000 unless given.
      --no-peers            The generated solvers alone.

    files                   Times LinearProblem.Solve beside HiGHS and GLPK.
      --folder PATH         The .mps and .lp files.
      --seconds N           The limit on each solve: 20 unless given.
      --no-peers            SimplexGen alone.
      --engine NAME         The tableau, wherever it fits, or the sparse engine.

    large                   Time and memory of a transport model that is sized at run time.

    geometry                Times the simplexgen command beside lrs and cddexec_gmp.
      --folder PATH         The .ine and .ext files.

    loop                    Solves one workload over and over, for a profiler. With --batch, by SolveAll.
      --workloads A         The workload.
      --mode fresh|drift    Fresh unless given.
      --seconds N           10 unless given.

    Exits with 1 if solvers disagree or one can't be run, and with 2 on bad usage.
    """;

if (args.Contains("--help") || args.Contains("-h"))
{
    Console.WriteLine(Usage);
    return 0;
}

try
{
    bool namesCommand = args.Length > 0 && !args[0].StartsWith('-');
    Action<Arguments> command = (namesCommand ? args[0] : "compare") switch
    {
        "compare" => CompareCommand.Run,
        "sized" => SizedCommand.Run,
        "ladder" => LadderCommand.Run,
        "integer" => IntegerCommand.Run,
        "integer-files" => IntegerFilesCommand.Run,
        "programs" => ProgramsCommand.Run,
        "exact" => ExactCommand.Run,
        "batch" => BatchCommand.Run,
        "start-up" => StartUpCommand.Run,
        "tail" => TailCommand.Run,
        "files" => FilesCommand.Run,
        "large" => LargeCommand.Run,
        "geometry" => GeometryCommand.Run,
        "loop" => LoopCommand.Run,
        string unknown => throw new UsageException($"There is no command '{unknown}'."),
    };
#if DEBUG
    Console.Error.WriteLine("This is a Debug build, whose times mean nothing. Run with -c Release.");
#endif
    command(new Arguments(namesCommand ? args[1..] : args));
    return 0;
}
catch (UsageException exception)
{
    Console.Error.WriteLine($"{exception.Message}{Environment.NewLine}{Environment.NewLine}{Usage}");
    return 2;
}
catch (BenchmarkException exception)
{
    Console.Error.WriteLine(exception.Message);
    return 1;
}
