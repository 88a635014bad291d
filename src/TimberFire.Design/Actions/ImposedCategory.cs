namespace TimberFire.Design.En1990;

/// <summary>The use of a floor (EN 1991-1-1 table 6.1).</summary>
public enum ImposedCategory
{
    Domestic,
    Office,
    Congregation,
    Shopping,
    Storage,
}
