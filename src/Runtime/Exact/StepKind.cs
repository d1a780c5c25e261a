namespace SimplexGen;

/// <summary>What the simplex method does at one tableau.</summary>
public enum StepKind
{
    /// <summary>The rules pick a variable to enter the basis and one to leave it.</summary>
    Pivot,

    /// <summary>The entering variable reaches its own other bound first, so the basis stays as it is.</summary>
    BoundFlip,

    /// <summary>Homogenization makes a free variable basic. Those that it cannot make basic span the lineality space.</summary>
    ColumnReduction,

    /// <summary>An artificial variable or an equation's slack, left in the basis at zero by Phase I, is exchanged for a real variable.</summary>
    DriveOut,

    /// <summary>The auxiliary problem has reached its goal. Its artificial variables and redundant rows are dropped.</summary>
    EndOfPhaseOne,

    /// <summary>The solve ends.</summary>
    End,
}
