using TimberFire.Ifc.Geometry;
using TimberFire.Simulation.Frames;

namespace TimberFire.Bim.Loading;

/// <summary>The frame solver knows nothing of IFC, so each has a vector of its own.</summary>
internal static class Vectors
{
    public static Xyz ToXyz(this Vec3 vector) => new(vector.X, vector.Y, vector.Z);

    public static Vec3 ToVec3(this Xyz vector) => new(vector.X, vector.Y, vector.Z);
}
