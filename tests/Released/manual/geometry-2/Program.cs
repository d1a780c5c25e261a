using SimplexGen.Geometry;

var sides = Enumerable.Range(0, 40).Select(axis => RationalVector.Unit(40, axis)).SelectMany(unit => new[] { new Halfspace(unit, 1), Halfspace.AtLeast(unit, 0) });
Polyhedron cube = Polyhedron.FromConstraints(40, sides).WithOptions(new GeometryOptions { MaxResults = 1000 });
Console.WriteLine(cube.EnumerateGenerators().Take(3).Count());
try
{
    cube.Vertices();
}
catch (GeometryLimitException limit)
{
    Console.WriteLine(limit.Message);
}
