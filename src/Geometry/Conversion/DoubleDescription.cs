using System.Numerics;

namespace SimplexGen.Geometry;

/// <summary>Finds a cone's extreme rays by cutting a simplicial cone with one inequality after another.</summary>
internal sealed class DoubleDescription(Cone cone, CancellationToken cancellation)
{
    private List<WholeVector> rays = [];
    private Incidence incidence = new(cone.Inequalities.Length);

    /// <summary>The answer, once the steps have run out.</summary>
    public IReadOnlyList<WholeVector> Rays => rays;

    /// <summary>Pauses often, and tells the work done since the last pause.</summary>
    public IEnumerable<long> Steps()
    {
        (int Inequality, WholeVector Ray)[] start = [.. cone.SimplicialCone];
        foreach ((int own, WholeVector ray) in start)
        {
            rays.Add(ray);
            int added = incidence.AddRay();
            foreach ((int other, _) in start.Where(other => other.Inequality != own))
                incidence.Set(added, other);
        }

        foreach (int inequality in Enumerable.Range(0, cone.Inequalities.Length).Except(start.Select(static side => side.Inequality)))
        {
            foreach (long work in Cut(inequality, start.Length))
            {
                cancellation.ThrowIfCancellationRequested();
                yield return work;
            }
        }
    }

    private IEnumerable<long> Cut(int inequality, int dimension)
    {
        (List<WholeVector> kept, Incidence keptIncidence) = ([], new Incidence(cone.Inequalities.Length));
        var values = new BigInteger[rays.Count];
        int balance = 0;
        for (int ray = 0; ray < values.Length; ray++)
        {
            cancellation.ThrowIfCancellationRequested();
            values[ray] = rays[ray].Dot(cone.Inequalities[inequality]);
            balance += values[ray].Sign;
            if (values[ray].Sign >= 0)
                Keep(rays[ray], ray, ray, liesOnCut: values[ray].IsZero);
        }

        yield return rays.Count == 0 ? 0 : (long)rays.Count * rays[^1].Work;

        // A search reads every ray, so it is made from the side that has fewer.
        int fewer = balance > 0 ? -1 : 1;
        Func<int, bool> isAcross = other => values[other].Sign == -fewer;
        List<int> neighbors = [];
        for (int ray = 0; ray < values.Length; ray++)
        {
            if (values[ray].Sign != fewer)
                continue;

            long before = incidence.Work;
            incidence.FindNeighbors(ray, dimension, isAcross, neighbors);
            foreach (int other in neighbors)
                Keep(WholeVector.Between(rays[ray], values[ray], rays[other], values[other]), ray, other, liesOnCut: true);
            yield return incidence.Work - before + ((long)neighbors.Count * rays[ray].Work);
        }

        (rays, incidence) = (kept, keptIncidence);

        void Keep(WholeVector ray, int first, int second, bool liesOnCut)
        {
            kept.Add(ray);
            int added = keptIncidence.AddRay(incidence, first, second);
            if (liesOnCut)
                keptIncidence.Set(added, inequality);
        }
    }
}
