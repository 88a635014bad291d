using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;
using TimberFire.Design.Actions;
using TimberFire.Design.Annexes;
using TimberFire.Design.Checks;
using TimberFire.Ifc;
using TimberFire.Ifc.Analysis;
using TimberFire.Messages;
using static System.FormattableString;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>The forces of timber members from the model's own analysis data. Safe to use from many threads.</summary>
internal sealed class AnalysisForces
{
    private readonly List<Linked> models = [];
    private readonly ILookup<Part, ConnectedMember>? seats;

    public AnalysisForces(IfcModel model, Survey survey, NationalValues national)
    {
        List<string> warnings = [];
        foreach (AnalysisModel one in model.ReadAnalysisModels())
        {
            if (one.Faults.Count > 0)
            {
                string more = one.Faults.Count > 1 ? Invariant($", and {one.Faults.Count - 1} more faults") : "";
                warnings.Add(
                    $"The analysis model '{one.Name}' cannot be read in full: {one.Faults[0]}{more}. Members that take their forces from it are incomplete."
                );
            }

            // One without loads says nothing of forces.
            if (
                one.Faults.Count == 0
                && one.Cases.TrueForAll(loadCase => loadCase.IsEmpty)
                && one.Combinations.TrueForAll(combination => combination.Results.Count == 0)
            )
            {
                continue;
            }

            List<BarLink> links = BarLinks.Of(one, survey);
            ILookup<AnalysisBar, BarLink> byBar = links.Where(link => link.RunsAlong).ToLookup(link => link.Bar);
            models.Add(
                new(
                    one,
                    new(one, national, bar => byBar[bar].MaxBy(link => link.To - link.From)?.Member),
                    links.ToLookup(link => link.Member),
                    byBar
                )
            );
            if (links.Count == 0 && survey.Members.Count > 0 && one.Bars.Count > 0)
            {
                warnings.Add(
                    $"No member of the analysis model '{one.Name}' is related to a timber member or lies along one, so its forces are not used."
                );
            }
        }

        Warnings = warnings.Verbatim();
        seats =
            models.Count == 0
                ? null
                : survey.Connections.SelectMany(connection => connection.Members).ToLookup(member => member.Part);
    }

    public IReadOnlyList<Message> Warnings { get; }

    public FoundForces Of(Part member)
    {
        if (
            models.Count == 0
            || models.FindAll(one =>
                one.ByMember.Contains(member) || one.Model.UnreadElements.Contains(member.Element.GlobalId)
            )
                is not [_, ..] covering
        )
        {
            return FoundForces.None;
        }

        FoundForces[] found = [.. covering.Select(one => Of(member, one))];
        List<Forces> rows = found is [FoundForces only]
            ? [.. only.Rows]
            :
            [
                .. found
                    .Index()
                    .SelectMany(one =>
                        one.Item.Rows.Select(row =>
                            row with
                            {
                                Combination = Invariant($"{row.Combination} (model {one.Index + 1})"),
                            }
                        )
                    ),
            ];
        ForceSource source = found.Any(one => one.Source == ForceSource.Analysis)
            ? ForceSource.Analysis
            : ForceSource.Model;
        return new(rows.Count == 0 ? ForceSource.None : source, rows)
        {
            Gaps = [.. found.SelectMany(one => one.Gaps).Distinct()],
            Assumptions =
            [
                .. found.SelectMany(one => one.Assumptions).Distinct().Where(_ => rows.Count > 0),
                .. found.Length > 1
                    ?
                    [
                        Message.Verbatim(
                            "Several analysis models hold it. Each is checked alone, and their forces are not added."
                        ),
                    ]
                    : Array.Empty<Message>(),
            ],
        };
    }

