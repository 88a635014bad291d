using TimberFire.Bim.Buildings;
using TimberFire.Bim.Checking;
using TimberFire.Bim.Inputs;
using TimberFire.Bim.Results;
using TimberFire.Messages;

namespace TimberFire.Bim.Stages;

/// <summary>Gathers what all stages found into the public result.</summary>
internal static class ModelResults
{
    public static ModelResult Of(ModelFile file, CheckContext context, CheckedElements found)
    {
        ElementResult[] results = [.. found.Elements.Select(element => element.Result)];
        return new()
        {
            Model = Path.GetFileName(file.Path),
            Schema = file.Ifc.Schema,
            ProjectId = file.Ifc.ProjectId,
            Exported = file.Ifc.Timestamp,
            Code = context.Project.Edition.Id,
            Members = [.. results.OfType<MemberResult>()],
            Connections = [.. results.OfType<ConnectionResult>()],
            OtherElements = Array.FindAll(results, result => result is not (MemberResult or ConnectionResult)),
            LooseFasteners = [.. context.Survey.Loose.Select(entry => entry.Report)],
            LeftOut = context.Survey.LeftOut(),
            Balance = context.Forces.Balance,
            WarningMessages =
            [
                .. file.Ifc.WarningMessages.Select(warning => FileMessages.InFile(file.Path, warning)),
                .. UnusedInputs(context).Select(warning => FileMessages.InFile(context.Options.ProjectPath, warning)),
                .. context.Forces.Warnings,
                .. found.Warnings,
            ],
        };
    }

    private static IEnumerable<Message> UnusedInputs(CheckContext context) =>
        UnusedMaterials(context)
            .Concat(context.Inputs.UnusedRules.Select(rule => StageMessages.RuleSelectsNothing(rule.Path)));

    private static IEnumerable<Message> UnusedMaterials(CheckContext context)
    {
        if (context.Project.Materials.Count == 0)
        {
            return [];
        }

        IEnumerable<string> names = context
            .Survey.Parts.SelectMany(part => part.MaterialNames)
            .Select(name => name.Trim());
        HashSet<string> inModel = new(names, StringComparer.OrdinalIgnoreCase);
        return context
            .Project.Materials.Keys.Where(name => !inModel.Contains(name))
            .Select(name => StageMessages.NoSuchMaterial(name, Spelling.Suggest(name, inModel)));
    }
}
