"""Wall boards and a notched beam, in N and mm. Equations are those of EN 1995-1-1:2004."""

from math import pi, sqrt

from figures import confirm

# The boards of the tabique wall: C18, pinned at both ends, under a long-term load in service class 2.
HEIGHT = 2650
MODULUS = 6000
COMPRESSION = 18
BENDING = 18
DESIGN = 0.7 / 1.3  # k_mod / gamma_M


def euler(width, thickness):
    return pi**2 * MODULUS * width * thickness**3 / 12 / HEIGHT**2


def buckling_factor(thickness):
    """k_c, eq. 6.21 to 6.29."""
    slenderness = HEIGHT / (thickness / sqrt(12)) / pi * sqrt(COMPRESSION / MODULUS)
    k = 0.5 * (1 + 0.2 * (slenderness - 0.3) + slenderness**2)
    return 1 / (k + sqrt(k**2 - slenderness**2))


def resistance(width, thickness):
    return buckling_factor(thickness) * COMPRESSION * width * thickness


def single_board():
    """JsonInputTests.AMember, WallFileTests and WallValidationTests: a board of 260 x 60."""
    confirm("board, k_c", buckling_factor(60), "0.1306")
    confirm("board, Euler's load in kN", euler(260, 60) / 1e3, "39.46")
    confirm("board, design resistance in kN", resistance(260, 60) * DESIGN / 1e3, "19.74")
    confirm("board, with k_sys", 1.1 * resistance(260, 60) * DESIGN / 1e3, "21.71")


def wall():
    """WallCommandTests and WallDesignTests: boards of 180 x 60 at 290 mm."""
    confirm("wall, critical load in kN/m", euler(180, 60) / 290, "94.2")
    confirm("wall, design resistance in kN/m", resistance(180, 60) * DESIGN / 290, "47.1")
    confirm("wall, N_Rd of a board in kN", resistance(180, 60) * DESIGN / 1e3, "13.666")
    size_factor = (150 / 60) ** 0.2
    confirm("wall, M_Rd of a board in kNm", 180 * 60**2 / 6 * BENDING * size_factor * DESIGN / 1e6, "1.2573")
    confirm("wall, moment under 2 kN/m2 in kNm", 2e-3 * 290 * HEIGHT**2 / 8 / 1e6, "0.5091")


def board_in_fire():
    """WallDesignTests.InFireABoardStandsAlone: EN 1995-1-2 4.2.2 on four sides, under 0.6 x 9.05 kN."""

    def resistance_after(minutes):
        lost = 0.8 * minutes + 7 * min(minutes / 20, 1)
        return 1.25 * resistance(180 - 2 * lost, 60 - 2 * lost)

    hundredths = 0
    while resistance_after(hundredths / 100) > 0.6 * 9050:
        hundredths += 1
    confirm("board in fire, minutes", hundredths / 100, "11.0")


def notch():
    """MemberRecognitionTests.ANotchAtASupportGetsItsCheck: C24 of 100 x 200, 50 mm cut away, 5 kN; eq. 6.60, 6.62."""
    depth, left, to_corner = 200, 150, 120
    alpha = left / depth
    root = sqrt(alpha * (1 - alpha)) + 0.8 * to_corner / depth * sqrt(1 / alpha - alpha**2)
    confirm("notch, k_v", 5 / (sqrt(depth) * root), "0.4138")
    confirm("notch, ratio without k_v", 1.5 * 5000 / (0.67 * 100 * left) / (4 * 0.8 / 1.3), "0.30317")


if __name__ == "__main__":
    single_board()
    wall()
    board_in_fire()
    notch()
