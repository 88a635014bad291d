using TimberFire.Messages;

namespace TimberFire.Simulation.Frames;

/// <summary>Loads move a part of a frame that nothing holds.</summary>
public sealed class MechanismException : Exception
{
    public MechanismException(int node, Xyz place)
        : this(node, FrameMessages.Mechanism(place.X, place.Y, place.Z)) { }

    /// <summary>The exception's own text is its cause in English.</summary>
    private MechanismException(int node, Message cause)
        : base(cause.English) => (Node, Cause) = (node, cause);

    /// <summary>The node that moves most.</summary>
    public int Node { get; }

    /// <summary>Says where that node is.</summary>
    public Message Cause { get; }
}
