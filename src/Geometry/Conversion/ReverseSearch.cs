namespace SimplexGen.Geometry;

/// <summary>Walks the tree of pivots that lead to a root, depth first, with no list of where it has been.</summary>
internal static class ReverseSearch
{
    /// <summary>Going back up costs a pivot only beyond this many levels.</summary>
    private const int KeptLevels = 32;

    /// <summary>Each basis once. One is valid only until the next is asked for.</summary>
    public static IEnumerable<Cobasis> Bases(Cobasis? root, CancellationToken cancellation)
    {
        if (root is null)
            yield break;

        var levels = new Cobasis?[KeptLevels];
        int[] lastColumns = new int[KeptLevels];
        levels[0] = root;
        yield return root;
        for (long depth = 0, shallowestKept = 0; depth >= 0;)
        {
            cancellation.ThrowIfCancellationRequested();
            Cobasis current = levels[depth % KeptLevels]!;
            if (current.PivotToChild(lastColumns[depth % KeptLevels]) is (int row, int column))
            {
                lastColumns[depth++ % KeptLevels] = column;
                lastColumns[depth % KeptLevels] = 0;
                shallowestKept = Math.Max(shallowestKept, depth - KeptLevels + 1);
                Cobasis child = levels[depth % KeptLevels] ??= current.CreateBlank();
                current.PivotInto(child, row, column);
                yield return child;
            }
            else if (--depth < shallowestKept && current.PivotToParent() is (int upRow, int upColumn))
            {
                current.PivotInto(levels[depth % KeptLevels]!, upRow, upColumn);
                (lastColumns[depth % KeptLevels], shallowestKept) = (upColumn, depth);
            }
        }
    }
}
