using TimberFire.Simulation.Frames;

namespace TimberFire.Simulation.Tests.Frames;

internal static class Members
{
    /// <summary>A straight member of equal beams.</summary>
    public static int[] Member(
        this Frame frame,
        int start,
        int end,
        int beams,
        Xyz up,
        BeamSection section,
        Fixity? ends = null
    )
    {
        var (from, span) = (frame.Nodes[start], frame.Nodes[end] - frame.Nodes[start]);
        int[] nodes =
        [
            start,
            .. Enumerable.Range(1, beams - 1).Select(i => frame.AddNode(from + (span * ((double)i / beams)))),
            end,
        ];
        return
        [
            .. Enumerable
                .Range(0, beams)
                .Select(i =>
                    frame.AddBeam(
                        new(nodes[i], nodes[i + 1], up, section)
                        {
                            StartFixity = (i == 0 ? ends : null) ?? Fixity.Fixed,
                            EndFixity = (i == beams - 1 ? ends : null) ?? Fixity.Fixed,
                        }
                    )
                ),
        ];
    }
}
