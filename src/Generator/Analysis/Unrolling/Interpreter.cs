using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>Thrown when a member turns out to need its data run as written.</summary>
internal sealed class NeedsCaptureException : Exception;

/// <summary>
/// Runs one member's program at compile time. Loops must have constant extents. A branch on data is run on both sides,
/// each under its guard. This part follows the flow of control.
/// </summary>
/// <param name="expander">Receives the rows.</param>
/// <param name="member">What is run.</param>
/// <param name="isCapturing">Whether the member's data is run as written, and not copied into cells.</param>
internal sealed partial class Interpreter(Expander expander, ModelMember member, bool isCapturing)
{
    private readonly ExpansionBudget budget = expander.Budget;
    private readonly StatementFacts facts = new();
    private readonly List<(Loop Loop, int Turn)> loops = [];
    private readonly List<int> path = [];
    private readonly List<(Local Label, Guard? Guard)> exits = [];
    private Guard? guard;
    private Flow flow;
    private Statement? current;

    private enum Flow
    {
        Running,
        Exited,
        Thrown,
    }

    public void Run() => Run(member.Body);

    private void Run(EquatableArray<Statement> statements)
    {
        for (int index = 0; index < statements.Count && flow == Flow.Running; index++)
            Run(statements[index]);
    }

    private void Run(Statement statement)
    {
        budget.Spend();
        current = statement;
        switch (statement)
        {
            case If branch:
                RunBranch(branch);
                break;
            case Loop loop when facts.IsSkipped(loop):
                PassOver(loop, null);
                break;
            case For loop:
                RunCounted(loop);
                break;
            case While loop:
                RunWhile(loop);
                break;
            case ForEach loop:
                PassOver(loop, Bind(loop.Source));
                break;
            case Block block:
                RunBlock(block);
                break;
            case Exit exit:
                exits.Add((exit.Label, guard));
                flow = Flow.Exited;
                break;
            case Indexed indexed:
                path.Add(Constant(indexed.Level.Index));
                Run(indexed.Body);
                path.RemoveAt(path.Count - 1);
                break;
            case Run run:
                NoteEffect(run.Code);
                flow = run.Throws ? Flow.Thrown : flow;
                break;
            default:
                Perform(statement);
                break;
        }
    }

    /// <summary>Leaves a statement to the solve, and forgets what it assigns. One that touches variables can't be left.</summary>
    private void PassOver(Statement statement, Datum? cause)
    {
        if (!facts.IsDataOnly(statement))
            throw NotKnown(cause!);
        if (!isCapturing)
            throw new NeedsCaptureException();

        cause ??= Walk.Within(statement).OfType<Access>().First();
        foreach (Local local in facts.AssignedBy(statement))
            Forget(local, cause);
        foreach (Access access in Walk.Within(statement).OfType<Access>().Where(static access => access.Written.Count > 0))
            NoteEffect(access);
    }

    private void RunBranch(If branch)
    {
        Datum condition = Bind(branch.Condition);
        if (condition is Literal known)
        {
            Run(known.IsZero ? branch.Else : branch.Then);
            return;
        }

        if (isCapturing && facts.IsDataOnly(branch))
        {
            PassOver(branch, condition);
            return;
        }

        condition = isCapturing ? new Binary(DataType.Boolean, "!=", Amount(branch.Condition), Literal.Zero) : condition;
        (Guard? entry, object fork, bool isNarrowed) = (guard, new object(), false);
        List<Guard?> ends = [];
        foreach ((Datum holds, EquatableArray<Statement> body) in new[] { (condition, branch.Then), (ConstantFolder.Not(condition), branch.Else) })
        {
            Guard start = guard = Small(new Guard(entry, holds, fork));
            flow = Flow.Running;
            Run(body);

            // A throw ends the solve, so what follows may take it that there was none.
            isNarrowed |= flow == Flow.Exited || (flow == Flow.Running && guard != start);
            ends.AddRange(flow == Flow.Running ? [guard] : []);
        }

        (guard, flow) = !isNarrowed ? (entry, Flow.Running) : ends.Count == 0 ? (entry, Flow.Exited) : (Guard.Either(ends), Flow.Running);
    }

    private Guard Small(Guard wider) => wider.Condition.Size <= ModelLimits.CopiedDatum ? wider
        : throw (isCapturing ? new NotUnrollableException($"'{member.Name}' goes too many ways that depend on data") : (Exception)new NeedsCaptureException());

    private void RunBlock(Block block)
    {
        (Guard? entry, int before) = (guard, exits.Count);
        Run(block.Body);

        List<Guard?> ends = [.. exits.Skip(before).Where(exit => exit.Label == block.Label).Select(static exit => exit.Guard), .. flow == Flow.Running ? [guard] : (Guard?[])[]];
        exits.RemoveAll(exit => exit.Label == block.Label);
        if (ends.Count > 0)
            (guard, flow) = (exits.Count == before ? entry : Guard.Either(ends), Flow.Running);
        else if (exits.Count > before)
            flow = Flow.Exited;
    }

    private void RunCounted(For loop)
    {
        (Datum start, Datum end) = (Bind(loop.From), Bind(loop.To));
        if (start is not Literal from || end is not Literal to)
        {
            PassOver(loop, start is Literal ? end : start);
            return;
        }

        loops.Add(default);
        for (int index = from.ToInt(), last = to.ToInt(); index < last && flow == Flow.Running; index++)
        {
            budget.Spend();
            loops[^1] = (loop, index - from.ToInt());
            Declare(loop.Index, Literal.Int(index));
            Run(loop.Body);
        }

        loops.RemoveAt(loops.Count - 1);
    }

    private void RunWhile(While loop)
    {
        loops.Add(default);
        for (int turn = 0; flow == Flow.Running; turn++)
        {
            budget.Spend();
            loops[^1] = (loop, turn);
            Run(loop.Test);
            Datum holds = flow == Flow.Running ? Bind(loop.Condition) : Literal.False;
            if (holds is not Literal)
                PassOver(loop, holds);
            if (holds is not Literal { IsZero: false })
                break;
            Run(loop.Body);
        }

        loops.RemoveAt(loops.Count - 1);
    }

    private void NoteEffect(Access access)
    {
        if (!isCapturing)
            throw new NeedsCaptureException();

        foreach (Local local in access.Written)
        {
            Forget(local, access);
            escaped.Add(local.Id);
        }
    }

    private NotUnrollableException NotKnown(Datum value)
    {
        while (Walk.Within(value).FirstOrDefault(static part => part is Unknown or Access) is Unknown unknown)
            value = unknown.Cause;

        Datum cause = Walk.Within(value).OfType<Access>().FirstOrDefault() ?? value;
        string text = Readable.Unescape(new Readable(static part => (part as Unknown)?.Cause is { } inner ? new Readable().Of(inner) : null).Of(cause));
        return new NotUnrollableException($"'{text}' in '{member.Name}' is known only at run time, and a size or an index depends on it");
    }
}
