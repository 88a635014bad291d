using TimberFire.Messages;

namespace TimberFire.Simulation.Frames;

/// <summary>Loads move a part of a frame that nothing holds.</summary>
public sealed class MechanismException : Exception
{
    public MechanismException(int node, Xyz place) =>
        (Node, Cause) = (node, FrameMessages.Mechanism(place.X, place.Y, place.Z));

    /// <summary>The node that moves most.</summary>
    public int Node { get; }

    /// <summary>Says where that node is.</summary>
    public Message Cause { get; }

    /// <summary><see cref="Cause"/> in English.</summary>
    public override string Message => Cause.English;
}
