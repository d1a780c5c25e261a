using SimplexGen.CompilerServices;
using SimplexGen.Generator.Analysis;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes the sizes and the row operation of the dual simplex method that solves the nodes of a small model with integers.</summary>
internal sealed class NodesEmitter(CodeWriter code, DenseLayout layout, VectorWidth? pinnedWidth)
{
    public const string Factory = SolverEmitter.Shape + ".NewNodes";

    private readonly VectorWidth[] widths = WidthChoice.UpTo(pinnedWidth is null && layout.Columns > DenseLayout.MostNarrowNodeColumns ? 512 : 256, pinnedWidth);

    /// <summary>Null unless the model is small, and all its rows are known. Those of logic depend on the data.</summary>
    public static DenseLayout? LayoutOf(Expansion expansion) =>
        expansion.Model is { IsRelaxed: false } model && SolverPlan.FindExcess(model) is null && model.Rows.Count(static row => !row.IsBound) is > 0 and int rows
            ? new DenseLayout(rows, model.Columns.Count, 0)
            : null;

    public static string Decision(DenseLayout layout) =>
        FormattableString.Invariant($"Its nodes run on a dual simplex method that is compiled for a tableau of {layout.Rows} x {layout.Columns}, unless presolve or cuts leave other sizes.");

    public void Write() => code.Member("namespace SimplexGen.Generated", () =>
    {
        code.Line(SolverEmitter.Usings);
        code.Member("file readonly struct Nodes<TLanes> : IPadding, IRowOperation", () =>
        {
            code.Line("public static int Width => Shape.Width;\npublic static int Height => Shape.Height;\npublic static bool KeepsWeights => false;");
            RowOperationEmitter.WriteDispatch(new WidthChoice(code, widths));
        });
        code.Member("// The model's sizes, and its row operation at each vector width.\nfile static class Shape", WriteShape);
    });

    private void WriteShape()
    {
        code.Line($"public const int Columns = {CodeWriter.Number(layout.Columns)}, Width = {CodeWriter.Number(layout.Width)}, Height = {CodeWriter.Number(layout.Height)};");
        code.Member("// A Debug build optimises nothing here, so it takes the same steps in the library's own code.\n#if DEBUG\npublic static CompiledNodes NewNodes() => null;\n#else");
        new WidthChoice(code, widths).WriteEntry("CompiledNodes NewNodes()", static lanes => $"CompiledNodes.Of<Nodes<{lanes}>, {lanes}>(Columns)");
        code.Line("#endif");
        foreach (VectorWidth width in widths)
            new RowOperationEmitter(code, layout, keepsWeights: false, width).Write();
    }
}
