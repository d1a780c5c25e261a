using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using SimplexGen.Tracing;

namespace SimplexGen.Tool;

/// <summary>Prints an answer for a program to read. A number that JSON can't hold is null.</summary>
internal static class SolutionJson
{
    public static void Print(Outcome outcome, TextWriter output) => Print(output, json =>
    {
        json.WriteString("status", outcome.StatusName);
        Number(json, "objective", outcome.Objective?.Value ?? double.NaN);
        if (outcome.Answer is ExactAnswer)
            json.WriteString("exactObjective", outcome.Objective?.ToString());
        double optimum = outcome.Objective?.Value ?? double.NaN;
        WriteSearch(json, outcome.Search?.Bound ?? optimum, outcome.Search?.Gap ?? (0 * optimum), outcome.Search?.Nodes ?? 0);
        json.WriteNumber("pivots", outcome.Pivots);
        WriteOptimum(json, outcome);
        WriteProof(json, outcome);
    });

    /// <summary>The same keys with no answer, which may be before there is a problem.</summary>
    public static void PrintStopped(bool wasCancelled, bool isExact, long pivots, TextWriter output) => Print(output, json =>
    {
        json.WriteString("status", wasCancelled ? "cancelled" : "timeLimit");
        json.WriteNull("objective");
        if (isExact)
            json.WriteNull("exactObjective");
        WriteSearch(json, double.NaN, double.NaN, 0);
        json.WriteNumber("pivots", pivots);
        string[] lists = isExact ? ["variables", "exactVariables", "reducedCosts", "constraints"] : ["variables", "reducedCosts", "constraints"];
        foreach (string key in lists)
        {
            json.WriteStartObject(key);
            json.WriteEndObject();
        }
    });

    private static void Print(TextWriter output, Action<Utf8JsonWriter> writeKeys)
    {
        using var buffer = new MemoryStream();
        using (var json = new Utf8JsonWriter(buffer, new JsonWriterOptions { Indented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            json.WriteStartObject();
            writeKeys(json);
            json.WriteEndObject();
        }

        // The encoder lets bidirectional controls through. Escaped, they still give a program the true name.
        string text = Encoding.UTF8.GetString(buffer.GetBuffer(), 0, (int)buffer.Length);
        foreach (char control in text.Where(Printable.Reorders).ToHashSet())
            text = text.Replace(control.ToString(), FormattableString.Invariant($"\\u{(int)control:X4}"), StringComparison.Ordinal);
        output.WriteLine(text);
    }

    private static void WriteSearch(Utf8JsonWriter json, double bound, double gap, long nodes)
    {
        Number(json, "bound", bound);
        Number(json, "gap", gap);
        json.WriteNumber("nodes", nodes);
    }

    private static void WriteOptimum(Utf8JsonWriter json, Outcome outcome)
    {
        IReadOnlyList<Variable> variables = outcome.Objective is null ? [] : outcome.Problem.Variables;
        Object(json, "variables", variables, variable => Number(json, variable.Name, outcome.OfVariable(variable).Value.Value));
        if (outcome.Answer is ExactAnswer)
            Object(json, "exactVariables", variables, variable => json.WriteString(variable.Name, outcome.OfVariable(variable).Value.ToString()));
        Object(json, "reducedCosts", variables, variable => Number(json, variable.Name, outcome.OfVariable(variable).ReducedCost.Value));
        Object(json, "constraints", outcome.Objective is null ? [] : outcome.Problem.Constraints, row =>
        {
            (Figure activity, Figure slack, Figure price) = outcome.OfConstraint(row);
            Object(json, row.Name, [("activity", activity), ("slack", slack), ("shadowPrice", price)], ((string Key, Figure Figure) part) => Number(json, part.Key, part.Figure.Value));
        });
    }

    private static void WriteProof(Utf8JsonWriter json, Outcome outcome)
    {
        Answer answer = outcome.Answer;
        if (answer.Status == SolveStatus.Unbounded)
            Object(json, "ray", answer.Ray, component => Number(json, component.Name, component.Rate));
        if (answer.Status != SolveStatus.Infeasible)
            return;

        json.WriteStartArray("conflict");
        foreach (ConflictMember member in outcome.Conflict)
        {
            json.WriteStartObject();
            json.WriteString("name", member.Name);
            json.WriteString("kind", member.IsBound ? "bound" : "constraint");
            json.WriteString("side", member.IsLower ? "lower" : "upper");
            Number(json, "limit", member.Limit.ToDouble());
            Number(json, "multiplier", member.Multiplier.ToDouble());
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void Object<T>(Utf8JsonWriter json, string key, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartObject(key);
        foreach (T item in items)
            write(item);
        json.WriteEndObject();
    }

    private static void Number(Utf8JsonWriter json, string key, double value)
    {
        if (double.IsFinite(value))
            json.WriteNumber(key, value + 0.0);
        else
            json.WriteNull(key);
    }
}
