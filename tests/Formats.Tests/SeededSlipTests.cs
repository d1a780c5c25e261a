using System.Globalization;
using System.Text.RegularExpressions;

namespace SimplexGen.Formats.Tests;

/// <summary>Makes one slip in a valid file. The reader must find the clean problem, or say something about that line.</summary>
public class SeededSlipTests
{
    private const int Seeds = 400;
    private const string Number = @"(?<![\w.\[-])\d+(\.\d+)?(?![\w.\]])", Limit = @"(?<== -?)\d+(\.\d+)?$", Name = @"(?<=[\d+-] )[a-z]\w*(?![\w\[])";

    private static readonly string[] Names = ["a", "oats", "x1", "y_2", "gen", "bin", "end", "bound", "int", "d", "e1", "hold[t-1]", "inflow"];

    private static readonly Slip[] LpSlips =
    [
        new(Limit, "$0 hours", "$0kg", "$0 %", "$0 €", "$0$$", "$0 per day", "$0 # at most", "$0 // note", "$0 (tons)", "$0;", "$0,", "$0 000", "$0,000", "$0'000", "$0k"),
        new(Number, "$$$0", "£$0", "$0D0", "$0d+00", "$0\u200B", "\uFEFF$0", "$0\u200B0", "$0,5", "($0)", "$0%", "~$0"),
        new(@"(?<![\w.])(\d+) ([a-z]\w*)(?![\w\[])", "$2 * $1", "$1×$2", "$1 · $2", "$1*$2", "$2 $1", "$1 ($2)", "$1 x $2"),
        new(Name, "$0\u200B", "\u200E$0", "$0,", "$0;", "$0.", "$0²", "$0/1", "\"$0\"", "$0 units", "|$0|"),
        new(" - ", " − ", " – ", "—", " ‐ ", "−"),
        new(@" \+ ", " ", " ＋ ", " & ", " and ", ", ", "\u00A0+\u00A0"),
        new("<=", "≤", "=<", "< =", "⩽", "<<", "＜＝", "!="),
        new(">=", "≥", "=>", "> =", "≧", "≠"),
        new(@"\n(?=Bounds|Binaries|End|Subject)", " "),
        new(@"(?<=r\d):", "", ";", "::", " :", "："),
        new("^(Subject To|Bounds|Binaries)$", "$0:", "$0;", "$0\u200B", "$0x"),
    ];

    private static readonly Slip[] MpsSlips =
    [
        new(@"(?<= -?)\d+(\.\d+)?$", "$$$0", "$0 kg", "$0kg", "$0D0", "$0,5", "$0 000", "$0\u200B", "$0%", "$0;"),
        new(@"(?<= )-(?=\d)", "−", "–", "- "),
        new(@"(?<=^ {4}\S+ +)r\d", "$0\u200B", "$0:", "\"$0\"", ""),
        new(@"(?<=^ {4}(\S+) .*\n {4})\1(?= +r)", "$0\u200B", "\u00AD$0"),
        new("^(ROWS|COLUMNS|RHS|RANGES|BOUNDS)$", "$0:", "$0\u200B", " $0", "$0S"),
    ];

    [Fact]
    public void NoSlipInAnLpFileIsSilent() => Check(FileFormat.Lp, LpSlips, DrawLp);

    [Fact]
    public void NoSlipInAnMpsFileIsSilent() => Check(FileFormat.Mps, MpsSlips, static random =>
    {
        using var text = new StringWriter { NewLine = "\n" };
        ProblemFile.Parse(DrawLp(random), FileFormat.Lp, new() { Relax = true }).WriteTo(text, FileFormat.Mps);
        return text.ToString();
    });

    private static void Check(FileFormat format, Slip[] slips, Func<Random, string> draw)
    {
        List<string> silent = [];
        HashSet<Slip> made = [];
        for (int seed = 0; seed < Seeds; seed++)
        {
            var random = new Random(seed);
            string clean = draw(random);
            (string? expected, List<int> cleanMessages) = Read(clean, format);
            Assert.True(cleanMessages.Count == 0, clean);
            foreach (Slip slip in slips)
            {
                if (slip.Make(clean, random) is not (string text, int line))
                    continue;

                // A statement may go on over lines, so a fault can show only on the next.
                (string? found, List<int> messages) = Read(text, format);
                if (found != expected && !messages.Contains(line) && !(found is null && messages.Contains(line + 1)))
                    silent.Add($"Seed {seed}, line {line}, messages at [{string.Join(' ', messages)}]: {text.Split('\n')[line - 1]}");
                made.Add(slip);
            }
        }

        Assert.True(silent.Count == 0, string.Join('\n', silent));
        Assert.Equal(slips.Length, made.Count);
    }

    /// <summary>The problem, unless it is refused, and the lines that messages point to.</summary>
    private static (string? Problem, List<int> Lines) Read(string text, FileFormat format)
    {
        List<int> lines = [];
        void Note(string warning) => lines.Add(int.Parse(Regex.Match(warning, @"\d+").Value, CultureInfo.InvariantCulture));
        try
        {
            return (Reading.Show(ProblemFile.Parse(text, format, new() { Relax = true, OnWarning = Note })), lines);
        }
        catch (InputFormatException fault)
        {
            return (null, [fault.Line]);
        }
    }

    private static string DrawLp(Random random)
    {
        string[] names = [.. Names];
        random.Shuffle(names);
        string Amount() => (random.Next(2, 90) / (random.Next(3) == 0 ? 4m : 1m)).ToString(CultureInfo.InvariantCulture);
        string Sum() => string.Concat(names.Take(4).Select((name, index) => $"{(index == 0 ? "" : random.Next(3) == 0 ? " - " : " + ")}{Amount()} {name}"));
        string Row(int index) => random.Next(4) switch
        {
            0 => $" {Sum()} >= {Amount()}",
            1 => $" r{index}: 0 <= {Sum()} <= {Amount()}",
            _ => $" r{index}: {Sum()} <= {Amount()}",
        };
        string[] bounds = [$" {names[0]} <= {Amount()}", $" -{Amount()} <= {names[1]} <= {Amount()}", $" {names[2]} >= {Amount()}"];
        return string.Join('\n', (string[])["Minimize", $" cost: {Sum()}", "Subject To", .. Enumerable.Range(1, 4).Select(Row), "Bounds", .. bounds, "Binaries", $" {names[3]}", "End", ""]);
    }
}
