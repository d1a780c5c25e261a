using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace SimplexGen.Generator.Reading;

/// <summary>
/// Numbers the statements of a body that state rows, as the operands of &amp;&amp; are numbered. A loop is one part, and numbers
/// its own. The sides of an if share their numbers, and a part that stands alone gets none.
/// </summary>
internal sealed class PartNumbers
{
    private readonly Dictionary<IOperation, int> numbers = [];
    private readonly Func<IOperation, bool> statesRows;

    public PartNumbers(IOperation body, Func<IOperation, bool> statesRows)
    {
        this.statesRows = statesRows;
        NumberScope(body);
    }

    public int? Of(IOperation statement) => numbers.TryGetValue(statement, out int number) ? number : null;

    private bool NumberScope(IOperation body)
    {
        List<(IOperation Statement, int Number)> parts = [];
        Number(body, 0, parts);
        foreach ((IOperation statement, int number) in parts.Exists(static part => part.Number > 0) ? parts : [])
            numbers[statement] = number;
        return parts.Count > 0;
    }

    private int Number(IOperation? statement, int next, List<(IOperation, int)> parts)
    {
        if (statement is not null && (statement is ILoopOperation loop ? NumberScope(loop.Body) : statesRows(statement)))
        {
            parts.Add((statement, next));

            // Nothing follows a return, so what comes after it in the text is another way through.
            next += statement.Kind == OperationKind.Return ? 0 : 1;
        }

        return statement switch
        {
            IBlockOperation block => InTurn(block.Operations, next, parts),
            IConditionalOperation branch => Math.Max(Number(branch.WhenTrue, next, parts), Number(branch.WhenFalse, next, parts)),
            ISwitchOperation choice => choice.Cases.Select(section => InTurn(section.Body, next, parts)).Append(next).Max(),
            _ => next,
        };
    }

    private int InTurn(IEnumerable<IOperation> statements, int next, List<(IOperation, int)> parts) =>
        statements.Aggregate(next, (number, statement) => Number(statement, number, parts));
}
