using TimberFire.Bim.Materials;
using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;
using TimberFire.Design.Connections;
using TimberFire.Ifc.Elements;
using TimberFire.Simulation.Reliability;

namespace TimberFire.Bim.Checking;

/// <param name="layers">The parts that its fasteners pass; none where the model does not show it.</param>
internal sealed class CheckedConnection(
    ConnectionResult result,
    IEnumerable<Part> members,
    IReadOnlyList<Part> fasteners,
    IReadOnlyList<Part> layers
) : CheckedElement
{
    /// <summary>The side in mm of the overlay's block, large enough to find in a view of the whole building.</summary>
    private const double MarkerSide = 350;

    /// <summary>The block is this many mm wider than the stack, so that it stands out of the timber.</summary>
    private const double MarkerProjection = 100;

    public override ConnectionResult Result => result;

    public override IReadOnlyList<Part> Fasteners => fasteners;

    public override IEnumerable<Part> Plates =>
        layers.Where(part => part.Material.Kind == MaterialKind.Steel && !part.IsLinear).Distinct();

    public override IEnumerable<Part> Joins => members;

    public override Marker? Marker
    {
        get
        {
            // The placement lies in the loaded layer, which may be an outer one.
            Connection connection = result.Connection;
            double stack = connection.Layers.Sum(layer => layer.Thickness);
            double through = (2 * stack) - connection.Layers[connection.LoadedLayer].Thickness + MarkerProjection;
            return new(new(MarkerSide, MarkerSide, Math.Max(MarkerSide, through)), MarkerSide / 2, IsRound: false);
        }
    }

    public override IfcProperty[] CheckProperties(IReadOnlyList<ElementResult> sharing) =>
        [new("ConnectionId", string.Join(", ", sharing.Select(connection => connection.Key)), null)];

    /// <summary>The worst of each value of reliability, if all the connections have one.</summary>
    public override IfcProperty[] FireProperties(IReadOnlyList<ElementResult> sharing)
    {
        FireReliability[] all =
        [
            .. sharing.OfType<ConnectionResult>().Select(one => one.Reliability).OfType<FireReliability>(),
        ];
        if (all.Length < sharing.Count)
        {
            return [];
        }

        return
        [
            Number("FailureTimeMean", all.Min(one => one.Mean.Value), decimals: 2),
            Number("FailureTime5", all.Min(one => one.T5.Value), decimals: 2),
            Number("FailureTime20", all.Min(one => one.T20.Value), decimals: 2),
            Number("FailureTime95", all.Min(one => one.T95.Value), decimals: 2),
            Number("FailureProbability", all.Max(one => one.AtRequired?.Probability.Value), decimals: 8),
            Number("ReliabilityIndex", all.Min(one => one.AtRequired?.Index), decimals: 3),
        ];
    }

    private static IfcProperty Number(string name, double? value, int decimals) =>
        new(name, null, value is double known ? Math.Round(known, decimals) : null);
}
