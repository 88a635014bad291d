using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TimberFire.EndToEnd.Tests.Architecture;

/// <summary>Keeps sentences out of the logic, and the logic away from sentences.</summary>
internal static class MessageRules
{
    /// <summary>Three plain words in a row. Keys, symbols and the names of columns have fewer.</summary>
    private static readonly Regex Sentence = new(@"\b[A-Za-z][a-z']*,? [a-z']+,? [a-z']{2,}\b");

    /// <summary>
    /// A rule's own title, clause and formula are data already, and so is the help for a key of an input file.
    /// </summary>
    private static readonly Regex Declarations = new(@"(Formulas?|Clause|Standard|Help)$");

    /// <summary>These tell a programmer of a mistake; no user is meant to see them.</summary>
    private static readonly Regex ProgrammersFaults = new(@"^(Argument\w*|InvalidOperation|Unreachable)Exception$");

    /// <summary>Sentences anywhere but in a file of messages.</summary>
    public static IEnumerable<string> SentencesInLogic(ProductSource source, string project, Regex? words = null)
    {
        var declared = source
            .Uses(project)
            .Where(use =>
                use.Symbol
                    is IMethodSymbol { Name: "Means" }
                        or IMethodSymbol { Name: ".ctor", ContainingType.Name: "Rule" }
            )
            .Select(use =>
                use.Node is SimpleNameSyntax
                    ? use.Node.FirstAncestorOrSelf<InvocationExpressionSyntax>()!.ArgumentList
                    : use.Node
            )
            .ToHashSet();
        return source
            .Nodes(project)
            .Where(node => !IsInMessageFile(node) && (words ?? Sentence).IsMatch(TextOf(node)))
            .Where(node => !node.Ancestors().Any(outer => declared.Contains(outer) || IsExempt(outer)))
            .Select(node => $"{source.Place(node)} says \"{TextOf(node)}\"");
    }

    /// <summary>
    /// Uses of a message's English, or of a released property or constructor that stands for it in English.
    /// </summary>
    public static IEnumerable<string> EnglishInLogic(ProductSource source, string project) =>
        source
            .Uses(project)
            .Where(use => IsEnglish(use.Symbol) && !use.Node.Ancestors().Any(IsEnglishView))
            .Select(use => $"{source.Place(use.Node)} uses {use.Symbol.ContainingType.Name}.{use.Symbol.Name}");

    /// <summary>
    /// Messages made outside a file of messages, or whose id or values a translator could not rely on.
    /// </summary>
    public static IEnumerable<string> BadDefinitions(ProductSource source, params string[] projects)
    {
        List<string> faults = [];
        Dictionary<string, string> placeOfId = [],
            placeOfEnglish = [];
        foreach (var made in projects.SelectMany(project => Definitions(source, project)))
        {
            var (place, arguments) = (source.Place(made), made.ArgumentList!.Arguments);
            var (id, english) = (TextOf(arguments[0].Expression), Template(arguments[1].Expression));
            Require(IsInMessageFile(made), "is not in a file named *Messages.cs");
            Require(Regex.IsMatch(id, @"^[a-z0-9-]+(\.[a-z0-9-]+)+$"), "needs a literal id, as in topic.what-is-said");
            Require(placeOfId.TryAdd(id, place), $"has the id of {placeOfId[id]}");
            Require(placeOfEnglish.TryAdd(english, place), $"says the same as {placeOfEnglish[english]}");
            Require(
                made.DescendantNodes()
                    .OfType<InterpolationSyntax>()
                    .All(hole => hole.Expression is IdentifierNameSyntax),
                "has a hole that is no plain name"
            );

            void Require(bool holds, string fault) => faults.AddRange(holds ? [] : [$"{place}: the message {fault}"]);
        }

        return faults;
    }

    public static IEnumerable<BaseObjectCreationExpressionSyntax> Definitions(ProductSource source, string project) =>
        source
            .Uses(project)
            .Where(use => use.Symbol.ContainingType?.Name == "Message")
            .Select(use => use.Node)
            .OfType<BaseObjectCreationExpressionSyntax>();

    private static bool IsInMessageFile(SyntaxNode node) =>
        node.SyntaxTree.FilePath.EndsWith("Messages.cs", StringComparison.Ordinal);

    private static bool IsExempt(SyntaxNode node) =>
        node switch
        {
            AttributeSyntax => true,
            ObjectCreationExpressionSyntax made => ProgrammersFaults.IsMatch(made.Type.ToString()),
            PropertyDeclarationSyntax property => Declarations.IsMatch(property.Identifier.Text),
            VariableDeclaratorSyntax variable => Declarations.IsMatch(variable.Identifier.Text),
            _ => false,
        };

    private static bool IsEnglish(ISymbol symbol) =>
        symbol.ContainingAssembly?.Name == "TimberFire.Messages"
            ? symbol.Name is "English" or "InEnglish" or "Verbatim" or "ToString"
            : symbol.DeclaringSyntaxReferences.Any(declaration => IsEnglishView(declaration.GetSyntax()));

    /// <summary>What keeps a released text working says so: its summary holds the words "in English".</summary>
    private static bool IsEnglishView(SyntaxNode node) =>
        node is PropertyDeclarationSyntax or BaseMethodDeclarationSyntax
        && node.GetLeadingTrivia().ToString().Contains("in English", StringComparison.Ordinal);

    private static string TextOf(SyntaxNode node) =>
        node switch
        {
            LiteralExpressionSyntax literal when literal.IsKind(SyntaxKind.StringLiteralExpression) => literal
                .Token
                .ValueText,
            InterpolatedStringTextSyntax text => text.TextToken.ValueText,
            _ => "",
        };

    private static string Template(SyntaxNode english) =>
        string.Concat(
            english
                .DescendantNodesAndSelf()
                .Select(node => node is InterpolationSyntax hole ? hole.ToString() : TextOf(node))
        );
}
