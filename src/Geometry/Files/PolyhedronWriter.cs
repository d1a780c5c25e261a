using System.Globalization;

namespace SimplexGen.Geometry;

/// <summary>Writes the parts of an .ine or .ext file. Equations and lines come first, so the linearity is a run from 1.</summary>
internal static class PolyhedronWriter
{
    public static void Write(TextWriter writer, HRepresentation constraints)
    {
        Begin(writer, 'H', constraints.Equations.Count, constraints.Equations.Count + constraints.Inequalities.Count, constraints.Dimension);
        foreach (Rational[] row in constraints.Equations.Concat(constraints.Inequalities))
            WriteConstraint(writer, row);
        End(writer);
    }

    public static void Write(TextWriter writer, VRepresentation generators)
    {
        // Rays with no point would be read back as a cone.
        if (generators.Points.Count == 0)
            generators = generators with { Rays = [], Lines = [] };

        Begin(writer, 'V', generators.Lines.Count, generators.Lines.Count + generators.Points.Count + generators.Rays.Count, generators.Dimension);
        foreach (Rational[] line in generators.Lines)
            WriteGenerator(writer, GeneratorKind.Line, line);
        foreach (Rational[] point in generators.Points)
            WriteGenerator(writer, GeneratorKind.Vertex, point);
        foreach (Rational[] ray in generators.Rays)
            WriteGenerator(writer, GeneratorKind.Ray, ray);
        End(writer);
    }

    public static void Begin(TextWriter writer, char representation, long linearRows, long rows, int dimension)
    {
        writer.WriteLine($"{representation}-representation");
        if (linearRows > 0)
            writer.WriteLine(string.Create(CultureInfo.InvariantCulture, $"linearity {linearRows} {string.Join(' ', Enumerable.Range(1, (int)linearRows))}"));
        writer.WriteLine("begin");
        writer.WriteLine(string.Create(CultureInfo.InvariantCulture, $"{rows} {dimension + 1} rational"));
    }

    public static void WriteGenerator(TextWriter writer, GeneratorKind kind, Rational[] coordinates)
    {
        writer.Write(kind == GeneratorKind.Vertex ? " 1" : " 0");
        WriteConstraint(writer, coordinates);
    }

    public static void WriteConstraint(TextWriter writer, Rational[] row)
    {
        foreach (Rational number in row)
        {
            writer.Write(' ');
            writer.Write(number.ToString());
        }

        writer.WriteLine();
    }

    public static void End(TextWriter writer) => writer.WriteLine("end");
}
