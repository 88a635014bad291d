using Newtonsoft.Json.Linq;
using TimberFire.Design.Actions;
using TimberFire.Design.Connections;
using TimberFire.Messages;
using static TimberFire.Bim.Inputs.JsonShape;

namespace TimberFire.Bim.Inputs;

/// <summary>The keys that describe a connection, in a file of its own or in the project file.</summary>
internal static class ConnectionKeys
{
    /// <summary>All keys but the header's, which a project file holds for its connections.</summary>
    public static (string Key, JsonShape Shape)[] All { get; } =
    [
        ("duration", SharedKeys.Duration),
        (
            "basis",
            Choice("design", "mean").Means("mean takes density and fy as measured means, and applies no factor.")
        ),
        ("fastener", DescribedFastener.Shape),
        ("layers", DescribedLayers.Shape),
        ("step", DescribedStep.Shape),
        ("pattern", DescribedPositions.Shape),
        .. DescribedLoads.Keys,
        ("fire", ConnectionFireKeys.Shape),
        ("reliability", Reliability.ReliabilityKeys.Shape),
    ];

    public static Connection Read(JToken root, List<Message> assumptions)
    {
        JToken? fire = root.Get("fire");
        DesignFactors factors = SharedKeys.ReadFactors(root);
        if (root.Word("basis") == "mean")
        {
            assumptions.Add(DescribedLoadMessages.MeanBasis);
            factors = new()
            {
                Kmod = 1,
                GammaM = 1,
                GammaM0 = 1,
                GammaM2 = 1,
                Kfi = 1,
                EtaFi = factors.EtaFi,
            };
        }

        return DescribedParts.Read(root, assumptions) with
        {
            ServiceClass = root.Whole("serviceClass") ?? 1,
            Duration = SharedKeys.ReadDuration(root) ?? LoadDuration.MediumTerm,
            Factors = factors,
            Fire = SharedKeys.ReadExposure(fire),
            StandardFire = fire.Get("curve") is not JArray && fire.Word("curve") is null or "iso834",
        };
    }
}
