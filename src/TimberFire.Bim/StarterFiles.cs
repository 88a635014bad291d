using System.Globalization;
using CsvHelper;
using Newtonsoft.Json.Linq;
using TimberFire.Bim.Buildings;
using TimberFire.Bim.Inputs;
using TimberFire.Bim.Recognition;
using TimberFire.Bim.Stages;

namespace TimberFire.Bim;

/// <summary>The texts of a project file and a forces table for a model, ready to be filled in. Unfilled, they change no result.</summary>
/// <param name="UnmappedMaterials">How many materials the project file lists.</param>
/// <param name="Members">How many rows the table has.</param>
public sealed record StarterFiles(string Project, string Forces, int UnmappedMaterials, int Members)
{
    /// <param name="projectPath">An existing project file, whose materials and rules decide what is timber.</param>
    /// <exception cref="InputException">The model or the project file cannot be used.</exception>
    public static StarterFiles For(string modelPath, string? projectPath = null, int? threads = null)
    {
        Pipeline stages = new();
        Workers workers = new(threads, CancellationToken.None);
        InputFiles files = stages.Read(modelPath, new() { ProjectPath = projectPath }, workers);
        Survey survey = ModelFile.Naming(modelPath, () => stages.Recognise(files, workers).Survey);
        Part[] unmapped =
        [
            .. survey.Members.Where(member => member.Material.Class is null).Concat(survey.OfUnknownMaterial),
        ];
        string[] materials =
        [
            .. unmapped
                .SelectMany(part => part.MaterialNames)
                .Select(name => name.Trim())
                .Where(name => name.Length > 0)
                .Distinct(StringComparer.OrdinalIgnoreCase)
                .Order(StringComparer.Ordinal),
        ];
        JObject project = new()
        {
            ["comment"] =
                "Give each material a strength class such as C24 or GL24h, or write steel or other. A null is ignored. "
                + "To estimate forces without a table, add a rule with a select and an areaLoad of permanent, imposed and snow in kN/m².",
            ["code"] = Design.Edition.Published2004.Id,
            ["serviceClass"] = null,
            ["materials"] = new JObject(materials.Select(name => new JProperty(name, (object?)null))),
            ["rules"] = new JArray(
                new JObject
                {
                    ["select"] = new JObject { ["name"] = "*" },
                    ["fire"] = null,
                    ["exposedSides"] = null,
                }
            ),
        };
        if (unmapped.Any(part => part.MaterialName is null))
        {
            ((JArray)project["rules"]!).Add(
                new JObject
                {
                    ["comment"] = "Members without any material.",
                    ["select"] = new JObject { ["material"] = "" },
                    ["strengthClass"] = null,
                }
            );
        }

        return new(
            project.ToString().ReplaceLineEndings("\n") + "\n",
            Table(survey.Members),
            materials.Length,
            survey.Members.Count
        );
    }

    private static string Table(IEnumerable<Part> members)
    {
        using StringWriter text = new();

        // A name that starts with = must not run as a formula in a spreadsheet.
        using CsvWriter csv = new(
            text,
            new CsvHelper.Configuration.CsvConfiguration(CultureInfo.InvariantCulture)
            {
                InjectionOptions = CsvHelper.Configuration.InjectionOptions.Escape,
            }
        );
        Write([
            "element",
            "name",
            "combination",
            "situation",
            "duration",
            "position",
            "N [kN]",
            "Vy [kN]",
            "Vz [kN]",
            "Mt [kNm]",
            "My [kNm]",
            "Mz [kNm]",
        ]);
        foreach (Part member in members)
        {
            Write([
                member.Element.GlobalId,
                member.Name.ReplaceLineEndings(" "),
                "ULS1",
                "ambient",
                "medium",
                "",
                "",
                "",
                "",
                "",
                "",
                "",
            ]);
        }

        csv.Flush();
        return text.ToString();

        void Write(string[] cells)
        {
            Array.ForEach(cells, csv.WriteField);
            csv.NextRecord();
        }
    }
}
