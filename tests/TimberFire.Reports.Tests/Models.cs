using TimberFire.Bim;
using TimberFire.Samples;

namespace TimberFire.Reports.Tests;

/// <summary>The checked models that the reports are made from.</summary>
internal static class Models
{
    /// <summary>Would be markup, script, a formula or broken XML if it were not kept as text.</summary>
    public const string OddName = "=1+1</script><img src=x onerror=\"document.title='ran'\">&amp;<!--]]>";

    private static readonly Lazy<CheckedModel> CheckedHall = new(() => CheckHall(threads: null));

    /// <summary>217 members and 102 connections; two of each are made to fail.</summary>
    public static CheckedModel Hall => CheckedHall.Value;

    public static CheckedModel CheckHall(int? threads) =>
        CheckedModel.Check(
            Places.Sample("hall.ifc"),
            new()
            {
                ForcesPath = Places.Sample("hall.forces.csv"),
                ProjectPath = Places.Sample("hall.project.json"),
                Threads = threads,
            }
        );

    /// <summary>
    /// Equal C24 ties of 100 × 200 along x, 3 m long and 1 m apart, pulled by a force in kN. Each holds 178 kN.
    /// </summary>
    public static CheckedModel Ties(params (string Name, double Force)[] ties)
    {
        using var scratch = new Scratch();
        var model = new ModelBuilder { Storey = OddName };
        foreach (var (i, tie) in ties.Index())
        {
            model.Bar("IfcBeam", tie.Name, "C24", new(0, 1000 * i, 0), new(3000, 1000 * i, 0), 100, 200);
        }

        var path = scratch.Write("ties.ifc", model.ToString());
        var rows = CheckedModel
            .Check(path)
            .Result.Members.Select((member, i) => FormattableString.Invariant($"{member.GlobalId},{ties[i].Force}\n"));
        return CheckedModel.Check(
            path,
            new() { ForcesPath = scratch.Write("forces.csv", $"element,N\n{string.Concat(rows)}") }
        );
    }

    public static byte[] Bytes(Action<Stream> write)
    {
        var output = new MemoryStream();
        write(output);
        return output.ToArray();
    }
}
