namespace SimplexGen;

/// <summary>How an exact solve finds a first feasible point. Each way takes any bounds and limits.</summary>
public enum PhaseOneMethod
{
    /// <summary>Minimises the total by which the basic variables miss their bounds. It adds no variable.</summary>
    SumOfInfeasibilities,

    /// <summary>Adds an artificial variable to each row, and minimises their sum.</summary>
    ArtificialPerRow,

    /// <summary>Adds one variable v, whose column makes up all that the starting point lacks, and takes it from 1 to 0.</summary>
    SingleArtificial,

    /// <summary>Multiplies every limit and bound by a new variable z, which makes the origin feasible, and takes z from 0 to 1.</summary>
    Homogenization,
}
