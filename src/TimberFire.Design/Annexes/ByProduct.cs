using TimberFire.Design.Materials;

namespace TimberFire.Design.Annexes;

/// <summary>A value that differs between solid timber, glulam and LVL.</summary>
internal readonly record struct ByProduct(double Solid, double Glulam, double Lvl)
{
    public double this[TimberProduct product] =>
        product switch
        {
            TimberProduct.Solid => Solid,
            TimberProduct.Glulam => Glulam,
            _ => Lvl,
        };
}
