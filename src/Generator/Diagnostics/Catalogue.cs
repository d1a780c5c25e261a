using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Diagnostics;

/// <summary>Every diagnostic. In each message, {0} is the source text that is marked.</summary>
internal static class Catalogue
{
    private const string Form = "SimplexGen.Form";

    private const string HelpPage = "docs/diagnostics.md#";

    public static readonly ImmutableArray<DiagnosticDescriptor> All = ImmutableArray.Create<DiagnosticDescriptor>(
        new("SPLX001", "Variables are multiplied",
            "'{0}' multiplies variables together, which is not linear; one factor must be data",
            Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpPage + "splx001"),
        new("SPLX002", "Division by a variable",
            "'{0}' divides by a variable, which is not linear; if the divisor is positive, multiply both sides of the comparison by it",
            Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpPage + "splx002"),
        new("SPLX003", "A variable inside a function",
            "'{0}' applies {1} to a variable, which is not linear; {2}",
            Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpPage + "splx003"),
        new("SPLX004", "A variable inside a condition",
            "The condition '{0}' reads a variable, whose value isn't known before the solve; choose by data or by an index",
            Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpPage + "splx004"),
        new("SPLX005", "A variable inside an index",
            "The index or count '{0}' reads a variable, whose value isn't known before the solve; use data or a loop's index",
            Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpPage + "splx005"),
        new("SPLX006", "A variable behind a member that can't be inlined",
            "'{0}' reads the variable '{1}' but {2}",
            Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpPage + "splx006"),
        new("SPLX007", "A strict comparison",
            "'{0}' is strict, so it may have no best point; use '{1}=', with a margin if the limit must not be reached",
            Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpPage + "splx007"),
        new("SPLX008", "A choice between constraints",
            "'{0}' uses '{1}', which allows separate regions; solve one model for each case and take the best",
            Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpPage + "splx008"),
        new("SPLX009", "An index is out of range",
            "'{0}' is {1}{2}, outside its length of {3}; narrow the loop, or guard the index with ?:",
            Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpPage + "splx009"),
        new("SPLX010", "Helpers are recursive",
            "'{0}' is recursive ({1}), so it can't be inlined; write it with Sum",
            Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpPage + "splx010"),
        new("SPLX011", "More than one objective",
            "'{0}' is a second objective beside '{1}'; keep one, and add the other to it with a weight or make it a constraint",
            Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpPage + "splx011"),
        new("SPLX012", "A class is not partial",
            "'{0}' must be partial, so that a solver can be added to '{1}'",
            Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpPage + "splx012"),
        new("SPLX013", "A variable's type is not supported",
            "The variable '{0}' is of type '{1}': {2}",
            Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpPage + "splx013"),
        new("SPLX014", "A variable can't be written",
            "The solver can't write the variable '{0}'; {1}",
            Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpPage + "splx014"),
        new("SPLX015", "A variable's bounds cross",
            "No value of '{1}' lies between its Min of {2} and its Max of {3}; lower Min, which is 0 unless set, or raise Max",
            Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpPage + "splx015"),
        new("SPLX016", "A constant is not a usable number",
            "'{0}' {1}; use a finite number, or double.PositiveInfinity for a limit that should not apply",
            Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpPage + "splx016"),
        new("SPLX017", "An attribute outside a model",
            "[{0}] has no effect here; mark the class '{1}' with [LinearProgram]",
            Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpPage + "splx017"),
        new("SPLX018", "A name clashes with a generated one",
            "The name '{0}' is one that SimplexGen adds to {1}; rename it",
            Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpPage + "splx018"),
        new("SPLX019", "An expression is not in the model language",
            "'{0}' can't be read as part of a linear program: {1}",
            Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpPage + "splx019"),
        new("SPLX020", "A marked member has the wrong form",
            "'{0}' is {1}, so it must be {2}",
            Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpPage + "splx020"),
        new("SPLX021", "A model is too large to compile",
            "'{0}' {1}; simplify it, or build it at run time as a LinearProblem",
            Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpPage + "splx021"),
        new("SPLX022", "A class can't be a model",
            "'{0}' can't be a model: {1}",
            Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpPage + "splx022"));

    public static Diagnostic Create(FindingKind kind, Location location, string marked, IEnumerable<string> arguments, IEnumerable<Location>? related = null) =>
        Diagnostic.Create(All[(int)kind - 1], location, related, [marked, .. arguments]);
}
