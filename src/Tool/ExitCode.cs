namespace SimplexGen.Tool;

internal enum ExitCode
{
    /// <summary>There is a verdict, which may be infeasible or unbounded.</summary>
    Done = 0,

    /// <summary>A limit was reached, or the work was cancelled.</summary>
    Stopped = 1,

    BadInput = 2,
}
