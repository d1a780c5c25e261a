using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>How the compiler has related a model's problem to a presolved form of it, which has cells of its own among the model's.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct PresolveMap
{
    /// <summary>Where the form's header lies among the model's cells.</summary>
    public int Place { get; init; }

    public int Rows { get; init; }

    public int Columns { get; init; }

    /// <summary>Whether the form is the <see cref="DualForm"/>. If not, it is the <see cref="ScaledForm"/>.</summary>
    public bool IsDual { get; init; }

    /// <summary>Whether <c>Resolve</c> goes on in the form too.</summary>
    public bool StaysWarm { get; init; }

    /// <summary>For each variable of the form, padding included, the model's variable that it stands for.</summary>
    public ReadOnlySpan<int> Variables { get; init; }

    /// <summary>For the dual: where the limit that each of its columns prices lies among the model's cells. An equality's has the sign bit set too.</summary>
    public ReadOnlySpan<int> Limits { get; init; }

    /// <summary>The model's columns that the form leaves out. For the dual, those of its first columns' absolute values, each followed by its second row.</summary>
    public ReadOnlySpan<int> Dropped { get; init; }

    /// <summary>For the dual: how many of its last columns stand for a further limit of a variable that it already has.</summary>
    public int FurtherLimits { get; init; }

    /// <summary>For the scaled form, by its variables: each one's unit, and then what the dropped columns add to it.</summary>
    public ReadOnlySpan<double> Numbers { get; init; }

    /// <summary>Writes what no data can change into the form's cells. The model's must have been prepared.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public void Prepare(ref double cells)
    {
        Workspace<AnyShape> model = new(ref cells), form = new(ref cells.At(Place));
        default(DenseState).Prepare(ContractAttribute.Current, ref form.Cells, Rows, Columns, 0, [], []);
        if (IsDual)
            DualForm.Prepare(model, form, this);
        else
            ScaledForm.Prepare(model, form, this);
    }
}
