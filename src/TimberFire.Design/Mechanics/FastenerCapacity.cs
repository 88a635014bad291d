using TimberFire.Design.Connections;

namespace TimberFire.Design.Mechanics;

/// <summary>One fastener through all its shear planes, in modes that are compatible with each other (8.1.3).</summary>
internal sealed class FastenerCapacity
{
    private readonly PlaneCapacity[] all;

    public FastenerCapacity(PlaneCapacity[] planes)
    {
        all = planes;
        if (planes.Length <= 2)
        {
            // Of two unlike sides the weaker counts for both.
            all = Planes =
                planes[^1].Value < planes[0].Value
                    ? Array.ConvertAll(planes, _ => planes[^1])
                    : Array.ConvertAll(planes, _ => planes[0]);
        }
        else
        {
            PlaneCapacity[] straight = Array.ConvertAll(planes, plane => plane.Among(embedment: true));
            PlaneCapacity[] bent = Array.ConvertAll(planes, plane => plane.Among(embedment: false));
            Planes = straight.Sum(plane => plane.Value) < bent.Sum(plane => plane.Value) ? straight : bent;
        }

        Value = Planes.Average(plane => plane.Value);
        Floor = all.Average(plane => Math.Min(plane.Value, plane.LeftOut));
    }

    public PlaneCapacity[] Planes { get; }

    /// <summary>F_v,Rk of one plane, as the mean of all.</summary>
    public double Value { get; }

    /// <summary>The same with each plane in its own weakest mode, compatible or not, and in the rule or not.</summary>
    public double Floor { get; }

    public string Letter => Planes.Length <= 2 ? Planes[0].Letter : $"{Planes[0].Letter}+{Marked(Planes[1].Letter)}";

    /// <summary>Those of the first plane, and of the first inner one.</summary>
    public YieldMode[] Modes =>
        all.Length <= 2
            ? all[0].Modes
            : [.. all[0].Modes, .. all[1].Modes.Select(mode => mode with { Letter = Marked(mode.Letter) })];

    /// <summary>The part of the load that each plane takes; null where they all take the same.</summary>
    public double[]? Shares() =>
        all.Length <= 2 ? null : Array.ConvertAll(all, plane => plane.Value / all.Sum(each => each.Value));

    /// <summary>A plane that borders a layer.</summary>
    public PlaneCapacity Beside(int layer) => Planes[Math.Min(layer, Planes.Length - 1)];

    private string Marked(string innerLetter) =>
        Array.Exists(all[0].Modes, mode => mode.Letter == innerLetter) ? $"{innerLetter}'" : innerLetter;
}
