using System.Collections.Immutable;
using System.Reflection;
using Microsoft.CodeAnalysis;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Diagnostics;

/// <summary>Every diagnostic. In each message, {0} is the source text that is marked.</summary>
internal static class Catalogue
{
    private const string Form = "SimplexGen.Form";
    private const string Slip = "SimplexGen.Slips";
    private const string Proof = "SimplexGen.Mathematics";

    /// <summary>Set only where the packages were built with an address.</summary>
    private static readonly string? ProjectUrl =
        typeof(Catalogue).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().FirstOrDefault(static item => item.Key == "ProjectUrl")?.Value;

    private static readonly DiagnosticDescriptor ProductOfVariables = new("SPLX001", "Variables are multiplied",
        "'{0}' multiplies variables together, which is not linear; one factor must be data, and a product with a bool is written 'Open ? x : 0'",
        Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpLink("splx001"));

    private static readonly DiagnosticDescriptor DivisionByVariable = new("SPLX002", "Division by a variable",
        "'{0}' divides by a variable, which is not linear; if the divisor is positive, multiply both sides of the comparison by it",
        Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpLink("splx002"));

    private static readonly DiagnosticDescriptor VariableInFunction = new("SPLX003", "A variable inside a function",
        "'{0}' applies {1} to a variable, which is not linear; {2}",
        Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpLink("splx003"));

    private static readonly DiagnosticDescriptor VariableInCondition = new("SPLX004", "A variable inside a condition",
        "The condition '{0}' reads a variable, whose value isn't known before the solve; choose by data or an index, or with ?:, if or Where by a bool variable or a comparison with integers on both sides; for real numbers, use Math.Max or Math.Min, or add a bool as in 'Open || x == 0'",
        Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpLink("splx004"));

    private static readonly DiagnosticDescriptor VariableInIndex = new("SPLX005", "A variable inside an index",
        "The index or count '{0}' reads a variable, whose value isn't known before the solve; use data or a loop's index, with a bool variable for each choice if need be",
        Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpLink("splx005"));

    private static readonly DiagnosticDescriptor VariableBehindMember = new("SPLX006", "A variable behind a member that can't be inlined",
        "'{0}' reads the variable '{1}' but {2}",
        Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpLink("splx006"));

    private static readonly DiagnosticDescriptor StrictComparison = new("SPLX007", "A strict comparison",
        "'{0}' is strict, so it may have no best point; use '{1}=', with a margin if the limit must not be reached",
        Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpLink("splx007"));

    private static readonly DiagnosticDescriptor Disjunction = new("SPLX008", "A choice between constraints",
        "'{0}' uses '{1}', which allows separate regions; {2}",
        Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpLink("splx008"));

    private static readonly DiagnosticDescriptor IndexOutOfRange = new("SPLX009", "An index is out of range",
        "'{0}' is {1}{2}, outside its length of {3}; narrow the loop, or guard the index with ?:",
        Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpLink("splx009"));

    private static readonly DiagnosticDescriptor Recursion = new("SPLX010", "Helpers are recursive",
        "'{0}' is recursive ({1}), and {2}",
        Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpLink("splx010"));

    private static readonly DiagnosticDescriptor TwoObjectives = new("SPLX011", "More than one objective",
        "'{0}' is a second objective beside '{1}'; give one a higher Priority, or add them with weights in one objective",
        Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpLink("splx011"));

    private static readonly DiagnosticDescriptor NotPartial = new("SPLX012", "A class is not partial",
        "'{0}' must be partial, so that a solver can be added to '{1}'",
        Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpLink("splx012"));

    private static readonly DiagnosticDescriptor VariableType = new("SPLX013", "A variable's type is not supported",
        "The variable '{0}' is of type '{1}': {2}",
        Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpLink("splx013"));

    private static readonly DiagnosticDescriptor VariableNotWritable = new("SPLX014", "A variable can't be written",
        "The solver can't write the variable '{0}'; {1}",
        Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpLink("splx014"));

    private static readonly DiagnosticDescriptor CrossedBounds = new("SPLX015", "A variable's bounds cross",
        "No value of '{1}' lies between its Min of {2} and its Max of {3}; lower Min, which is 0 unless set, or raise Max",
        Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpLink("splx015"));

