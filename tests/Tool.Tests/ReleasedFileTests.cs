using SimplexGen.Geometry;

namespace SimplexGen.Tool.Tests;

/// <summary>Files that a release wrote still open whole. Beside each stands a listing of what that release read from it.</summary>
public class ReleasedFileTests
{
    private static readonly string Folder = Path.Combine(Repository.Root, "tests", "Released", "files");

    public static TheoryData<string> Files => [.. Directory.GetFiles(Folder, "*.txt").Select(static listing => Path.GetFileNameWithoutExtension(listing))];

    [Theory]
    [MemberData(nameof(Files))]
    public void OpensAsItDid(string name)
    {
        string path = Path.Combine(Folder, name);
        Assert.Equal(File.ReadAllLines(path + ".txt"), Path.GetExtension(name) is ".ine" or ".ext" ? List(PolyhedronFile.Read(path)) : List(ProblemFile.Read(path)));
    }

    private static IEnumerable<string> List(LinearProblem problem) =>
    [
        $"{problem.Sense} {problem.ObjectiveName}: {problem.Objective}",
        .. problem.Variables.Select(static variable => $"{variable.Name} from {variable.Lower} to {variable.Upper}"),
        .. problem.Constraints.Select(static row => $"{row.Name}: {LinearExpression.Of(row.Terms)} from {row.Lower} to {row.Upper}"),
    ];

    private static IEnumerable<string> List(Polyhedron polyhedron) =>
    [
        $"dimension {polyhedron.Dimension}, {polyhedron.Facets().Count} facets, {polyhedron.Rays().Count} rays",
        .. polyhedron.Vertices().Select(static vertex => string.Join(' ', vertex)).Order(StringComparer.Ordinal),
    ];
}
