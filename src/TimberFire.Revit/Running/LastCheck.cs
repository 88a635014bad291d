using System.Security.Cryptography;
using System.Text;

namespace TimberFire.Revit;

/// <summary>Where the report of a project's last check is kept on this computer.</summary>
public sealed class LastCheck
{
    /// <summary>Enough of the hash to keep one user's projects apart, and short enough for a folder's name.</summary>
    private const int KeyBytes = 8;

    private LastCheck(string report, string summary) => (Report, Summary) = (report, summary);

    /// <summary>The path of the report's page.</summary>
    public string Report { get; }

    /// <summary>The path of the summary with all its details.</summary>
    public string Summary { get; }

    /// <param name="creationId">Copies of a project share it, so the path counts too.</param>
    public static LastCheck Of(string root, Guid creationId, string modelPath, string title)
    {
        string key = Convert.ToHexString(
            SHA256.HashData(Encoding.UTF8.GetBytes($"{creationId}|{modelPath}|{title}")),
            0,
            KeyBytes
        );
        string stem = Path.Combine(root, key, WorkFolder.NameOf(title));
        return new($"{stem}.report.html", $"{stem}.summary.txt");
    }

    public void Keep(WorkFolder work, CheckSummary summary)
    {
        work.Write(".summary.txt", summary.FullText);
        work.Deliver(".summary.txt", Summary);
        work.Deliver(".report.html", Report);
    }
}
