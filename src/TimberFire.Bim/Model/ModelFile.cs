using TimberFire.Bim.Inputs;
using TimberFire.Ifc;

namespace TimberFire.Bim.Buildings;

/// <summary>An IFC file that has been opened. Its entities are decoded only as they are asked for.</summary>
internal sealed record ModelFile(string Path, IfcModel Ifc)
{
    public static ModelFile Read(string path) =>
        Naming(path, () => new ModelFile(path, InputFile.Read(path, IfcModel.Read)));

    /// <summary>
    /// Runs work that decodes a model, and puts the file's name before whatever proves to be wrong with it.
    /// </summary>
    public static T Naming<T>(string path, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (IfcException error)
        {
            throw new InputException(path, error.Cause);
        }
    }
}
