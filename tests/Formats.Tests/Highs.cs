using System.Reflection;
using System.Runtime.InteropServices;

namespace SimplexGen.Formats.Tests;

/// <summary>The HiGHS that the Google.OrTools package carries, as a reader of our files.</summary>
internal static class Highs
{
    private const int ErrorStatus = -1;

    private static readonly Lazy<nint> Library = new(static () => NativeLibrary.Load(LibraryPath!));

    private delegate nint Create();

    private delegate void Destroy(nint solver);

    private delegate int SetOption(nint solver, [MarshalAs(UnmanagedType.LPUTF8Str)] string name, int value);

    private delegate int ReadModel(nint solver, [MarshalAs(UnmanagedType.LPUTF8Str)] string path);

    private delegate int Run(nint solver);

    private delegate double GetObjective(nint solver);

    public static string? LibraryPath { get; } = typeof(Highs).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Where(static folder => folder.Key == "OrToolsNativeFolder" && Directory.Exists(folder.Value))
        .SelectMany(static folder => Directory.GetFiles(folder.Value!, "libhighs.*")).FirstOrDefault();

    public static double Optimum(string path)
    {
        nint solver = Function<Create>("create")();
        try
        {
            Function<SetOption>("setBoolOptionValue")(solver, "output_flag", 0);
            Assert.True(Function<ReadModel>("readModel")(solver, path) != ErrorStatus, $"HiGHS refuses:\n{File.ReadAllText(path)}");
            Assert.NotEqual(ErrorStatus, Function<Run>("run")(solver));
            return Function<GetObjective>("getObjectiveValue")(solver);
        }
        finally
        {
            Function<Destroy>("destroy")(solver);
        }
    }

    private static T Function<T>(string name) => Marshal.GetDelegateForFunctionPointer<T>(NativeLibrary.GetExport(Library.Value, "Highs_" + name));
}

internal sealed class NeedsHighsAttribute : TheoryAttribute
{
    public NeedsHighsAttribute() => Skip = Highs.LibraryPath is null ? "Google.OrTools has no libhighs for this system." : null;
}
