using SimplexGen;

public enum Shift { Day, Night }

public record Nurse(string Name, double Pay, int MostShifts, DayOfWeek DayOff);

[LinearProgram]
public partial class Rota
{
    const double AgencyPay = 320;

    public static readonly DayOfWeek[] Days = Enum.GetValues<DayOfWeek>();
    static readonly Shift[] Shifts = Enum.GetValues<Shift>();

    public required List<Nurse> Nurses { get; init; }
    public required Func<DayOfWeek, Shift, int> Needed { get; init; }

    [Variable] public Dictionary<(Nurse, DayOfWeek, Shift), bool> Works { get; } = [];
    [Variable] public Dictionary<(DayOfWeek, Shift), int> Agency { get; } = [];

    int Worked(Nurse nurse) => Days.Sum(day => Shifts.Count(shift => Works[(nurse, day, shift)]));

    [Constraint]
    IEnumerable<bool> Covered =>
        from day in Days from shift in Shifts select Nurses.Count(nurse => Works[(nurse, day, shift)]) + Agency[(day, shift)] >= Needed(day, shift);

    [Constraint] bool OneADay => Nurses.All(nurse => Days.All(day => !Works[(nurse, day, Shift.Day)] || !Works[(nurse, day, Shift.Night)]));
    [Constraint] bool Rested => Nurses.All(nurse => Days.Skip(1).All(day => !Works[(nurse, day - 1, Shift.Night)] || !Works[(nurse, day, Shift.Day)]));
    [Constraint] bool DayOff => Nurses.All(nurse => !Shifts.Any(shift => Works[(nurse, nurse.DayOff, shift)]));

    // Nobody comes in for just one or two shifts.
    [Constraint] bool Contract => Nurses.All(nurse => Worked(nurse) == 0 || (Worked(nurse) >= 3 && Worked(nurse) <= nurse.MostShifts));

    [Minimize] public double Wages => Nurses.Sum(nurse => nurse.Pay * Worked(nurse)) + (AgencyPay * Agency.Values.Sum());
}