    private static IEnumerable<string> LinkGaps(MemberGeometry member, BarLink[] all, BarLink[] links)
    {
        if (all.Except(links).FirstOrDefault() is BarLink astray)
        {
            yield return $"'{astray.Bar.Name}' of the analysis model is related to it, but does not run along it. Export both in the same coordinates.";
        }

        if (links.Any(link => links.Any(other => other != link && other.Doubles(link))))
        {
            yield return "Several analytical members run side by side along it, and their forces are not added. Supply a forces table.";
        }

        // An eccentric joint's arm covers the member as far as its node.
        double covered = 0;
        foreach (
            double[] nodes in links
                .Select(link => link.Bar.Joints.Select(joint => member.Local(joint.Node.Place).X).ToArray())
                .Append([member.Length])
                .OrderBy(nodes => nodes.Min())
        )
        {
            if (links.Length > 0 && Math.Min(nodes.Min(), member.Length) - covered > MemberRows.EndReach(member))
            {
                yield return Invariant(
                    $"The analysis model does not cover it from {covered:0} to {Math.Min(nodes.Min(), member.Length):0} mm. Supply a forces table."
                );
            }

            covered = Math.Max(covered, nodes.Max());
        }
    }

    private static IEnumerable<string> LinkAssumptions(BarLink link, Linked model)
    {
        string name = link.Bar.Name;
        if (!link.IsRelated)
        {
            yield return $"'{name}' of the analysis model stands for it, since it lies along it.";
        }

        if (link.Offset > 10)
        {
            yield return Invariant(
                $"'{name}' lies {link.Offset:0} mm off its axis. That is taken as a matter of drawing, which adds no moment."
            );
        }

        if (link.HasSameSize == false && link.Bar.Section.Size is (double width, double depth))
        {
            yield return Invariant(
                $"'{name}' has a section of {width:0} × {depth:0} mm, which differs from its own or is turned. Its forces are taken as they are."
            );
        }

        if (model.ByBar[link.Bar].Any(other => other != link && BarLinks.SharesStretch(link, other)))
        {
            yield return $"'{name}' stands for several members side by side, and each is checked for all of its forces.";
        }
    }

    private FoundForces Of(Part member, Linked model)
    {
        BarLink[] all = [.. model.ByMember[member]],
            links = [.. all.Where(link => link.RunsAlong).OrderBy(link => link.From)];
        (BarLink Link, BarForces Forces)[] bars = [.. links.Select(link => (link, model.Analysis.Of(link.Bar)))];
        List<Remark> gaps = [.. bars.SelectMany(bar => bar.Forces.Gaps)];
        gaps.AddRange(
            model
                .Model.Faults.Take(1)
                .Select(fault => new Remark(
                    Missing.Forces,
                    $"The analysis model cannot be read in full: {fault}. Export it again, or supply a forces table."
                ))
        );
        if (member.Geometry is not MemberGeometry geometry)
        {
            return FoundForces.None with { Gaps = gaps };
        }

        gaps.AddRange(LinkGaps(geometry, all, links).Select(text => new Remark(Missing.Forces, text)));
        MemberRows writer = new(geometry, links, [.. seats![member]]);
        List<Forces> rows =
        [
            .. bars.SelectMany(bar => bar.Forces.Diagrams.Select(entry => (entry.Combination, bar.Link, entry.Diagram)))
                .GroupBy(entry => entry.Combination, entry => (entry.Link, entry.Diagram))
                .SelectMany(same => writer.Of(same.Key, same)),
        ];
        if (rows.RemoveAll(row => !double.IsFinite(row.N + row.Vy + row.Vz + row.Mt + row.My + row.Mz)) > 0)
        {
            gaps.Add(
                new(Missing.Forces, "The analysis model gives it impossible forces. Check the model's loads and units.")
            );
        }

        if (gaps.Count == 0 && bars.Any(bar => bar.Forces.Diagrams.Count == 0))
        {
            gaps.Add(
                new(
                    Missing.Forces,
                    "No load of the analysis model reaches it, or the model's results are not marked as ultimate. Load it there, or supply a forces table."
                )
            );
        }

        return new(
            bars.Any(bar => bar.Forces.Source == ForceSource.Analysis) ? ForceSource.Analysis : ForceSource.Model,
            rows
        )
        {
            Gaps = gaps,
            Assumptions =
            [
                .. bars.SelectMany(bar => bar.Forces.Assumptions).Verbatim(),
                .. links.SelectMany(link => LinkAssumptions(link, model)).Verbatim(),
            ],
        };
    }

    private sealed record Linked(
        AnalysisModel Model,
        BarAnalysis Analysis,
        ILookup<Part, BarLink> ByMember,
        ILookup<AnalysisBar, BarLink> ByBar
    );
}
