using System.Net;
using System.Text.RegularExpressions;

namespace SimplexGen.Reports.Tests;

internal static partial class PageText
{
    public static string TextOf(string page) => WebUtility.HtmlDecode(TagsAndSpaces().Replace(page, " "));

    [GeneratedRegex(@"(<[^>]*>|\s)+")]
    private static partial Regex TagsAndSpaces();
}
