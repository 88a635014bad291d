using System.Text.RegularExpressions;

namespace TimberFire.EndToEnd.Tests.Architecture;

/// <summary>A project's README lists its folders. Each may use only those above it, so there can be no cycle.</summary>
internal static class FolderOrder
{
    public static IEnumerable<string> Breaches(ProductSource source, string project)
    {
        var readme = File.ReadAllText(Path.Combine(source.FolderOf(project), "README.md"));
        var listed = Regex
            .Matches(readme, @"^\| `(.+?)/` \|", RegexOptions.Multiline)
            .Select(row => row.Groups[1].Value)
            .ToList();
        var unlisted = source
            .Nodes(project)
            .OfType<Microsoft.CodeAnalysis.CSharp.Syntax.BaseTypeDeclarationSyntax>()
            .Select(type => source.FolderOf(project, type.SyntaxTree))
            .Except(listed)
            .Select(folder => $"{project}'s README does not list {folder}/");
        var gone = listed
            .Where(folder => !Directory.Exists(Path.Combine(source.FolderOf(project), folder)))
            .Select(folder => $"{project}'s README lists {folder}/, which is not there");
        var upward = Crossings(source, project)
            .Where(crossing =>
                listed.Contains(crossing.From) && listed.IndexOf(crossing.To) > listed.IndexOf(crossing.From)
            )
            .Select(crossing => crossing.Description);
        return [.. unlisted, .. gone, .. upward];
    }

    /// <summary>Each file's first use of each type in another folder of its project.</summary>
    public static IEnumerable<Crossing> Crossings(ProductSource source, string project) =>
        source
            .Uses(project)
            .Where(use =>
                use.Symbol.ContainingAssembly?.Name == $"TimberFire.{project}"
                && use.Symbol.ContainingType?.IsTupleType != true
            )
            .SelectMany(use =>
                use.Symbol.Locations.Where(location => location.IsInSource)
                    .Select(location => (Use: use, Declared: location.SourceTree!))
            )
            .DistinctBy(entry => (entry.Use.Node.SyntaxTree, entry.Declared))
            .Select(entry => new Crossing(
                source.FolderOf(project, entry.Use.Node.SyntaxTree),
                source.FolderOf(project, entry.Declared),
                $"{source.Place(entry.Use.Node)} uses {entry.Use.Symbol.Name} of "
                    + Path.GetRelativePath(source.FolderOf(project), entry.Declared.FilePath)
            ))
            .Where(crossing => crossing.From != crossing.To);

    internal sealed record Crossing(string From, string To, string Description);
}
