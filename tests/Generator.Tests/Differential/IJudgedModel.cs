namespace SimplexGen.Generator.Tests.Differential;

/// <summary>A model's data and last answer, as the judge reads them.</summary>
public interface IJudgedModel
{
    double[] D { get; }

    double[] Point { get; }

    /// <summary>Each row's sum of terms, by the model's own C#.</summary>
    double[] Activities { get; }

    double[] Prices { get; }

    double Goal { get; }
}
