using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>
/// One model's data may be the answer of an earlier one in its batch. That answer is NaN for as long as it is in hand, so models may
/// overlap only if such a NaN is sure to reach the cells, where it is found. A test, a cast or the user's own code could swallow it.
/// </summary>
internal static class BlankFlow
{
    public static bool ReachesCells(ExpandedModel model)
    {
        IEnumerable<Datum> ofRows = model.Rows.SelectMany(static row => row.Entries.Select(static entry => entry.Value).Append(row.Lower).Append(row.Upper));
        return model.Captures.Members.Count == 0 && ofRows.Concat(model.Costs.Select(static cost => cost.Value)).Append(model.ObjectiveConstant).All(KeepsNaN);
    }

    private static bool KeepsNaN(Datum datum) => datum switch
    {
        Literal => true,
        Choice choice => ReadsNoAnswer(choice.Condition) && KeepsNaN(choice.WhenTrue) && KeepsNaN(choice.WhenFalse),
        DataSum or Unary or Binary { Operator: "*" or "/" } when datum.Type == DataType.Double => Walk.Children(datum).Cast<Datum>().All(KeepsNaN),
        Access limit when limit.Code.Contains(".CompilerServices.Limits.") => limit.Arguments.All(KeepsNaN),
        _ => (datum.Type == DataType.Double && IsStored(datum)) || ReadsNoAnswer(datum),
    };

    private static bool IsStored(Datum datum) =>
        datum is Access { HasEffect: false } read && (read.Arguments.Count == 0 || (IsStep(read) && IsStored(read.Arguments[0]) && read.Arguments.Skip(1).All(ReadsNoAnswer)));

    /// <summary>An answer is a double in another object or in an array.</summary>
    private static bool ReadsNoAnswer(Datum datum) => Walk.Within(datum).OfType<Access>().All(static read => read.Type == DataType.Double
        ? read.Arguments.Count == 0 || read.Code.StartsWith("global::System.Math.", StringComparison.Ordinal)
        : read.Type.IsNameable && !read.Type.Code.Contains("double") && (read.Arguments.Count == 0 || IsStep(read)));

    private static bool IsStep(Access read) => read.Form is AccessForm.Member or AccessForm.Element;
}
