namespace TimberFire.Design.En1990;

/// <summary>A variable action. Reports write them Q, S and W.</summary>
public enum Variable
{
    Imposed,
    Snow,
    Wind,
}
