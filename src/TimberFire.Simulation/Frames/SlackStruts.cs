namespace TimberFire.Simulation.Frames;

/// <summary>Finds which struts bear under a load, by block principal pivoting.</summary>
internal static class SlackStruts
{
    /// <summary>
    /// What a slack strut keeps of its stiffness during the search, so that a wrong guess is no mechanism.
    /// </summary>
    private const double Trace = 1e-6;

    /// <summary>A smaller share of the largest force is rounding, and changes no strut.</summary>
    private const double Noise = 1e-7;

    /// <summary>Rounds without progress before struts are changed one by one, which is sure but slow.</summary>
    private const int Patience = 5;

    /// <summary>Far more than a wall needs; it only keeps a fault from hanging the program.</summary>
    private const int MostRounds = 500;

    /// <returns>The equations without the slack struts.</returns>
    public static Equilibrium Settle(FrameParts parts, Equilibrium whole, double[] applied)
    {
        bool[] isSlack = new bool[parts.Struts.Length];
        Equilibrium trial = whole;
        (int fewest, int stalled) = (int.MaxValue, 0);
        for (int round = 0; round < MostRounds; round++)
        {
            double[] movements = trial.Solve(applied).Movements;
            double[] pulls = [.. parts.Struts.Select(strut => strut.Spring.Force(movements))];
            double noise = Noise * pulls.Select((pull, i) => Math.Abs(pull) * (isSlack[i] ? Trace : 1)).Max();
            int[] wrong =
            [
                .. Enumerable.Range(0, pulls.Length).Where(i => isSlack[i] ? pulls[i] < -noise : pulls[i] > noise),
            ];
            if (wrong.Length == 0)
            {
                return round == 0 ? whole : new(parts, i => isSlack[i] ? 0 : 1);
            }

            // Changing all at once is quick but can go round in a circle; changing only the first cannot.
            (fewest, stalled) = wrong.Length < fewest ? (wrong.Length, 0) : (fewest, stalled + 1);
            foreach (int strut in stalled > Patience ? wrong[..1] : wrong)
            {
                isSlack[strut] = !isSlack[strut];
            }

            trial = new(parts, i => isSlack[i] ? Trace : 1);
        }

        throw new InvalidOperationException("The search for the struts that bear does not settle.");
    }
}
