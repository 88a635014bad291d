"""Joints of the Bim, Reports and end-to-end tests, in N and mm. Equations are those of EN 1995-1-1:2004."""

from math import cos, log, pi, radians, sin, sqrt

from figures import confirm

DESIGN = 0.8 / 1.3  # k_mod / gamma_M


def embedment(density, d, angle=0):
    """Eq. 8.31 to 8.33, softwood."""
    k90 = 1.35 + 0.015 * d
    return 0.082 * (1 - 0.01 * d) * density / (k90 * sin(radians(angle)) ** 2 + cos(radians(angle)) ** 2)


def yield_moment(fu, d):
    """Eq. 8.30."""
    return 0.3 * fu * d**2.6


def effective_number(n, a1, d):
    """Eq. 8.34."""
    return min(n, n**0.9 * (a1 / (13 * d)) ** 0.25)


def central_plate(density, fu, d, t):
    """Eq. 8.11, for one shear plane."""
    fh, my = embedment(density, d), yield_moment(fu, d)
    return {
        "f": fh * t * d,
        "g": fh * t * d * (sqrt(2 + 4 * my / (fh * d * t**2)) - 1),
        "h": 2.3 * sqrt(my * fh * d),
    }


def equal_timbers_in_single_shear(density, fu, d, t1, t2):
    """Eq. 8.6 with beta = 1."""
    fh, my, ratio = embedment(density, d), yield_moment(fu, d), t2 / t1

    def one_hinge(t):
        return 1.05 * fh * t * d / 3 * (sqrt(4 + 12 * my / (fh * d * t**2)) - 1)

    rigid = fh * t1 * d / 2 * (sqrt(1 + 2 * (1 + ratio + ratio**2) + ratio**2) - (1 + ratio))
    return min(fh * t1 * d, fh * t2 * d, rigid, one_hinge(t1), one_hinge(t2), 1.15 * sqrt(2 * my * fh * d))


def splice():
    """JsonInputTests.AConnection: 2 rows of 4 dowels of 16 mm, S235, through 76 mm of GL24h on each side."""
    plane = min(central_plate(385, 360, 16, 76).values())
    group = 2 * effective_number(4, 112, 16) * 2 * plane
    confirm("splice, design capacity in kN", group * DESIGN / 1e3, "117.5")

    # EN 1995-1-2 eq. 6.5 and 6.6 under 33 kN, with k_fi = 1.15 and k = 0.085. Results are rounded down to a tenth.
    minutes = -log(33e3 / (1.15 * group)) / 0.085
    confirm("splice, minutes in fire", minutes, "22.29")


def lap():
    """JsonInputTests.TheLeastInputGivesCapacitiesAndSaysWhatIsMissing: a 12 mm dowel through 60 and 50 mm of C24."""
    confirm("lap, one plane", equal_timbers_in_single_shear(350, 360, 12, 60, 50), "6666.689")


def two_plates():
    """OtherFastenerRecognitionTests.SeveralPlatesInOneMemberShareItsForce: a 12 mm dowel, 4.6, in GL32c."""
    modes = central_plate(400, 400, 12, 40)
    confirm("two plates, outer plane", modes["g"], "8286.5349")
    confirm("two plates, inner plane (eq. 8.13 m, which equals h)", modes["h"], "11858.3144")


def sample_connection():
    """TextTests.AConnectionsCalculationShowsEachMode: sample-models/connection.json."""
    confirm("sample, f_h", embedment(385, 16), "26.52")
    confirm("sample, mode f in kN", central_plate(385, 360, 16, 85)["f"] / 1e3, "36.066")


def small_bolted_joint():
    """FireCommandTests.TheColdCapacityIsTheCodesAndALoadRatioIsAShareOfIt: one M12, 4.6, through 45 mm of C24."""
    confirm("small joint, kN", 2 * min(central_plate(350, 400, 12, 45).values()) / 1e3, "15.853")


def eaves_strut():
    """FireCommandTests, the hall: 2 rows of 2 dowels of 12 mm, S235, 80 mm apart, through 66 mm of GL24h."""
    plane = min(central_plate(385, 360, 12, 66).values())
    group = 2 * effective_number(2, 80, 12) * 2 * plane
    confirm("eaves strut, kN", group / 1e3, "66.705")
    confirm("eaves strut, minutes under 18 kN by EN 1995-1-2 eq. 6.7", -log(18e3 / (1.15 * group)) / 0.085, "17.05")


def glued_rod():
    """OtherFastenerRecognitionTests.GluedRodsTakeTheMembersTensionAndBending: Torres 2021, eq. 4.112."""
    length = 400
    bond_strength = 5.25 - 0.005 * length
    confirm("glued rod, bond", pi * 16 * length * bond_strength, "65345.1")


def step_joint():
    """OtherFastenerRecognitionTests, the heel: Torres 2021, eq. 4.124, for C24 at 40 degrees with a bisecting cut."""
    slope = radians(40)
    cut = slope / 2
    strength = 21 / (21 / 2.5 * sin(cut) ** 2 + cos(cut) ** 2)  # Eq. 6.16
    tooth = 140 * 35 * strength * DESIGN / (cos(cut) * cos(slope - cut))
    confirm("step joint, kN", tooth / 1e3, "38.438246")


splice()
lap()
two_plates()
sample_connection()
small_bolted_joint()
eaves_strut()
glued_rod()
step_joint()
