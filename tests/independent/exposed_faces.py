"""Timber that burns on one face only, for the tests of the simulation and of walls."""

from boards_and_beams import resistance
from figures import confirm
from heat_conduction import char_depths


def side_member():
    """JointInFireTests.TheFieldIsReadInItsOwnAxes: 60 mm of 420 kg/m3, after 30 minutes of the standard fire."""
    confirm("side member, char depth in mm", next(char_depths(420, 0.8, 0.06, [1800])), "22.1")


def wall_board():
    """WallDesignTests.InFireABoardStandsAlone: EN 1995-1-2 4.2.2 on one face of 180 x 60, under 0.6 x 4.14 kN/m."""

    def resistance_after(minutes):
        lost = 0.8 * minutes + 7 * min(minutes / 20, 1)
        return 1.25 * resistance(180, 60 - lost)

    hundredths = 0
    while resistance_after(hundredths / 100) > 0.6 * 4.14 * 290:
        hundredths += 1
    confirm("board with one face in the fire, minutes", hundredths / 100, "45.39")


if __name__ == "__main__":
    side_member()
    wall_board()
