namespace SimplexGen;

/// <summary>The markup that a step is printed in.</summary>
public enum TraceFormat
{
    /// <summary>Plain text, for a font of fixed width.</summary>
    Text,

    /// <summary>Markdown with pipe tables.</summary>
    Markdown,

    /// <summary>A piece of a LaTeX document's body. It needs no package.</summary>
    Latex,
}
