using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Messages;

namespace TimberFire.Design.Worksheets;

/// <summary>
/// Collects the worst case of each rule. A rule first offers its ratio and writes its record only if that is
/// the worst so far, so many combinations, or a search over time, cost little more than the arithmetic.
/// </summary>
public sealed class Worksheet
{
    private readonly bool keepsRecords;
    private readonly List<Check> checks = [];
    private readonly List<Remark> gaps = [];
    private readonly List<Message> assumptions = [];
    private Dictionary<(int Layer, Point From, Point To), Shortfall>? shortfalls;

    public Worksheet()
        : this(keepsRecords: true) { }

    /// <param name="keepsRecords">False keeps only the highest ratio, for a trial whose details nobody reads.</param>
    internal Worksheet(bool keepsRecords) => this.keepsRecords = keepsRecords;

    internal IReadOnlyList<Shortfall> Shortfalls => shortfalls is null ? [] : [.. shortfalls.Values];

    internal bool KeepsRecords => keepsRecords;

    public IReadOnlyList<Check> Checks => checks;

    public IReadOnlyList<Remark> Gaps => gaps;

    public IReadOnlyList<Message> Assumptions => assumptions;

    /// <summary>The highest strength ratio offered.</summary>
    internal double Highest { get; private set; }

    /// <summary>The highest strength ratio, or a violated spacing if that is higher.</summary>
    public double Utilization =>
        checks.Aggregate(Highest, (highest, check) =>
            check.Rule.Kind == CheckKind.Detailing && !check.Holds ? Math.Max(highest, check.Utilization) : highest
        );

    /// <summary>Demand over resistance, safe against a resistance that has run out.</summary>
    public static double Ratio(double demand, double resistance) =>
        demand == 0 ? 0
        : resistance > 0 ? Bounded(Math.Abs(demand) / resistance)
        : Check.NoResistance;

    /// <summary>Keeps the greatest need of each distance.</summary>
    internal void Mark(Shortfall shortfall)
    {
        shortfalls ??= [];
        (int, Point, Point) key = (shortfall.Layer, shortfall.From, shortfall.To);
        shortfalls[key] =
            shortfalls.GetValueOrDefault(key) is Shortfall known && known.Required >= shortfall.Required
                ? known
                : shortfall;
    }

    /// <summary>Notes the ratio; true if the caller should <see cref="Record"/> it.</summary>
    public bool Offer(Rule rule, double ratio)
    {
        ratio = Bounded(ratio);
        if (rule.Kind == CheckKind.Strength)
        {
            Highest = Math.Max(Highest, ratio);
        }

        if (!keepsRecords)
        {
            return false;
        }

        int index = IndexOf(rule);
        return index < 0 || ratio > checks[index].Utilization + Rounding.Tie;
    }

    public void Record(Check check)
    {
        if (!(check.Utilization <= Check.NoResistance))
        {
            check = check with { Utilization = Check.NoResistance };
        }

        int index = IndexOf(check.Rule);
        if (index < 0)
        {
            checks.Add(check);
        }
        else
        {
            checks[index] = check;
        }
    }

    /// <summary>Offers a demand against a resistance, and records it if it is the worst so far.</summary>
    internal double Compare(
        Rule rule,
        ConnectionLoad load,
        int? layer,
        Quantity demand,
        Quantity resistance,
        params ReadOnlySpan<Quantity> values
    )
    {
        double ratio = Ratio(demand.Value, resistance.Value);
        if (Offer(rule, ratio))
        {
            Record(
                new(rule, ratio)
                {
                    Forces = load.Source,
                    Layer = layer,
                    Demand = demand,
                    Resistance = resistance,
                    Values = values.ToArray(),
                }
            );
        }

        return ratio;
    }

    /// <summary>Offers a ratio that has no single demand, and records it if it is the worst so far.</summary>
    internal void Rate(Rule rule, ConnectionLoad load, double ratio, params ReadOnlySpan<Quantity> values)
    {
        if (Offer(rule, ratio))
        {
            Record(new(rule, ratio) { Forces = load.Source, Values = values.ToArray() });
        }
    }

    /// <summary>Notes why a check could not be made, unless that has been said.</summary>
    public void Gap(Remark gap)
    {
        if (keepsRecords && !gaps.Exists(known => known.Message == gap.Message))
        {
            gaps.Add(gap);
        }
    }

    public void Gap(Missing missing, Message message) => Gap(new(missing, message));

    /// <summary>Notes a guess, unless it has been said.</summary>
    public void Assume(Message assumption)
    {
        if (keepsRecords && !assumptions.Contains(assumption))
        {
            assumptions.Add(assumption);
        }
    }

    // NaN must never read as a pass.
    private static double Bounded(double ratio) => ratio <= Check.NoResistance ? ratio : Check.NoResistance;

    private int IndexOf(Rule rule)
    {
        for (int i = 0; i < checks.Count; i++)
        {
            if (checks[i].Rule.Id == rule.Id)
            {
                return i;
            }
        }

        return -1;
    }
}
