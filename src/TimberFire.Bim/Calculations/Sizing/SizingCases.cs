using Newtonsoft.Json.Linq;
using TimberFire.Design.Materials;

namespace TimberFire.Bim.Inputs;

/// <summary>Makes a connection file of its own for each combination of the lists under "size".</summary>
internal static class SizingCases
{
    /// <summary>Each case is a search of its own, and a longer table is more likely a slip than meant.</summary>
    private const int MostCases = 2000;

    public static bool AreListed(JObject root) => root.Get("size").HasAny("forces", "diameters", "classes");

    public static JObject[] Of(JObject root)
    {
        JToken?[] classes = Listed(root, "classes");
        JToken?[] forces = Listed(root, "forces");
        JToken?[] diameters = Listed(root, "diameters");
        if ((long)classes.Length * forces.Length * diameters.Length > MostCases)
        {
            throw new JsonFault(root["size"]!, SizeFileMessages.TooManyCases(MostCases));
        }

        return
        [
            .. from timber in classes
            from force in forces
            from diameter in diameters
            select With(root, timber, force, diameter),
        ];
    }

    /// <summary>Without a list there is one null, which keeps the file's own value.</summary>
    private static JToken?[] Listed(JObject root, string key) =>
        root.Get("size").Get(key) is not JToken list ? [null]
        : list.HasValues ? [.. list]
        : throw new JsonFault(list, SizeFileMessages.EmptyList);

    private static JObject With(JObject root, JToken? timber, JToken? force, JToken? diameter)
    {
        JObject copy = (JObject)root.DeepClone();
        copy["force"] = force ?? copy["force"];
        if (diameter is not null && copy.Get("fastener") is JToken fastener)
        {
            fastener["diameter"] = diameter;
        }

        if (timber is not null)
        {
            foreach (JToken layer in copy.Get("layers").OneOrMany().Where(IsTimber))
            {
                layer["material"] = SharedKeys.ReadClass(timber.Get("material") ?? timber).Name;
                layer["density"] = timber.Get("density");
            }
        }

        return DescribedLoads.AreGiven(copy) ? copy : throw new JsonFault(root, SizeFileMessages.NoForce);
    }

    private static bool IsTimber(JToken layer) => StrengthClasses.Find(layer.Text("material")!) is not null;
}
