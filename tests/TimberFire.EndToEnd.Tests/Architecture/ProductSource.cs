using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TimberFire.EndToEnd.Tests.Architecture;

/// <summary>A place in the source where something that the product declares is used.</summary>
internal sealed record Use(SyntaxNode Node, ISymbol Symbol);

/// <summary>
/// The projects under src, as the compiler sees them. Assemblies cannot tell which folder a type is in.
/// </summary>
internal sealed class ProductSource(string root)
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private static readonly CSharpParseOptions Syntax = new(LanguageVersion.Preview);

    private static readonly MetadataReference[] Libraries =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(path => !Path.GetFileName(path).StartsWith("TimberFire", StringComparison.OrdinalIgnoreCase))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private readonly ConcurrentDictionary<string, Lazy<Compilation>> compilations = new();
    private readonly ConcurrentDictionary<string, Lazy<Use[]>> uses = new();

    /// <param name="project">As in "Design".</param>
    public string FolderOf(string project) => Path.Combine(root, "src", $"TimberFire.{project}");

    public IEnumerable<SyntaxNode> Nodes(string project) =>
        Compiled(project).SyntaxTrees.SelectMany(tree => tree.GetRoot().DescendantNodes());

    public Use[] Uses(string project) =>
        uses.GetOrAdd(project, _ =>
            new(() => [.. Compiled(project).SyntaxTrees.SelectMany(tree => UsesIn(project, tree))])
        ).Value;

    /// <summary>As in "Recognition/Members"; "." for the project's own folder.</summary>
    public string FolderOf(string project, SyntaxTree file) =>
        Path.GetRelativePath(FolderOf(project), Path.GetDirectoryName(file.FilePath)!).Replace('\\', '/');

    public string Place(SyntaxNode node) =>
        Path.GetRelativePath(root, node.SyntaxTree.FilePath).Replace('\\', '/')
        + $":{node.GetLocation().GetLineSpan().StartLinePosition.Line + 1}";

    private IEnumerable<Use> UsesIn(string project, SyntaxTree tree)
    {
        var meaning = Compiled(project).GetSemanticModel(tree);
        foreach (var node in tree.GetRoot().DescendantNodes())
        {
            if (
                node is SimpleNameSyntax or BaseObjectCreationExpressionSyntax or ConstructorInitializerSyntax
                && meaning.GetSymbolInfo(node).Symbol is { Kind: not SymbolKind.Namespace } symbol
                && symbol.Locations.Any(location => location.IsInSource)
            )
            {
                yield return new(node, symbol);
            }
        }
    }

    private Compilation Compiled(string project) =>
        compilations.GetOrAdd(project, _ => new(() => Compile(project))).Value;

    private Compilation Compile(string project)
    {
        var files = Directory
            .EnumerateFiles(FolderOf(project), "*.cs", SearchOption.AllDirectories)
            .Where(path => !path.Contains("node_modules", StringComparison.Ordinal))
            .Order()
            .Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), Syntax, path));
        return CSharpCompilation.Create(
            $"TimberFire.{project}",
            [
                .. files,
                CSharpSyntaxTree.ParseText(ImplicitUsings, Syntax, Path.Combine(FolderOf(project), "Usings.cs")),
            ],
            [.. Libraries, .. Referenced(project).Distinct().Select(other => Compiled(other).ToMetadataReference())],
            new(OutputKind.DynamicallyLinkedLibrary)
        );
    }

    private IEnumerable<string> Referenced(string project) =>
        Regex
            .Matches(
                File.ReadAllText(Path.Combine(FolderOf(project), $"TimberFire.{project}.csproj")),
                @"TimberFire\.(\w+)\.csproj"
            )
            .Select(match => match.Groups[1].Value)
            .SelectMany(other => Referenced(other).Append(other));
}