    private static readonly DiagnosticDescriptor NotANumber = new("SPLX016", "A constant is not a usable number",
        "'{0}' {1}; use a finite number, or double.PositiveInfinity for a limit that should not apply",
        Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpLink("splx016"));

    private static readonly DiagnosticDescriptor OutsideModel = new("SPLX017", "An attribute outside a model",
        "[{0}] has no effect here; mark the class '{1}' with [LinearProgram], derive a model from it in this project, or if it is an item class, move its constraints and objectives to the model",
        Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpLink("splx017"));

    private static readonly DiagnosticDescriptor NameClash = new("SPLX018", "A name clashes with a generated one",
        "The name '{0}' is one that SimplexGen adds to {1}; rename it",
        Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpLink("splx018"));

    private static readonly DiagnosticDescriptor Unreadable = new("SPLX019", "An expression is not in the model language",
        "'{0}' can't be read as part of a linear program: {1}",
        Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpLink("splx019"));

    private static readonly DiagnosticDescriptor MalformedMember = new("SPLX020", "A marked member has the wrong form",
        "'{0}' is {1}, so it must be {2}",
        Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpLink("splx020"));

    private static readonly DiagnosticDescriptor TooLarge = new("SPLX021", "A model is too large to compile",
        "'{0}' {1}; simplify it, or build it at run time as a LinearProblem",
        Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpLink("splx021"));

    private static readonly DiagnosticDescriptor UnsupportedClass = new("SPLX022", "A class can't be a model",
        "'{0}' can't be a model: {1}",
        Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpLink("splx022"));

    private static readonly DiagnosticDescriptor IntegerDivision = new("SPLX023", "Integer division truncates a coefficient",
        "'{0}' is integer division, which gives {1} and not {2}; make one side a real number",
        Slip, DiagnosticSeverity.Warning, true, helpLinkUri: HelpLink("splx023"));

    private static readonly DiagnosticDescriptor UnusedVariable = new("SPLX024", "A variable is used nowhere",
        "The variable '{0}' is in no constraint and not in the objective, so its value means nothing; use it or remove it",
        Slip, DiagnosticSeverity.Warning, true, helpLinkUri: HelpLink("splx024"));

    private static readonly DiagnosticDescriptor NoVariable = new("SPLX025", "A constraint has no variable",
        "The constraint '{0}' has no variable, so the solver can do nothing to satisfy it; check that what it compares is marked [Variable]",
        Slip, DiagnosticSeverity.Warning, true, helpLinkUri: HelpLink("splx025"));

    private static readonly DiagnosticDescriptor DuplicateConstraint = new("SPLX026", "A constraint is a duplicate",
        "{1} repeats {2}; correct it or remove it",
        Slip, DiagnosticSeverity.Warning, true, helpLinkUri: HelpLink("splx026"));

    private static readonly DiagnosticDescriptor ForgottenConstraint = new("SPLX027", "A comparison of variables is not marked",
        "'{0}' compares variables, but nothing marks or uses it, so the solver ignores it; mark it [Constraint], use it in one, or remove it",
        Slip, DiagnosticSeverity.Warning, true, helpLinkUri: HelpLink("splx027"));

    private static readonly DiagnosticDescriptor WideSpread = new("SPLX028", "Coefficients are spread too widely",
        "Coefficients run from {1} to {2}, a spread of more than 1e9 that may send solves to the slow fallback; change units to bring them closer",
        Slip, DiagnosticSeverity.Warning, true, helpLinkUri: HelpLink("splx028"));

    private static readonly DiagnosticDescriptor Infeasible = new("SPLX029", "The model is infeasible",
        "No data can make this model feasible: {1}; relax one of {2}",
        Proof, DiagnosticSeverity.Error, true, helpLinkUri: HelpLink("splx029"));

    private static readonly DiagnosticDescriptor Unbounded = new("SPLX030", "The model is unbounded",
        "'{0}' has no best value wherever the model is feasible, because it keeps improving as {1} without end; add a limit, or check the direction of the constraints",
        Proof, DiagnosticSeverity.Error, true, helpLinkUri: HelpLink("splx030"));

