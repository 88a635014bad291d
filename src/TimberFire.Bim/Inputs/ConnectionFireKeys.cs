using static TimberFire.Bim.Inputs.JsonShape;

namespace TimberFire.Bim.Inputs;

/// <summary>The key "fire" of a described connection.</summary>
internal static class ConnectionFireKeys
{
    private static readonly JsonShape Pairs = List(List(Number(0, 1e6)));

    private static readonly JsonShape Curve = Either(
        Choice("iso834", "astm-e119", "external", "hydrocarbon"),
        List(Either(List(Number(0, 2000)), Object(("time", Number(0, 2000)), ("temperature", Number(0, 2000)))))
    );

    /// <summary>Those that only the simulation reads.</summary>
    private static readonly (string, JsonShape)[] ForSimulation =
    [
        (
            "furnaceCorrection",
            Flag.Means("For astm-e119: the higher flux of a furnace with shielded thermocouples. Default true.")
        ),
        ("moistureLayer", Flag.Means("Simulate 3 mm of wet timber on each plate. Default false.")),
        (
            "timberProperties",
            Object(
                    ("conductivity", Pairs.Means("[°C, W/mK across the grain], by rising temperature.")),
                    (
                        "specificHeat",
                        Pairs.Means(
                            "[°C, J/kgK at 12 % moisture, with the heat of evaporation], by rising temperature."
                        )
                    ),
                    ("densityRatio", Pairs.Means("[°C, density over the dry density], by rising temperature.")),
                    ("alongGrain", Number(1, 4).Means("Conductivity along the grain over that across it. Default 2.")),
                    ("emissivity", Number(0.1, 1).Means("Default 0.8."))
                )
                .Means("For the simulation, in place of EN 1995-1-2 Annex B.")
        ),
        (
            "probes",
            List(List(Number(-1e5, 1e5)))
                .Means(
                    "[along, across, through] in mm: from the group's centre, and from the first layer's outer face."
                )
        ),
    ];

    public static JsonShape Shape { get; } =
        Object([
            ("required", SharedKeys.Rating),
            ("curve", Curve),
            ("load", DescribedLoads.Force.Means("kN in fire. Default: η_fi times the force.")),
            ("loadRatio", Number(0.001, 1).Means("The load in fire as a fraction of the cold capacity.")),
            ("gap", Number(0, 1000).Means("mm between the timber ends of a splice. The code's rules do not use it.")),
            ("exposedSides", SharedKeys.Sides),
            ("protection", SharedKeys.Protection),
            ("charringRate", SharedKeys.CharringRate),
            .. ForSimulation,
        ]);
}
