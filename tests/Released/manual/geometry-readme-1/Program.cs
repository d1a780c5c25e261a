using SimplexGen.Geometry;

Polyhedron triangle = Polyhedron.FromGenerators(2, [[0, 0], [4, 0], [0, 2], [1, 1]]);
Console.WriteLine($"{triangle.Facets().Count} sides. Nearest to (4, 4) is {triangle.NearestPoint([4, 4])}.");
