using SimplexGen;
using static SimplexGen.Linear;

const int HoursToRun = 48;
var random = new Random(1);
var battery = new Battery();
double earned = 0;
int pivots = 0;

Console.WriteLine("Hour  Price  Sold, kWh  Level, kWh");
for (int now = 0; now < HoursToRun; now++)
{
    // The forecast is less sure the further it looks, so only the first hour of each plan is carried out.
    for (int ahead = 0; ahead < Battery.Hours; ahead++)
        battery.Price[ahead] = UsualPrice(now + ahead) + 0.001 * ahead * (random.NextDouble() - 0.5);

    SolveResult result = battery.Resolve();
    if (!result.IsOptimal)
        throw new InvalidOperationException(battery.Analysis.Explain());

    double sold = battery.Discharge[0] - battery.Charge[0];
    earned += battery.Price[0] * sold;
    pivots += result.Pivots;
    battery.StartLevel += battery.Gain(0);
    if (Math.Abs(sold) > 0.05)
        Console.WriteLine($"{now,4}  {battery.Price[0],5:0.00}  {sold,9:0.0}  {battery.StartLevel,10:0.0}");
}

Console.WriteLine($"{HoursToRun} plans earned {earned:0.00}, at {(double)pivots / HoursToRun:0.0} pivots a plan.");

// Power is dear at breakfast and dearer in the evening.
static double UsualPrice(int hour) => 0.12 + 0.1 * Math.Exp(-Math.Pow(hour % 24 - 8, 2) / 4) + 0.2 * Math.Exp(-Math.Pow(hour % 24 - 19, 2) / 6);

/// <summary>When to buy and sell power over the next day.</summary>
[LinearProgram]
public partial class Battery
{
    public const int Hours = 24;
    const double Capacity = 13.5, Power = 5, Efficiency = 0.95;

    public double[] Price { get; } = new double[Hours];
    public double StartLevel { get; set; } = Capacity / 2;

    [Variable(Max = Power)] public double[] Charge { get; } = new double[Hours];
    [Variable(Max = Power)] public double[] Discharge { get; } = new double[Hours];

    public double Gain(int hour) => Efficiency * Charge[hour] - Discharge[hour] / Efficiency;

    [Constraint]
    IEnumerable<bool> Level()
    {
        double level = StartLevel;
        for (int hour = 0; hour < Hours; hour++)
        {
            level += Gain(hour);
            yield return level is >= 0 and <= Capacity;
        }
    }

    [Constraint] bool EndsHalfFull => StartLevel + Sum(Hours, Gain) >= Capacity / 2;

    [Maximize] public double Earnings => Sum(Hours, h => Price[h] * (Discharge[h] - Charge[h]));
}
