using System.Runtime.InteropServices;

namespace SimplexGen.Tool;

/// <summary>The standard streams as Unix has them.</summary>
internal static class Descriptors
{
    public const int Input = 0, Output = 1;

    private const int GetFlags = 1, CloseOnExec = 1;

    /// <summary>If the caller closed one, the runtime takes its number for a file of its own, and marks that to close on exec.</summary>
    public static bool IsClosed(int descriptor) => !OperatingSystem.IsWindows() && (Control(descriptor, GetFlags) & CloseOnExec) != 0;

    [DllImport("libc", EntryPoint = "write", SetLastError = true)]
    public static extern nint Write(int descriptor, in byte first, nint count);

    [DllImport("libc", EntryPoint = "fcntl")]
    private static extern int Control(int descriptor, int command);
}
