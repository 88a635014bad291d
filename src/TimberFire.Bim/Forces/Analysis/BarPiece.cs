namespace TimberFire.Bim.Loading.Analysis;

/// <summary>The solver's beam for the stretch of a bar between two of its joints.</summary>
/// <param name="From">From the bar's start.</param>
/// <param name="Length">Of the beam, between its nodes.</param>
internal sealed record BarPiece(int Beam, double From, double To, double Length)
{
    /// <summary>A place on the bar as one on the beam.</summary>
    public double Along(double onBar) => Length * Math.Clamp((onBar - From) / (To - From), 0, 1);
}
