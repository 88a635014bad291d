using TimberFire.Messages;

namespace TimberFire.Simulation.Stresses;

/// <summary>The highest stresses in a layer or a fastener, in MPa.</summary>
public sealed record PartStress
{
    /// <summary>From a name in English.</summary>
    public PartStress(string Name, string Material, double VonMises, double Temperature)
        : this(Message.Verbatim(Name), Material, VonMises, Temperature) { }

    internal PartStress(Message name, string material, double vonMises, double temperature) =>
        (NameMessage, Material, VonMises, Temperature) = (name, material, vonMises, temperature);

    /// <summary>As in "layer 1" or "fastener 3".</summary>
    public Message NameMessage { get; init; }

    /// <summary><see cref="NameMessage"/> in English.</summary>
    public string Name
    {
        get => NameMessage.English;
        init => NameMessage = Message.Verbatim(value);
    }

    public string Material { get; init; }

    public double VonMises { get; init; }

    /// <summary>The highest, in °C.</summary>
    public double Temperature { get; init; }

    /// <summary>Null for steel.</summary>
    public GrainStress? Grain { get; init; }

    /// <summary>With the name in English.</summary>
    public void Deconstruct(out string Name, out string Material, out double VonMises, out double Temperature) =>
        (Name, Material, VonMises, Temperature) = (this.Name, this.Material, this.VonMises, this.Temperature);
}
