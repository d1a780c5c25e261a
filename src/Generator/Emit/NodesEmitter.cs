using SimplexGen.CompilerServices;
using SimplexGen.Generator.Analysis;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes the width and the row operation of the dual simplex method that solves the nodes of a small model with integers.</summary>
internal sealed class NodesEmitter(CodeWriter code, DenseLayout layout, VectorWidth? pinnedWidth)
{
    public const string Factory = SolverEmitter.Shape + ".NewNodes";

    private readonly VectorWidth[] widths = WidthChoice.UpTo(pinnedWidth is null && layout.Columns > DenseLayout.MostNarrowNodeColumns ? 512 : 256, pinnedWidth);

    /// <summary>Null unless the model's sizes are constant, and small with all that its logic adds.</summary>
    public static DenseLayout? LayoutOf(Expansion expansion)
    {
        if (expansion.Model is not { } model)
            return null;

        (int rows, int columns) = (model.Rows.Count(static row => !row.IsBound) + model.Logic.Rows, model.Columns.Count + model.Logic.Switches);
        return rows is > 0 and <= ModelLimits.UnrolledRows && columns <= ModelLimits.UnrolledVariables ? new DenseLayout(rows, columns, 0) : null;
    }

    public static string Decision(DenseLayout layout) =>
        FormattableString.Invariant($"Its nodes run on a dual simplex method that is compiled for a tableau of {layout.Columns} columns, unless its data and presolve leave another width.");

    public void Write() => code.Member("namespace SimplexGen.Generated", () =>
    {
        code.Line(SolverEmitter.Usings);
        code.Member("file readonly struct Nodes<TLanes> : INodeRows", () =>
        {
            code.Line("public static int Width => Shape.Width;\npublic static bool KeepsWeights => false;");
            RowOperationEmitter.WriteDispatch(new WidthChoice(code, widths));
        });
        code.Member("// The model's width, and its row operation at each vector width.\nfile static class Shape", WriteShape);
    });

    private void WriteShape()
    {
        code.Line($"public const int Columns = {CodeWriter.Number(layout.Columns)}, Width = {CodeWriter.Number(layout.Width)};");
        code.Member(WidthChoice.IfDebug + "\npublic static CompiledNodes NewNodes() => null;\n#else");
        new WidthChoice(code, widths).WriteEntry("CompiledNodes NewNodes()", static lanes => $"CompiledNodes.Of<Nodes<{lanes}>, {lanes}>(Columns)");
        code.Line("#endif");
        foreach (VectorWidth width in widths)
            new RowOperationEmitter(code, layout, keepsWeights: false, width).Write();
    }
}
