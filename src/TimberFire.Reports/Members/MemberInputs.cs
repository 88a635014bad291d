using TimberFire.Bim.Results;
using TimberFire.Design.Members;
using TimberFire.Messages;
using TimberFire.Reports.Presenters;
using static TimberFire.Reports.Display;

namespace TimberFire.Reports.Members;

/// <summary>The table of inputs on a member's sheet.</summary>
internal static class MemberInputs
{
    public static IEnumerable<SheetInput> Of(MemberResult result, InputSources sources)
    {
        string timber = result.StrengthClass is { } known
            ? $"{known.Name} ({known.Standard})"
            : $"unknown; material {result.Material ?? "none"}";
        return
        [
            new("Strength class", timber, result.ClassSourceMessage),
            new("Section", result.Section is null ? "unknown" : $"{MemberWords.Section(result)} mm", sources.Measured),
            new("Length", result.Length is double length ? $"{Number(length)} mm" : "unknown", sources.Measured),
            .. result.Member is Member member ? OfChecked(member, sources) : [],
        ];
    }

    private static IEnumerable<SheetInput> OfChecked(Member member, InputSources sources)
    {
        string lateral = member.LateralBucklingLength switch
        {
            null => "at the ends",
            0 => "all along",
            double length => $"l_ef = {Number(length)} mm",
        };
        List<SheetInput> inputs =
        [
            Buckling("Buckling length about y", "bucklingLengthY", member.BucklingLengthY),
            Buckling("Buckling length about z", "bucklingLengthZ", member.BucklingLengthZ),
            new("Lateral restraint", lateral, SourceOf("lateralBucklingLength", member.LateralBucklingLength)),
        ];
        if (member.WeakSections.MinBy(weak => weak.NetWidth * weak.NetDepth) is WeakSection least)
        {
            string size = $"{Number(least.NetWidth)} × {Number(least.NetDepth)} mm";
            inputs.Add(new("Least net section", size, sources.Measured));
        }

        return inputs.Concat(sources.Conditions(member.ServiceClass, member.Factors, member.Fire));

        SheetInput Buckling(string label, string key, double? length) =>
            new(label, $"{Number(length ?? member.Length)} mm", SourceOf(key, length));

        Message SourceOf(string key, double? length) =>
            sources.Of(key, isSet: length is not null, found: SourceMessages.Restraints);
    }
}
