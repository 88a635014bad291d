namespace TimberFire.Reports.Tests;

public class PaletteTests
{
    // Machado, Oliveira and Fernandes (2009), at full severity, on linear RGB.
    private static readonly Dictionary<string, double[]> Visions = new()
    {
        ["normal"] = [1, 0, 0, 0, 1, 0, 0, 0, 1],
        ["protan"] = [0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998],
        ["deutan"] = [0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.011820, 0.042940, 0.968881],
        ["tritan"] = [1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.303900],
    };

    [Test]
    public void BandsStayApartWithAnyColourVision([Values("normal", "protan", "deutan", "tritan")] string vision)
    {
        var alike =
            from palette in Palette.All
            from one in palette.Bands
            from other in palette.Bands.TakeWhile(band => band != one)
            let difference = Math.Sqrt(
                Lab(one.Colour, vision).Zip(Lab(other.Colour, vision), (a, b) => (a - b) * (a - b)).Sum()
            )
            where difference < 10
            select $"{palette.Id}: {one.Label}, {other.Label}: ΔE {difference:0.0}";
        Assert.That(alike, Is.Empty);
    }

    [Test]
    public void WhatLacksForcesNeverLooksLikeAPass()
    {
        var members = Bim.CheckedModel.Check(Places.Sample("joint.ifc"), new() { DefaultFire = 15 }).Result.Members;
        var labels = new[] { Palette.Utilization, Palette.FireUtilization, Palette.Status }.SelectMany(palette =>
            members.Select(member => palette.Bands[palette.BandOf(member)].Label)
        );
        Assert.That(labels, Is.Not.Empty.And.All.StartWith("incomplete"));
    }

    // CIE L*a*b* of an sRGB colour as it is seen.
    private static double[] Lab(int colour, string vision)
    {
        static double[] Times(double[] matrix, double[] vector) =>
            [.. matrix.Chunk(3).Select(row => Math.Max(0, row.Zip(vector, (a, b) => a * b).Sum()))];
        double[] linear =
        [
            .. new[] { colour >> 16, (colour >> 8) & 255, colour & 255 }.Select(value =>
                Math.Pow(((value / 255.0) + 0.055) / 1.055, 2.4)
            ),
        ];
        double[] f =
        [
            .. Times(
                    [0.4339, 0.3762, 0.1899, 0.2126, 0.7152, 0.0722, 0.0178, 0.1095, 0.8728],
                    Times(Visions[vision], linear)
                )
                .Select(Math.Cbrt),
        ];
        return [(116 * f[1]) - 16, 500 * (f[0] - f[1]), 200 * (f[1] - f[2])];
    }
}
