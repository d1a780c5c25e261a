using SimplexGen.Text;

namespace SimplexGen.Geometry;

/// <summary>Reads and writes the .ine and .ext files of lrs and cdd.</summary>
public static class PolyhedronFile
{
    /// <summary>Reads either representation, gzipped or not.</summary>
    /// <exception cref="InputFormatException">The file is malformed.</exception>
    public static Polyhedron Read(string path) => ToPolyhedron(PolyhedronReader.Read(path));

    /// <summary>Reads the text of a file.</summary>
    /// <exception cref="InputFormatException">The text is malformed.</exception>
    public static Polyhedron Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return ToPolyhedron(PolyhedronReader.Read(new SourceText(text)));
    }

    /// <summary>Writes an .ine file: the constraints that the polyhedron was made from, or else its facets and equations.</summary>
    public static void WriteConstraints(this Polyhedron polyhedron, string path) =>
        OutputFile.Write(path, writer => polyhedron.WriteConstraints(writer));

    /// <inheritdoc cref="WriteConstraints(Polyhedron, string)"/>
    public static void WriteConstraints(this Polyhedron polyhedron, TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(polyhedron);
        ArgumentNullException.ThrowIfNull(writer);
        PolyhedronWriter.Write(writer, polyhedron.ToConstraintForm());
    }

    /// <summary>Writes an .ext file of points, rays and lines.</summary>
    public static void WriteGenerators(this Polyhedron polyhedron, string path) =>
        OutputFile.Write(path, writer => polyhedron.WriteGenerators(writer));

    /// <inheritdoc cref="WriteGenerators(Polyhedron, string)"/>
    public static void WriteGenerators(this Polyhedron polyhedron, TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(polyhedron);
        ArgumentNullException.ThrowIfNull(writer);
        PolyhedronWriter.Write(writer, polyhedron.ToGeneratorForm());
    }

    private static Polyhedron ToPolyhedron(PolyhedronText text) => text.Constraints is { } constraints ? Polyhedron.Of(constraints) : Polyhedron.Of(text.Generators!);
}
