using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>The one vector width that a project asks for, so that its answers have the same bits on every processor. An app holds the code of no width that it doesn't use.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class PinnedWidth
{
    private protected PinnedWidth()
    {
    }

    public static PinnedWidth Of<TLanes>()
        where TLanes : unmanaged, ILanes<TLanes> => new Pinned<TLanes>();

    internal abstract int Lanes { get; }

    internal abstract BriefResult Run(TableauEngine engine, ref double cells, in SolveOptions options, bool isWarm);

    internal abstract LearnedTable NewTable(bool isNarrow);

    private sealed class Pinned<TLanes> : PinnedWidth
        where TLanes : unmanaged, ILanes<TLanes>
    {
        internal override int Lanes => TLanes.Count;

        internal override BriefResult Run(TableauEngine engine, ref double cells, in SolveOptions options, bool isWarm) => engine.Run<TLanes>(ref cells, options, isWarm);

        internal override LearnedTable NewTable(bool isNarrow) => LearnedTable.For<TLanes>(isNarrow);
    }
}
