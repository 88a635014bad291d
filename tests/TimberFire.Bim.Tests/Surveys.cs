using TimberFire.Bim.Buildings;
using TimberFire.Bim.Inputs;
using TimberFire.Bim.Recognition;
using TimberFire.Bim.Stages;

namespace TimberFire.Bim.Tests;

internal static class Surveys
{
    /// <summary>The stages up to recognition, without a project file.</summary>
    public static Survey Of(ModelFile file) =>
        new Pipeline().Recognise(new(file, new Project(), null), new(1, default)).Survey;
}
