using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>Completes the description of a model that has integers. It lies with the search, so that an app which has none is trimmed of it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class IntegerWriter
{
    private protected IntegerWriter()
    {
    }

    internal abstract ProblemAssembly Assemble(ModelOutline outline, (int Column, Rational? Min, Rational? Max)[] declared, IEnumerable<WrittenRow> rows);
}
