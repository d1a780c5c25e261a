using System.Buffers;
using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Finds models of one batch that keep their variables in the same place, as copies made by <c>with</c> do. Only the last answer would remain.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Sharing
{
    /// <summary>Takes its memory from the pool, so that a batch still allocates nothing.</summary>
    /// <exception cref="ArgumentException">Two models have the same collection.</exception>
    public static void Refuse<TModel>(ReadOnlySpan<TModel?> models, string name, Func<TModel, object?> collectionOf)
        where TModel : class
    {
        int size = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Min(2L * models.Length + 1, 1 << 30));
        int[] rented = ArrayPool<int>.Shared.Rent(size);
        try
        {
            Span<int> seen = rented.AsSpan(0, size);
            seen.Fill(-1);
            for (int index = 0; index < models.Length; index++)
            {
                if (models[index] is not { } model || collectionOf(model) is not { } collection || collection is Array { Length: 0 })
                    continue;

                int slot = RuntimeHelpers.GetHashCode(collection) & (size - 1);
                while (seen[slot] >= 0 && collectionOf(models[seen[slot]]!) != collection)
                    slot = (slot + 1) & (size - 1);
                if (seen[slot] >= 0 && models[seen[slot]] != model)
                    throw Shared(seen[slot], index, name, nameof(models));
                seen[slot] = index;
            }
        }
        finally
        {
            ArrayPool<int>.Shared.Return(rented);
        }
    }

    /// <summary>Which objects of an item class a model uses is known only once it has been solved.</summary>
    /// <exception cref="ArgumentException">Two models have written into the same object.</exception>
    public static void RefuseItems<TModel>(ReadOnlySpan<TModel?> models, Func<TModel, ProblemState> stateOf)
        where TModel : class
    {
        Dictionary<object, int> owners = new(ReferenceEqualityComparer.Instance);
        for (int index = 0; index < models.Length; index++)
        {
            foreach ((string variable, object item) in (models[index] is { } model ? stateOf(model).Last?.Items : null) ?? [])
            {
                if (!owners.TryAdd(item, index) && models[owners[item]] != models[index])
                    throw Shared(owners[item], index, variable, nameof(models));
            }
        }
    }

    private static ArgumentException Shared(int first, int second, string name, string parameter) => new(
        FormattableString.Invariant($"The models at {first} and {second} keep the variable {name} in the same place, so one answer overwrites the other. Give each its own."), parameter);
}
