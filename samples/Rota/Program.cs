using SimplexGen;

// A week's rota for a small clinic: every shift covered, at the least cost, within each nurse's contract.
var rota = new Rota
{
    Nurses = [new("Ada", 150, 5, DayOfWeek.Sunday), new("Ben", 160, 5, DayOfWeek.Wednesday), new("Cy", 175, 4, DayOfWeek.Saturday), new("Dot", 190, 4, DayOfWeek.Monday)],
    Needed = (day, shift) => shift == Shift.Day && day is not (DayOfWeek.Saturday or DayOfWeek.Sunday) ? 2 : 1,
};

SolveResult result = rota.Solve();
if (!result.IsOptimal)
{
    Console.WriteLine(rota.Analysis.Explain());
    return 1;
}

foreach (DayOfWeek day in Rota.Days)
{
    IEnumerable<string> Staff(Shift shift) =>
        rota.Nurses.Where(nurse => rota.Works[(nurse, day, shift)]).Select(nurse => nurse.Name).Concat(Enumerable.Repeat("agency", rota.Agency[(day, shift)]));
    Console.WriteLine($"{day,-10} day: {string.Join(", ", Staff(Shift.Day)),-14} night: {string.Join(", ", Staff(Shift.Night))}");
}

Console.WriteLine($"The week costs {rota.Wages}, and none costs less.");
return 0;
