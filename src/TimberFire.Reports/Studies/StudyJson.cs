using System.Text.Json;
using TimberFire.Bim.Studies;
using TimberFire.Reports.Writers;

namespace TimberFire.Reports.Studies;

/// <summary>Writes a study as JSON, in the units of its input.</summary>
public static class StudyJson
{
    private const int Decimals = 6;

    public static void Write(StudyResult study, Stream output) => JsonResult.Write(output, json =>
        {
            json.WriteString("name", study.Name);
            json.WriteString("design", study.Design);
            json.WriteString("response", study.Response.Name);
            json.WriteNumber("repetitions", study.Repetitions);
            json.Nested("units", study.Responses, response => json.WriteString(response.Name, response.Unit));
            json.Objects("analyses", study.Analyses, analysis => WriteAnalysis(json, analysis));
            json.Objects("runs", study.Runs, run =>
            {
                json.Nested("levels", study.Factors.Zip(run.Levels), factor =>
                    WriteLevel(json, factor.First.Name, factor.First.Levels[factor.Second])
                );
                foreach ((StudyResponse response, double? value) in study.Responses.Zip(run.Values))
                {
                    json.Number(response.Name, value, Decimals);
                }

                json.WriteString("status", Display.Word(run.Status));
                json.Texts("notes", run.Notes);
            });
        });

    private static void WriteAnalysis(Utf8JsonWriter json, StudyAnalysis analysis)
    {
        json.WriteString("at", analysis.Where);
        json.Number("mean", analysis.Anova.Mean, Decimals);
        json.Objects("mainEffects", analysis.Factors.Zip(analysis.Anova.LevelMeans), effect =>
        {
            json.WriteString("factor", effect.First.Name);
            json.Number("range", effect.Second.Max() - effect.Second.Min(), Decimals);
            json.Objects("levels", effect.First.Levels.Zip(effect.Second), level =>
            {
                WriteLevel(json, "level", level.First);
                json.Number("mean", level.Second, Decimals);
            });
        });
        json.Objects("anova", analysis.Anova.Terms, term =>
        {
            json.WriteString("source", StudyTables.Source(analysis, term));
            json.Number("contribution", term.Contribution, Decimals);
            json.Number("sumOfSquares", term.SumOfSquares, Decimals);
            json.WriteNumber("degreesOfFreedom", term.DegreesOfFreedom);
            json.Number("f", term.F);
            json.Number("p", term.P, Decimals);
        });
    }

    private static void WriteLevel(Utf8JsonWriter json, string name, StudyLevel level)
    {
        if (level.Number is double number)
        {
            json.WriteNumber(name, number);
        }
        else
        {
            json.WriteString(name, level.Label);
        }
    }
}
