using System.Globalization;
using SimplexGen.Geometry;

namespace SimplexGen.Tool;

/// <summary>The output of a conversion, as an lrs/cdd file or as JSON. It is printed only when whole, since it starts with its counts.</summary>
internal sealed class PolyhedronListing(bool isJson) : IDisposable
{
    private readonly List<(string Key, Spool Rows)> lists = [];
    private char representation;
    private int ambientDimension;
    private int dimension;

    public void TakeGenerators(HRepresentation constraints, GeometryOptions options)
    {
        (representation, ambientDimension) = ('V', constraints.Dimension);
        Spool lines = AddList("lines"), vertices = AddList("vertices"), rays = AddList("rays");
        foreach ((GeneratorKind kind, Rational[] coordinates) in Converter.EnumerateGenerators(constraints, options))
        {
            Spool list = kind switch { GeneratorKind.Vertex => vertices, GeneratorKind.Ray => rays, _ => lines };
            if (isJson)
                AddJson(list, coordinates);
            else
                PolyhedronWriter.WriteGenerator(list.NextRow(), kind, coordinates);
        }

        if (isJson)
            dimension = Polyhedron.Of(constraints).WithOptions(options).Dimension;
    }

    public void TakeConstraints(VRepresentation generators, GeometryOptions options)
    {
        (representation, ambientDimension) = ('H', generators.Dimension);
        Spool equations = AddList("equations"), facets = AddList("facets");
        foreach ((bool isEquation, Rational[] row) in Converter.EnumerateConstraints(generators, options))
        {
            if (isJson)
                AddJson(isEquation ? equations : facets, row);
            else
                PolyhedronWriter.WriteConstraint((isEquation ? equations : facets).NextRow(), row);
        }

        dimension = generators.Points.Count == 0 ? -1 : ambientDimension - (int)equations.Rows;
    }

    public void Print(TextWriter output)
    {
        if (isJson)
        {
            PrintJson(output);
            return;
        }

        output.WriteLine("* " + string.Join(", ", lists.Select(static list => FormattableString.Invariant($"{list.Key}: {list.Rows.Rows}"))));
        PolyhedronWriter.Begin(output, representation, lists[0].Rows.Rows, lists.Sum(static list => list.Rows.Rows), ambientDimension);
        lists.ForEach(list => list.Rows.CopyTo(output));
        PolyhedronWriter.End(output);
    }

    /// <summary>It goes over a copy, since work that was left behind may still be adding a list.</summary>
    public void Dispose() => Array.ForEach(lists.ToArray(), static list => list.Rows?.Dispose());

    /// <summary>Numbers are strings, since JSON has no fractions. They hold nothing that needs escaping.</summary>
    private static void AddJson(Spool list, Rational[] row) =>
        list.NextRow().Write($"{(list.Rows > 1 ? "," : "")}{Environment.NewLine}    [{string.Join(", ", row.Select(static number => $"\"{number}\""))}]");

    private void PrintJson(TextWriter output)
    {
        output.WriteLine("{");
        output.WriteLine(string.Create(CultureInfo.InvariantCulture, $"  \"dimension\": {dimension},"));
        output.Write(string.Create(CultureInfo.InvariantCulture, $"  \"ambientDimension\": {ambientDimension}"));
        foreach ((string key, Spool rows) in lists.Skip(1).Append(lists[0]))
        {
            output.WriteLine(",");
            output.Write($"  \"{key}\": [");
            rows.CopyTo(output);
            output.Write(rows.Rows > 0 ? $"{Environment.NewLine}  ]" : "]");
        }

        output.WriteLine();
        output.WriteLine("}");
    }

    private Spool AddList(string key)
    {
        lists.Add((key, new Spool()));
        return lists[^1].Rows;
    }
}
