namespace SimplexGen.Integer;

/// <summary>A column to branch on, and the side to take first.</summary>
internal readonly record struct Branch(int Column, double Value, bool IsUpFirst)
{
    /// <summary>For a node both of whose sides have been ruled out.</summary>
    public static Branch Neither => new(-1, 0, false);

    public bool IsNeither => Column < 0;
}

/// <summary>The choices in a search that decide how long it takes, and nothing of what it proves.</summary>
internal abstract class Strategy
{
    /// <summary>Whether the node that is taken after a leaf is the deepest, and not that with the best bound.</summary>
    public abstract bool IsDepthFirst { get; }

    /// <summary>Whether a node that was shelved starts from its parent's basis, and not from that of the last leaf.</summary>
    public virtual bool KeepsBases => true;

    /// <summary>Offers the open node's point as an answer, if it is whole or is easily made so.</summary>
    public abstract void Round(int depth);

    /// <summary>Picks one of the open node's candidates. Null if it has instead tightened the domain, so that the node must be solved again.</summary>
    /// <param name="depth">The node's depth.</param>
    /// <param name="basis">The node's basis, which it must be left at. A search that goes depth first saves it only once it has chosen.</param>
    public abstract Branch? Choose(int depth, Snapshot basis);

    /// <summary>Hears what a branch has added to the objective.</summary>
    public virtual void Learn(in Node node, double gain)
    {
    }
}
