namespace SimplexGen.CompilerServices;

/// <summary>Runs a model's description of itself until its variables are all known.</summary>
/// <param name="isSolving">Whether the variables are about to get an answer. Otherwise they are left as they were.</param>
/// <param name="blank">What the variables hold meanwhile, in place of NaN or an exact zero.</param>
internal sealed class Description(bool isSolving, Rational? blank = null)
{
    /// <summary>A dictionary's keys may depend on its keys, but seldom more than once.</summary>
    private const int MostRounds = 8;

    public bool IsSolving => isSolving;

    public Rational? Blank => blank;

    /// <summary>Whether no solve has yet shown that this instance's data reads no variable.</summary>
    public bool IsUnproven { get; init; }

    /// <summary>The variables as the round before found them, then as the last round did.</summary>
    public List<VariableSet> Sets { get; private set; } = [];

    public bool NeedsProbe { get; private set; }

    /// <summary>Describes a model without changing it.</summary>
    public static ProblemAssembly Look(string name, Action<ProblemWriter> describe)
    {
        var description = new Description(isSolving: false);
        try
        {
            return description.Run(name, describe);
        }
        finally
        {
            description.Sets.ForEach(static set => set.Restore());
        }
    }

    /// <summary>
    /// Keys and items are found as the model runs, and unknown code may have read one before it was blank. So such a model
    /// is run once more, with all of them blank.
    /// </summary>
    public ProblemAssembly Run(string name, Action<ProblemWriter> describe)
    {
        ProblemWriter writer = Settle(describe);
        if (IsUnproven && writer.RunsUnknownCode && Sets.Exists(static set => set.IsFoundLate))
        {
            List<VariableSet> before = Sets;
            writer = Settle(describe);
            if (Sets.Where((set, index) => set.Items.Any() && !set.Items.ToHashSet(ReferenceEqualityComparer.Instance).SetEquals(before[index].Items)).FirstOrDefault() is { } fleeting)
                throw new InvalidModelDataException($"the objects that have {fleeting.Name} are made anew each time that they are listed, so the answer would be lost. Keep them in a list, with ToList().");
        }

        NeedsProbe = writer.NeedsProbe;
        return writer.Assemble(name);
    }

    /// <summary>A member that reads a dictionary's keys before another key is first used must be run again.</summary>
    private ProblemWriter Settle(Action<ProblemWriter> describe)
    {
        for (int round = 1; ; round++)
        {
            var writer = new ProblemWriter(this);
            Exception? fault = null;
            try
            {
                describe(writer);
            }
            catch (Exception cause) when (ProblemWriter.IsDataFault(cause))
            {
                fault = cause as InvalidModelDataException ?? writer.Data.Explain(cause);
            }
            finally
            {
                Sets = writer.Sets;
            }

            if (Sets.Find(static set => set.HasLateKeys) is not { } growing)
                return fault is null ? writer : throw fault;
            if (round == MostRounds)
                throw new InvalidModelDataException($"each key of {growing.Name} leads the model to another, without end. Fill it with its keys.");
        }
    }
}
