using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using Newtonsoft.Json.Linq;
using TimberFire.Bim.Buildings;
using TimberFire.Bim.Inputs;
using TimberFire.Bim.Recognition;
using TimberFire.Bim.Stages;

namespace TimberFire.Bim;

/// <summary>
/// The texts of a project file and a forces table for a model, ready to be filled in. Unfilled, they change no result.
/// </summary>
/// <param name="UnmappedMaterials">How many materials the project file lists.</param>
/// <param name="Members">How many rows the table has.</param>
public sealed record StarterFiles(string Project, string Forces, int UnmappedMaterials, int Members)
{
    /// <summary>The columns that name a member and a load case. They are filled in.</summary>
    private static readonly string[] FilledColumns = ["element", "name", "combination", "situation", "duration"];

    private static readonly string[] EmptyColumns =
    [
        "position",
        "N [kN]",
        "Vy [kN]",
        "Vz [kN]",
        "Mt [kNm]",
        "My [kNm]",
        "Mz [kNm]",
    ];

    /// <summary>The files for one model, with their comments in English.</summary>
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
        string project = ProjectText(materials, hasUnnamed: unmapped.Any(part => part.MaterialName is null));
        return new(project, TableText(survey.Members), materials.Length, survey.Members.Count);
    }

    /// <summary>With its comments in English.</summary>
    /// <param name="hasUnnamed">Some members have no material, so that only a rule can give them a class.</param>
    private static string ProjectText(string[] materials, bool hasUnnamed)
    {
        JArray rules =
        [
            new JObject
            {
                ["select"] = new JObject { ["name"] = "*" },
                ["fire"] = null,
                ["exposedSides"] = null,
            },
        ];
        if (hasUnnamed)
        {
            rules.Add(
                new JObject
                {
                    ["comment"] = StarterMessages.WithoutMaterial.English,
                    ["select"] = new JObject { ["material"] = "" },
                    ["strengthClass"] = null,
                }
            );
        }

        JObject project = new()
        {
            ["comment"] = StarterMessages.HowToFillIn.English,
            ["code"] = Design.Edition.Published2004.Id,
            ["serviceClass"] = null,
            ["materials"] = new JObject(materials.Select(name => new JProperty(name, (object?)null))),
            ["rules"] = rules,
        };
        return project.ToString().ReplaceLineEndings("\n") + "\n";
    }

    private static string TableText(IEnumerable<Part> members)
    {
        // A name that starts with = must not run as a formula in a spreadsheet.
        CsvConfiguration escaping = new(CultureInfo.InvariantCulture) { InjectionOptions = InjectionOptions.Escape };
        using StringWriter text = new();
        using CsvWriter csv = new(text, escaping);
        Write([.. FilledColumns, .. EmptyColumns]);
        string[] blanks = Array.ConvertAll(EmptyColumns, _ => "");
        foreach (Part member in members)
        {
            string name = member.Name.ReplaceLineEndings(" ");
            Write([member.Element.GlobalId, name, "ULS1", "ambient", "medium", .. blanks]);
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
