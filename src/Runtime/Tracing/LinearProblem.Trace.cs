using SimplexGen.Exact;
using SimplexGen.Tracing;

namespace SimplexGen;

public sealed partial class LinearProblem
{
    /// <summary>
    /// The exact two-phase method, as one step for each tableau. A step is worked out only when it is asked for,
    /// and the last one holds the solution. Each enumeration solves afresh, and throws if the problem changes during it.
    /// </summary>
    /// <exception cref="ArgumentException">The starting basis has a wrong name or size, or is singular or infeasible.</exception>
    /// <exception cref="InvalidOperationException">It has integer variables. Ask its <see cref="Relaxation"/>.</exception>
    public IEnumerable<TraceStep> Trace(ExactOptions? options = null)
    {
        RequireContinuous("trace of tableaus");
        ExactOptions settled = options?.WithHint(options.BasisHint) ?? new ExactOptions();

        // A bad start is reported by this call, not by the first step.
        if (settled.NamesStart)
            _ = new ExactSimplex(this, settled);
        return Tracer.Run(this, settled);
    }
}
