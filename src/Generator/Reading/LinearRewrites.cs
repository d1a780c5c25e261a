using Microsoft.CodeAnalysis.Operations;

namespace SimplexGen.Generator.Reading;

/// <summary>What to write in place of a function of variables.</summary>
internal static class LinearRewrites
{
    public const string General = "only +, - and scaling by data can be applied to a variable";

    public static string For(IInvocationOperation call) =>
        (call.TargetMethod.Name, call.Arguments.Select(static argument => argument.Value.Syntax.Quote()).ToArray()) switch
        {
            ("Abs", [var value]) =>
                $"add a variable T with 'T >= {value}' and 'T >= -({value})', and use T where it is minimized or limited from above",
            ("Max", [var first, var second]) =>
                $"add a free variable T with 'T >= {first}' and 'T >= {second}', and use T where it is minimized or limited from above",
            ("Min", [var first, var second]) =>
                $"add a free variable T with 'T <= {first}' and 'T <= {second}', and use T where it is maximized or limited from below",
            _ => General,
        };
}
