using TimberFire.Ifc.Geometry;

namespace TimberFire.Reports.Presenters;

/// <summary>What a camera must show of an element, in the model's coordinates and in mm.</summary>
/// <param name="Side">The direction in which it is best seen.</param>
internal readonly record struct Focus(Vec3 Centre, Vec3 Side, double Radius);
