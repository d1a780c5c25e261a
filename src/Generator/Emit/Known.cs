namespace SimplexGen.Generator.Emit;

/// <summary>Full names for use inside a model, where any short name could be one of the user's members.</summary>
internal static class Known
{
    public const string Library = "global::SimplexGen";
    public const string Services = Library + ".CompilerServices";
    public const string Generated = Library + ".Generated";
    public const string Rational = Library + ".Rational";
    public const string Result = Library + ".SolveResult";
    public const string BriefResult = Services + ".BriefResult";
    public const string Options = Library + ".SolveOptions";
    public const string Amount = Services + ".Amount";
    public const string Writer = Services + ".ProblemWriter";
    public const string Loader = Services + ".Loader";
    public const string Compiler = "global::System.Runtime.CompilerServices";
    public const string Inlined = $"[{Compiler}.MethodImpl({Compiler}.MethodImplOptions.AggressiveInlining)]";
    public const string NotInlined = $"[{Compiler}.MethodImpl({Compiler}.MethodImplOptions.NoInlining)]";
    public const string InlinedOrOptimized = $"[{Compiler}.MethodImpl({Compiler}.MethodImplOptions.AggressiveInlining | {Compiler}.MethodImplOptions.AggressiveOptimization)]";
    public const string Optimized = $"[{Compiler}.MethodImpl({Compiler}.MethodImplOptions.AggressiveOptimization)]";

    public static readonly string ContractNumber = CodeWriter.Number(CompilerServices.ContractAttribute.Current);
}
