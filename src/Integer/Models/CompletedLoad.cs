using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Integer;

/// <summary>Makes the problem that is searched from a load: it marks the integers, and puts in the rows and columns that the logic has come to.</summary>
internal sealed class CompletedLoad(Loader loader, LoadedLogic loaded)
{
    private readonly Logic<double> logic = loaded.Logic;
    private readonly LoadedProblem completed = new();

    /// <summary>For each row of the completed problem, its line of the sheet.</summary>
    private readonly List<int> lines = [];

    /// <summary>The structure of the loader's problem whose integers are marked.</summary>
    private int marked;

    public LoadedProblem Problem => HasLogic ? completed : loader.Problem;

    public HiddenColumn[] HiddenColumns => logic.HiddenColumns;

    private bool HasLogic => !logic.Sheet.Lines.IsEmpty || logic.Definitions.Count > 0;

    public BigMRole RoleOf(int row) => HasLogic ? logic.Sheet.Lines[lines[row]].Role : BigMRole.None;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Complete()
    {
        LoadedProblem plain = loader.Problem;
        if (marked != plain.StructureVersion)
            MarkIntegers(plain);
        if (HasLogic)
            AddLogic(plain);
    }

    private void MarkIntegers(LoadedProblem plain)
    {
        marked = plain.StructureVersion;
        Room.Cleared(ref plain.IsInteger, plain.Columns);
        foreach (int position in loader.Plan.Integers)
        {
            LoadedSet set = loader.Variables[position];
            for (int offset = 0; offset < set.Count; offset++)
                plain.IsInteger[set.ColumnAt(offset)] = true;
        }
    }

    private void AddLogic(LoadedProblem plain)
    {
        ListRows(plain);
        foreach (LoadedObjective objective in loader.Objectives)
            logic.Definitions.NotePushes(loaded.SumOf(objective.Terms, 0), isPushedDown: !objective.IsMaximum, isPushedUp: objective.IsMaximum);
        loaded.LateColumn = plain.Columns;
        logic.Definitions.TieExtrema();
        WriteColumns(plain, loaded.LateColumn.Value);
        if (logic.AddBigMs() is not null)
            Loader.Refuse();

        for (int line = 0; line < logic.Sheet.Lines.Length; line++)
        {
            if (logic.Sheet.Lines[line].Defines >= 0)
                lines.Add(line);
        }

        WriteRows(plain);
        (completed.Objective, completed.Width) = (plain.Objective, plain.Width);
        (completed.StructureVersion, completed.MatrixVersion) = (completed.StructureVersion + 1, completed.MatrixVersion + 1);
    }

    /// <summary>The plain rows join the sheet, since bounds may follow from them.</summary>
    private void ListRows(LoadedProblem plain)
    {
        lines.Clear();
        for (int row = 0, place = 0; row < plain.RowCount; row++)
        {
            bool holdsPlace = place < loaded.Places.Count && loaded.Places[place].Row == row;
            lines.Add(holdsPlace ? loaded.Places[place++].Line : logic.Sheet.Lines.Length);
            if (!holdsPlace)
                logic.Sheet.Add(new(loaded.SumOf(plain.TermsOf(row), 0), LoadedLogic.Finite(plain.RowItems[row].Lower), LoadedLogic.Finite(plain.RowItems[row].Upper)));
        }
    }

    private void WriteColumns(LoadedProblem plain, int count)
    {
        Span<double> lower = Room.For(ref completed.Lower, completed.Columns = count), upper = Room.For(ref completed.Upper, count);
        Span<bool> isInteger = Room.For(ref completed.IsInteger, count);
        logic.Bounds.Begin(count);
        for (int column = 0; column < count; column++)
        {
            bool isSwitch = logic.Definitions.PlaceOf(column) is >= 0 and int place && logic.Definitions[place].Kind == HiddenKind.Switch;
            (lower[column], upper[column], isInteger[column]) = isSwitch ? (0, 1, true) : (plain.Lower[column], plain.Upper[column], plain.IsInteger[column]);
            logic.Bounds.Declare(column, LoadedLogic.Finite(lower[column]), LoadedLogic.Finite(upper[column]));
        }
    }

    /// <summary>A hidden row is known by its first term, which is the column that it serves.</summary>
    private void WriteRows(LoadedProblem plain)
    {
        var terms = new TermList(completed.Terms);
        Span<LoadedRow> rows = Room.For(ref completed.RowItems, completed.RowCount = lines.Count);
        for (int row = 0; row < rows.Length; row++)
        {
            ref Line<double> line = ref logic.Sheet.Lines[lines[row]];
            if (line.Defines >= 0)
                terms.Add(0, StoredSum.OfColumn(line.Defines));
            foreach ((int column, double coefficient) in logic.Sheet.TermsOf(line.Terms))
                terms.Add(line.Role == BigMRole.HasBigM ? Loader.Moderate(coefficient) : coefficient, StoredSum.OfColumn(column));

            LoadedRow named = row < plain.RowCount ? plain.RowItems[row] : new() { Site = LoadedRow.OfPiece, Ordinal = LoadedRow.Alone };
            rows[row] = named with { Lower = line.Lower ?? double.NegativeInfinity, Upper = line.Upper ?? double.PositiveInfinity, End = terms.Count };
            RowLimits.RequireValid(rows[row].Lower, rows[row].Upper);
        }

        completed.Terms = terms.Items;
    }
}
