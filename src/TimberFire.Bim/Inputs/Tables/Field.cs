namespace TimberFire.Bim.Inputs.Tables;

/// <summary>What a column of the forces table can mean. Numbers start at Position, and forces at N.</summary>
internal enum Field
{
    Ignore,
    Element,
    Combination,
    Situation,
    Duration,
    Position,
    N,
    Vy,
    Vz,
    Mt,
    My,
    Mz,
}
