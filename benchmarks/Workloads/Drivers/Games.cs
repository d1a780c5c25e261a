namespace SimplexGen.Workloads;

internal static class Games
{
    public static PlainProgram State(int rows, int columns)
    {
        var program = new PlainProgram { Maximizes = true };
        for (int column = 0; column < columns; column++)
            program.AddColumn(1);
        for (int row = 0; row < rows; row++)
            program.AddAtMost(1, _ => program.Uniform(1, 10));
        return program;
    }
}
