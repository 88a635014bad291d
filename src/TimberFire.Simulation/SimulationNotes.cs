using TimberFire.Design.Connections;
using TimberFire.Design.Fire;
using TimberFire.Simulation.Joints;
using TimberFire.Simulation.Strength;
using static System.FormattableString;

namespace TimberFire.Simulation;

/// <summary>How results word what a simulation assumed and found.</summary>
internal static class SimulationNotes
{
    public static IEnumerable<string> Of(LocalJoint joint, SimulatedFire fire)
    {
        Connection connection = joint.Connection;
        bool hasPlate = connection.Layers.Any(layer => layer is SteelLayer),
            hasOuterTimber = connection.Layers[0] is TimberLayer || connection.Layers[^1] is TimberLayer;
        bool isPartlyExposed =
            connection.Fire.ExposedFaces is not (null or Faces.All)
            || connection.Fire.Protection.Any(board => board.Faces != Faces.All);
        (bool Applies, string Text)[] notes =
        [
            (
                !joint.Settings.MeanBasis,
                Invariant(
                    $"The simulation uses characteristic strengths and densities without k_fi, and a fire {fire.TimeFactor} times as long for its own error."
                )
            ),
            (
                fire.OutsideTests.Count > 0,
                $"The furnace tests behind the simulation do not cover {string.Join("; ", fire.OutsideTests)}."
            ),
            (
                fire.FailureTime is null,
                Invariant($"The simulation ends at {HeatedConnection.Longest} min; the joint may last longer.")
            ),
            (
                fire.Settings.Resolution != joint.Settings.Resolution,
                "The joint is so large that it was simulated on a coarser grid than was asked for."
            ),
            (
                joint.Bolts > 0 && hasOuterTimber && connection.Fastener.Washer?.Thickness is null,
                "Where their size is unknown, the washers that heat the timber are 3 d wide and 0.3 d thick."
            ),
            (
                joint.Bolts > 0 && joint.Bolts < connection.Positions.Count,
                "The bolts among the dowels are taken to be those nearest to the end."
            ),
            (joint.Bolts == 0, "In fire the layers are held together, as by one bolt for every four dowels."),
            (
                hasPlate,
                "Slots are open beside the plates, and steel outside the timber is heated. Buckling, welds and anchorage in fire are checked elsewhere."
            ),
            (
                joint.Settings.Gap is not null && !joint.HasCrossing,
                Invariant(
                    $"The end faces timber across a gap of {joint.Settings.Gap:0.#} mm, and no heat comes along a plate from beyond it."
                )
            ),
            (
                connection.Fire.Protection.Count > 0,
                "The boards cover the whole joint with its steel, and are fixed as EN 1995-1-2 6.2.1.2 asks."
            ),
            (
                isPartlyExposed && joint.HasCrossing,
                "The timbers cross, so all their edges are taken as exposed like the worst side."
            ),
            (
                connection.Fire.CharringRate is not null,
                "The simulation finds its own charring; charringRate is not used."
            ),
        ];
        return notes.Where(note => note.Applies).Select(note => note.Text);
    }

    public static string TitleOf(string mode, Connection connection)
    {
        (string crushing, string turning, string oneHinge) = connection.Layers.Any(layer => layer is SteelLayer)
            ? ("cfjl", "a", "bdgk")
            : ("abgh", "c", "dej");
        return mode switch
        {
            [char letter] when crushing.Contains(letter) => "the timber is crushed along the fastener",
            [char letter] when turning.Contains(letter) => "the fastener turns in the timber",
            [char letter] when oneHinge.Contains(letter) => "the fastener bends in one hinge for each shear plane",
            [_] => "the fastener bends in two hinges for each shear plane",
            "net-tension" => "the timber's net section breaks",
            "tear-out" or "row-shear" => "the rows shear out to the end",
            "block-shear" or "plug-shear" => "a block of timber tears out",
            "splitting" => "the timber splits",
            "joint-shear" => "the timber shears between the fasteners",
            "fastener-shear" => "the fasteners shear off",
            "moment" => "one fastener cannot carry a moment",
            "plate-bearing" => "the plate fails in bearing",
            _ => "the plate yields or tears",
        };
    }
}
