using Newtonsoft.Json.Linq;
using TimberFire.Bim.Results;
using TimberFire.Design.Actions;
using TimberFire.Design.Members;
using TimberFire.Design.Sizing;

namespace TimberFire.Bim.Inputs;

/// <summary>One member, described in a JSON file.</summary>
public static class MemberFile
{
    /// <exception cref="InputException">The file cannot be used.</exception>
    public static MemberResult Check(string path) => JsonInput.Read(path, MemberKeys.Shape, root => Check(root, path));

    private static MemberResult Check(JToken root, string path)
    {
        Member member = MemberKeys.ReadMember(root);
        Forces[] forces = MemberKeys.ReadForces(root, member.Length);
        MemberAssessment assessment = MemberDesign.Check(member, forces);
        return new MemberResult
        {
            Name = root.Text("name") ?? Path.GetFileNameWithoutExtension(path),
            StrengthClass = member.Material,
            ClassSourceMessage = SourceMessages.InputFile,
            Shape = member.Section.IsRound ? MemberShape.Round : MemberShape.Rectangular,
            Section = member.Section,
            Length = member.Length,
            Member = member,
            ForceSource = forces.Length > 0 ? ForceSource.Table : ForceSource.None,
            Assessment = assessment with
            {
                Suggestions = MemberRemedies.For(member, assessment, changed => MemberDesign.Check(changed, forces)),
            },
        };
    }
}
