using System.ComponentModel;
using System.Runtime.Intrinsics;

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

    private protected abstract int Lanes { get; }

    /// <summary>The doubles in a vector of the given width, or with none in the processor's widest.</summary>
    internal static int LanesOf(PinnedWidth? width) =>
        width?.Lanes ?? (Vector512.IsHardwareAccelerated ? 8 : Vector256.IsHardwareAccelerated ? 4 : Vector128.IsHardwareAccelerated ? 2 : 1);

    internal abstract BriefResult Run(TableauEngine engine, ref double cells, in SolveOptions options, bool isWarm);

    internal abstract LearnedTable NewTable(bool isNarrow);

    private sealed class Pinned<TLanes> : PinnedWidth
        where TLanes : unmanaged, ILanes<TLanes>
    {
        private protected override int Lanes => TLanes.Count;

        internal override BriefResult Run(TableauEngine engine, ref double cells, in SolveOptions options, bool isWarm) => engine.Run<TLanes>(ref cells, options, isWarm);

        internal override LearnedTable NewTable(bool isNarrow) => LearnedTable.For<TLanes>(isNarrow);
    }
}
