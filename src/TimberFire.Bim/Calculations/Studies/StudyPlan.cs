using Newtonsoft.Json.Linq;
using TimberFire.Bim.Inputs;
using TimberFire.Messages;
using TimberFire.Simulation.Studies;
using static TimberFire.Bim.Inputs.JsonShape;

namespace TimberFire.Bim.Studies;

/// <summary>What a study file asks for: its subject, its runs and its chart.</summary>
internal sealed class StudyPlan
{
    public const string Factorial = "factorial";

    /// <summary>Every run's input is held at once, and a study of more is likelier a slip than a plan.</summary>
    private const int MostRuns = 20_000;

    private static readonly JsonShape Base = Either(Text, UncheckedObject);

    /// <exception cref="JsonFault">The study is at fault.</exception>
    public StudyPlan(JToken root, string path, StudyOptions options)
    {
        (JToken? connection, JToken? wall) = (root.Get("connection"), root.Get("wall"));
        JToken origin =
            connection is null != wall is null
                ? (connection ?? wall)!
                : throw new JsonFault(root, StudyFaultMessages.OneSubject);
        Subject = root.Word("analysis") switch
        {
            not null when wall is not null => throw new JsonFault(root["analysis"]!, StudyFaultMessages.WallAnalysis),
            "code" => StudySubject.Code,
            "fire" => StudySubject.Fire(options.Simulation),
            _ => wall is null ? StudySubject.Reliability(options.Simulation, options.Sampling) : StudySubject.Wall,
        };
        Inputs = origin is JObject ? [path] : [path, Path.Combine(Path.GetDirectoryName(path) ?? "", (string)origin!)];
        RunInputs = new(
            origin as JObject ?? JsonInput.Read(Inputs[1], UncheckedObject, file => (JObject)file),
            root["factors"]!
        );
        (Design, Runs) = LayOutRuns(root);
        Response = root.Get("response") is JToken response ? ResponseAt(response) : 0;
        Chart = root.Get("chart") is JToken chart ? ReadChart(chart) : null;
    }

    public static JsonShape Shape { get; } =
        Object(
            ("$schema", Text),
            ("name", Text.Means("A title, for the reader.")),
            ("comment", Text),
            (
                "connection",
                Base.Means(
                    "The content of a connection file, or its path from this file. "
                        + "A text that starts with = is a formula of the factors."
                )
            ),
            ("wall", Base.Means("The same for a wall, in place of the connection.")),
            (
                "analysis",
                Choice("reliability", "fire", "code").Means("What is done with each connection. Default reliability.")
            ),
            (
                "design",
                Choice([Factorial, "taguchi", .. ExperimentDesigns.ArrayNames])
                    .Means("taguchi takes the smallest array that fits. Default factorial.")
            ),
            (
                "factors",
                List(
                    Object(
                        ("name", Text.Means("For formulas and results. Default: its key.")),
                        (
                            "key",
                            Either(Text, List(Text))
                                .Means("What its level sets, as in fire.load or layers[0].thickness.")
                        ),
                        (
                            "levels",
                            List(
                                Either(
                                    Number(-1e9, 1e9),
                                    Text,
                                    Flag,
                                    Object(
                                        ("label", Text.Required),
                                        ("set", UncheckedObject.Means("Keys and their values.").Required)
                                    )
                                )
                            ).Required
                        ),
                        ("separate", Flag.Means("Repeat and analyse the whole experiment at each of its levels."))
                    )
                ).Required
            ),
            ("response", Text.Means("The result whose effects are analysed. Default: the first.")),
            (
                "chart",
                Object(
                        ("x", Text.Means("The factor along the axis.").Required),
                        ("curves", Text.Means("The factor with a curve for each level.")),
                        ("responses", List(Text).Means("Default: mean and t20, or else the response."))
                    )
                    .Means("Design charts, one for each combination of the other factors.")
            )
        );

    public string[] Inputs { get; }

    public StudySubject Subject { get; }

    public RunInputs RunInputs { get; }

    public string Design { get; }

    /// <summary>The level of every factor in each run.</summary>
    public int[][] Runs { get; }

    public int Response { get; }

    public StudyChart? Chart { get; }

    public IReadOnlyList<StudyFactor> Factors => RunInputs.Factors;

    private static int IndexOf(JToken name, string[] names, Func<string, string, Message> unknown) =>
        Array.IndexOf(names, (string)name!) is int index and >= 0
            ? index
            : throw new JsonFault(name, unknown((string)name!, string.Join(", ", names)));

    private (string Design, int[][] Runs) LayOutRuns(JToken root)
    {
        int[] outer =
        [
            .. Enumerable
                .Range(0, Factors.Count)
                .Where(factor => Factors[factor].IsSeparate || Factors[factor].Levels.Count == 1),
        ];
        int[] inner = [.. Enumerable.Range(0, Factors.Count).Except(outer)],
            order = [.. outer, .. inner];
        (string design, int[][]? array) = root.Word("design") is null or Factorial
            ? (Factorial, null)
            : ArrayFor(root["design"]!, [.. Counts(inner)]);
        double count = Counts(array is null ? order : outer)
            .Aggregate((double)(array?.Length ?? 1), (product, levels) => product * levels);
        if (count > MostRuns)
        {
            throw new JsonFault(root["factors"]!, StudyFaultMessages.TooManyRuns(count, MostRuns));
        }

        IEnumerable<int[]> runs = ExperimentDesigns
            .Factorial(Counts(outer))
            .SelectMany(
                _ => array ?? ExperimentDesigns.Factorial(Counts(inner)),
                (around, within) => (int[])[.. around, .. within]
            );
        return (
            design,
            [
                .. runs.Select(levels =>
                    levels.Zip(order).OrderBy(pair => pair.Second).Select(pair => pair.First).ToArray()
                ),
            ]
        );

        IEnumerable<int> Counts(int[] factors) => factors.Select(factor => Factors[factor].Levels.Count);
    }

    private static (string, int[][]?) ArrayFor(JToken design, int[] levels)
    {
        string wanted = ((string)design!).Trim().ToUpperInvariant();
        foreach (string name in ExperimentDesigns.ArrayNames.Where(name => wanted == "TAGUCHI" || wanted == name))
        {
            if (ExperimentDesigns.Orthogonal(name, levels) is int[][] runs)
            {
                return (name, runs);
            }
        }

        throw new JsonFault(design, StudyFaultMessages.NoArrayFits(string.Join(", ", levels)));
    }

    private int ResponseAt(JToken name) =>
        IndexOf(name, [.. Subject.Responses.Select(response => response.Name)], StudyFaultMessages.UnknownResponse);

    private StudyChart ReadChart(JToken chart)
    {
        string[] names = [.. Factors.Select(factor => factor.Name)];
        (int x, int? curves) = (
            IndexOf(chart["x"]!, names, StudyFaultMessages.UnknownFactor),
            chart.Get("curves") is JToken name ? IndexOf(name, names, StudyFaultMessages.UnknownFactor) : null
        );
        if (Design != Factorial)
        {
            throw new JsonFault(chart, StudyFaultMessages.ChartNeedsFactorial);
        }

        if (x == curves || Factors[x].Levels.Count < 2 || Factors[x].Levels.Any(level => level.Number is null))
        {
            throw new JsonFault(chart["x"]!, StudyFaultMessages.ChartAxis);
        }

        int[] given = [.. chart.Get("responses").OneOrMany().Select(ResponseAt).Distinct()],
            usual = Subject.Responses[Response].Name == "mean" ? [0, 1] : [Response];
        return new(x, curves, given.Length > 0 ? given : usual);
    }
}