    private static readonly DiagnosticDescriptor RedundantConstraint = new("SPLX031", "A constraint is redundant",
        "{1} is redundant whatever the data: it follows from {2}",
        Proof, DiagnosticSeverity.Info, true, helpLinkUri: HelpLink("splx031"));

    private static readonly DiagnosticDescriptor DependentEquality = new("SPLX032", "An equality depends on others",
        "The equality {1} is a combination of {2}",
        Proof, DiagnosticSeverity.Info, true, helpLinkUri: HelpLink("splx032"));

    private static readonly DiagnosticDescriptor ForcedVariable = new("SPLX033", "A variable is forced to one value",
        "{1} can only be {2}, because of {3}; if that is meant, it could be a constant",
        Proof, DiagnosticSeverity.Info, true, helpLinkUri: HelpLink("splx033"));

    private static readonly DiagnosticDescriptor BudgetSpent = new("SPLX034", "The compile-time analysis stopped early",
        "The analysis of '{0}' ran out of its work budget before finding {1}; the solver is generated all the same",
        Proof, DiagnosticSeverity.Info, true, helpLinkUri: HelpLink("splx034"));

    private static readonly DiagnosticDescriptor NotUnrolled = new("SPLX035", "The model is not unrolled",
        "'{0}' is not unrolled, because {1}; it has the same members, and is loaded at each solve into memory that its first solve allocates",
        "SimplexGen.Engine", DiagnosticSeverity.Info, true, helpLinkUri: HelpLink("splx035"));

    private static readonly DiagnosticDescriptor OtherVersion = new("SPLX036", "A library needs another version of SimplexGen",
        "'{0}' can't run on SimplexGen {1}, which this project uses: {2}",
        "SimplexGen.Versions", DiagnosticSeverity.Error, true, helpLinkUri: HelpLink("splx036"), customTags: WellKnownDiagnosticTags.NotConfigurable);

    private static readonly DiagnosticDescriptor ForgottenObjective = new("SPLX038", "A model has no objective",
        "The model has no objective, so a solve gives any feasible point; if '{0}' is the objective, mark it [Minimize] or [Maximize]",
        Slip, DiagnosticSeverity.Warning, true, helpLinkUri: HelpLink("splx038"));

    private static readonly DiagnosticDescriptor ForgottenVariable = new("SPLX039", "Data is never set",
        "The model reads '{0}' as data, but nothing can set it, so it is always 0; mark it [Variable], or give it a value",
        Slip, DiagnosticSeverity.Warning, true, helpLinkUri: HelpLink("splx039"));

    private static readonly DiagnosticDescriptor WrongWay = new("SPLX040", "Abs, Max or Min is pushed the wrong way",
        "The model pushes '{0}' {1}, which allows separate regions; without an integer variable it may only be {2}, so add one, or solve one model for each case and take the best",
        Form, DiagnosticSeverity.Error, true, helpLinkUri: HelpLink("splx040"));

    /// <summary>What the analyzer reports.</summary>
    public static readonly ImmutableArray<DiagnosticDescriptor> OfModels = ImmutableArray.Create(
        ProductOfVariables, DivisionByVariable, VariableInFunction, VariableInCondition, VariableInIndex, VariableBehindMember,
        StrictComparison, Disjunction, IndexOutOfRange, Recursion, TwoObjectives, NotPartial, VariableType, VariableNotWritable,
        CrossedBounds, NotANumber, OutsideModel, NameClash, Unreadable, MalformedMember, TooLarge, UnsupportedClass,
        IntegerDivision, UnusedVariable, NoVariable, DuplicateConstraint, ForgottenConstraint, WideSpread, Infeasible, Unbounded,
        RedundantConstraint, DependentEquality, ForcedVariable, BudgetSpent, NotUnrolled, ForgottenObjective, ForgottenVariable, WrongWay);

    public static DiagnosticDescriptor Of(FindingKind kind) =>
        OfModels.Add(OtherVersion).First(descriptor => descriptor.Id == FormattableString.Invariant($"SPLX{(int)kind:000}"));

    private static string? HelpLink(string anchor) => ProjectUrl is null ? null : $"{ProjectUrl.TrimEnd('/')}/docs/diagnostics.md#{anchor}";
}
