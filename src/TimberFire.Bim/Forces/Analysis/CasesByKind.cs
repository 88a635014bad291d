using TimberFire.Ifc.Analysis;

namespace TimberFire.Bim.Loading.Analysis;

internal enum CaseKind
{
    Permanent,
    Imposed,
    Snow,
    Wind,
    Accidental,
    Unknown,
}

/// <summary>Sorts the load cases that hold anything by the kind of their action.</summary>
internal sealed class CasesByKind(AnalysisModel model)
{
    private readonly ILookup<CaseKind, ActionCase> cases = model.Cases.Where(one => !one.IsEmpty).ToLookup(KindOf);

    public IEnumerable<ActionCase> All => cases.SelectMany(kind => kind);

    public IEnumerable<ActionCase> this[CaseKind kind] => cases[kind];

    /// <summary>Unknown too where its type and its source contradict each other.</summary>
    public static CaseKind KindOf(ActionCase one) =>
        (one.Type, one.Source) switch
        {
            ("EXTRAORDINARY_A", _) or (_, "EARTHQUAKE_E" or "FIRE" or "IMPACT" or "IMPULSE") => CaseKind.Accidental,
            ("VARIABLE_Q", "DEAD_LOAD_G" or "COMPLETION_G1")
            or ("PERMANENT_G", "LIVE_LOAD_Q" or "SNOW_S" or "WIND_W") => CaseKind.Unknown,
            ("PERMANENT_G", _) or (_, "DEAD_LOAD_G" or "COMPLETION_G1") => CaseKind.Permanent,
            (_, "SNOW_S") => CaseKind.Snow,
            (_, "WIND_W") => CaseKind.Wind,
            ("VARIABLE_Q", _) or (_, "LIVE_LOAD_Q") => CaseKind.Imposed,
            _ => CaseKind.Unknown,
        };

    /// <summary>As in 'G', 'Q'.</summary>
    public static string Names(IEnumerable<ActionCase> some) => string.Join(", ", some.Select(one => $"'{one.Name}'"));

    public bool Has(CaseKind kind) => cases.Contains(kind);
}
