using System.Security.Cryptography;
using System.Text;

namespace TimberFire.Revit;

/// <summary>Where the report of a project's last check is kept on this computer.</summary>
internal sealed record LastCheck(string Report, string Summary)
{
    /// <param name="creationId">Copies of a project share it, so the path counts too.</param>
    public static LastCheck Of(string root, Guid creationId, string modelPath, string title)
    {
        string key = Convert.ToHexString(
            SHA256.HashData(Encoding.UTF8.GetBytes($"{creationId}|{modelPath}|{title}")),
            0,
            8
        );
        string stem = Path.Combine(root, key, Workspace.NameOf(title));
        return new($"{stem}.report.html", $"{stem}.summary.txt");
    }

    public void Keep(Workspace workspace, CheckSummary summary)
    {
        workspace.Write(".summary.txt", summary.FullText);
        workspace.Deliver(".summary.txt", Summary);
        workspace.Deliver(".report.html", Report);
    }
}
