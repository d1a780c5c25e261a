using System.Globalization;

namespace SimplexGen.Reports;

/// <summary>Makes each label a name, so that the tableaus and the polyhedra, which know only names, show labels too.</summary>
internal static class Relabelling
{
    /// <summary>The same problem, with the same indexes. A label that is repeated gets a number, as a model's names do.</summary>
    public static LinearProblem Of(LinearProblem problem)
    {
        (string Name, string Label)[] all = [.. problem.Variables.Select(static variable => (variable.Name, variable.Label)), .. problem.Constraints.Select(static row => (row.Name, row.Label))];
        HashSet<string> taken = [.. all.Where(static item => item.Name == item.Label).Select(static item => item.Name)];
        Dictionary<string, int> repeats = [];
        Dictionary<(string Name, string Label), string> shown = [];
        foreach ((string name, string label) in all.Where(static item => item.Name != item.Label))
        {
            string unique = label;
            while (!taken.Add(unique))
                unique = string.Create(CultureInfo.InvariantCulture, $"{label}#{repeats[label] = repeats.GetValueOrDefault(label) + 1}");
            shown[(name, label)] = unique;
        }

        return shown.Count == 0 ? problem : problem.With(static (_, lower, upper) => (lower, upper), (name, label) => shown.GetValueOrDefault((name, label), name));
    }
}
