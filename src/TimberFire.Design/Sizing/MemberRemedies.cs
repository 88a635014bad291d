using TimberFire.Design.Checks;
using TimberFire.Design.Materials;
using TimberFire.Design.Members;

namespace TimberFire.Design.Sizing;

/// <summary>Finds the smallest changes that make a failing member hold under the same forces.</summary>
public static class MemberRemedies
{
    /// <summary>Sections are suggested in steps of so many mm.</summary>
    private const double Step = 5;

    /// <summary>A section may gain 320 mm; beyond that it is another member.</summary>
    private const int Steps = 64;

    /// <summary>A beam deeper than so many mm needs larger steps to grow by as much.</summary>
    private const double DeepBeam = 400;

    /// <summary>Steps of 20 mm, about half a lamination.</summary>
    private const int StepsOfDeepBeam = 4;

    /// <summary>A shallower notch takes no more timber, so its growth counts a tenth in the ranking.</summary>
    private const double NotchWeight = 0.1;

    /// <summary>In mm: a notch is made shallower, but never filled.</summary>
    private const double LeastNotch = 1;

    /// <summary>Empty if the member does not fail, or if no single change mends it.</summary>
    /// <param name="check">Assesses a changed member; it gave <paramref name="failing"/> for this one.</param>
    public static IReadOnlyList<Suggestion> For(Member member, Assessment failing, Func<Member, Assessment> check) =>
        failing.Status == Status.Fail
            ?
            [
                .. Remedies
                    .Smallest(Of(member, failing), failing, check)
                    .Select(found => found.ToSuggestion(found.Change.Describe())),
            ]
            : [];

    private static IEnumerable<Remedy<Member>> Of(Member member, Assessment failing)
    {
        double width = member.Section.Width;
        double depth = member.Section.Depth;
        if (member.Section.IsRound)
        {
            yield return new(Steps, step =>
                Resized(
                    member,
                    Section.Round(Grown(width, step)),
                    new Growth(DimensionMessages.Diameter, Grown(width, step), width)
                )
            );
        }
        else
        {
            yield return new(Steps, step =>
                Resized(
                    member,
                    Section.Rectangle(width, Deepened(step)),
                    new Growth(DimensionMessages.Depth, Deepened(step), depth)
                )
            );
            yield return new(Steps, step =>
                Resized(
                    member,
                    Section.Rectangle(Grown(width, step), depth),
                    new Growth(DimensionMessages.Width, Grown(width, step), width)
                )
            );
            yield return new(Steps, step =>
                Resized(
                    member,
                    Section.Rectangle(Grown(width, step), Grown(depth, step)),
                    new OtherChange(RemedyMessages.Section(Grown(width, step), Grown(depth, step), width, depth))
                )
            );
        }

        StrengthClass timber = member.Material;
        StrengthClass[] stronger =
        [
            .. StrengthClasses.All.Where(other => IsOfSameSeries(other, timber) && other.Bending > timber.Bending),
        ];
        yield return new(stronger.Length, step =>
            new(
                member with
                {
                    Material = stronger[step - 1],
                },
                new OtherChange(RemedyMessages.StrongerClass(stronger[step - 1].Name, timber.Name)),
                (stronger[step - 1].Bending / timber.Bending) - 1
            )
        );
        if (Remedies.FailsInFire(failing))
        {
            yield return Remedies.GypsumBoards(member.Fire, fire => member with { Fire = fire });
        }

        if (member.Notches.Count > 0)
        {
            double left = member.Notches.Min(notch => notch.RemainingDepth);
            yield return new((int)((depth - left - LeastNotch) / Step), step =>
                Refilled(member, left, Grown(left, step))
            );
        }

        double Deepened(int step) => Grown(depth, depth > DeepBeam ? StepsOfDeepBeam * step : step);
    }

    private static double Grown(double size, int step) => Step * (Math.Floor((size / Step) + Rounding.Residue) + step);

    private static bool IsOfSameSeries(StrengthClass one, StrengthClass other) =>
        one.Standard == other.Standard
        && one.IsHardwood == other.IsHardwood
        && one.Name.Where(char.IsLetter).SequenceEqual(other.Name.Where(char.IsLetter));

    // Holes, slots and notches keep their sizes, and their share of the section modulus.
    private static Changed<Member> Resized(Member member, Section section, Change change)
    {
        double wider = section.Width - member.Section.Width;
        double deeper = section.Depth - member.Section.Depth;
        Member resized = member with
        {
            Section = section,
            WeakSections =
            [
                .. member.WeakSections.Select(weak =>
                    weak with
                    {
                        NetWidth = weak.NetWidth + wider,
                        NetDepth = weak.NetDepth + deeper,
                    }
                ),
            ],
            Notches =
            [
                .. member.Notches.Select(notch => notch with { RemainingDepth = notch.RemainingDepth + deeper }),
            ],
            Bearings =
            [
                .. member.Bearings.Select(bearing =>
                    bearing.Width >= member.Section.Width ? bearing with { Width = null } : bearing
                ),
            ],
        };
        return new(resized, change, (section.Area / member.Section.Area) - 1);
    }

    private static Changed<Member> Refilled(Member member, double left, double needed) =>
        new(
            member with
            {
                Notches =
                [
                    .. member.Notches.Select(notch =>
                        notch with
                        {
                            RemainingDepth = Math.Max(needed, notch.RemainingDepth),
                        }
                    ),
                ],
            },
            new Growth(DimensionMessages.DepthAtNotch, needed, left),
            NotchWeight * ((needed / left) - 1)
        );
}
