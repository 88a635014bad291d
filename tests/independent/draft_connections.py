"""DraftTests and OtherJointTests, in N and mm. Equations are those of Torres 2021, on prEN 1995-1-1:2020.

Where the thesis is misprinted, the reading is that of docs/validation.md, and a comment says so.
"""

from math import cos, pi, radians, sin, sqrt, tan

from figures import confirm

DESIGN = 0.8 / 1.3  # k_mod / gamma_M


def embedment(density, d):
    """Eq. 4.30 along the grain, with 0.01 d for its 0.001 d."""
    return 0.082 * (1 - 0.01 * d) * density


def yield_moment(fy, fu, d):
    """Eq. 4.41 and 4.42."""
    return (0.45 * (fy + fu) if fu < 450 else 0.9 * fu) * d**3 / 6


def pull_through(head):
    """Eq. 4.47 and 4.48, for a head of at most 4072 mm2."""
    return pi / 4 * head**2 * (17 - 0.23 * head)


def steel_as_a_member():
    """DraftTests.SteelIsAMemberOfTheYieldModel: eq. 4.4 and 4.38."""
    d, t1, t2 = 12, 6, 80
    fh1, fh2, my = 600, embedment(350, d), yield_moment(240, 400, d)
    beta, q = fh2 / fh1, t2 / t1
    root_c = sqrt(1 / beta + 2 * (1 + q + q**2) + beta * q**2)
    root_d = sqrt(2 * (1 + beta) / beta + 4 * (2 + beta) * my / (fh2 * d * t1**2))
    root_e = sqrt(2 * (1 + beta) + 4 * (1 + 2 * beta) * my / (fh2 * d * t2**2))
    confirm("dowel, M_y", my, "82944")
    confirm("mode a", fh1 * t1 * d, "43200")
    confirm("mode b", fh2 * t2 * d, "24245.76")
    confirm("mode c", fh2 * t1 * d / (1 + beta) * (root_c - (1 + q)), "10556.36")
    confirm("mode d", 1.05 * fh2 * t1 * d / (2 + beta) * (root_d - 1), "8942.88")
    confirm("mode e", 1.05 * fh2 * t2 * d / (1 + 2 * beta) * (root_e - 1), "11893.97")
    confirm("mode f", 1.15 * 2 * sqrt(1 / (1 + beta)) * sqrt(my * fh2 * d), "11296.40")


def heads_and_threads():
    """DraftTests.AWasherHoldsByItsHeadStrength and AScrewIsHeldByTheWeakerOfItsEnds."""
    d, density = 8, 385
    strength = 8.2 * d**-0.33 * (density / 350) ** 1.1  # Eq. 4.60 to 4.65
    confirm("washer", pull_through(36), "8875.88")
    confirm("screw, head", pull_through(15), "2394.48")
    confirm("screw, thread", pi * d * 100 * strength, "11523.01")  # Eq. 4.55
    confirm("screw, f_h", 0.019 * density**1.24 * d**-0.3, "16.36")  # Eq. 4.23
    confirm("screw, M_y", 0.3 * 800 * 5**2.6, "15759.17")  # Eq. 4.40


def outer_elastic_thickness(t, d):
    """Eq. 4.91 against steel, where a_cl = 1."""
    return t if t / d <= 3 else max(1.17 - t / (18 * d), 0.35) * t


def block_strengths(shear, tension, g, e):
    """k_v f_v,d and k_t f_t,0,d, eq. 4.79 and 4.85."""
    return (0.4 + 1.4 * sqrt(g / e)) * shear * DESIGN, (0.9 + 1.4 * sqrt(g / e)) * tension * DESIGN


def row_and_block_shear():
    """DraftTests.RowAndBlockShear: two rows of four dowels in a side member of GL24h."""
    d, t = 16, 76
    my, fh = yield_moment(216, 360, d), embedment(385, d)
    beyond_hinge = t - sqrt(my / (d * fh))  # Eq. 4.90
    plastic = sqrt(my / (2 * d * fh)) + outer_elastic_thickness(beyond_hinge, d)  # Eq. 4.93, as a sum
    thickness = min(outer_elastic_thickness(t, d), plastic)  # Eq. 4.87
    shear, tension = block_strengths(3.5, 19.2, 650, 11500)
    side = shear * thickness * (112 * 3 + 159)  # Eq. 4.77 and 4.78
    confirm("splice, t_ef", thickness, "68.74")
    confirm("row shear", 2 * 2 * side, "214836.38")  # Eq. 4.76
    confirm("block shear", 2 * side + tension * thickness * (64 - d), "155481.60")  # Eq. 4.80, 4.84 and 4.86


def plug_shear():
    """DraftTests.NailsThatStopShortTearAPlugOut: four rows of five nails, 40 mm into C24."""
    d, t = 4, 40
    my, fh = 0.3 * 600 * d**2.6, 0.082 * 350 * d**-0.3
    thickness = min(outer_elastic_thickness(t, d), sqrt(my / (2 * d * fh)) + t / 2)  # Eq. 4.87 and 4.94
    shear, tension = block_strengths(4, 14.5, 690, 11000)
    length, width = 40 * 4 + 60, (20 - d) * 3
    bottom_and_head = shear * width * length + tension * thickness * width  # Eq. 4.83 and 4.84
    confirm("nails, t_ef", thickness, "24.578")
    confirm("plug shear", 0.9 * max(shear * thickness * length, bottom_and_head), "29409.45")  # Eq. 4.81


def spacing_factors():
    """DraftTests.RoomyPatternsOfSlenderFastenersNeedNoBrittleCheck: eq. 4.73 and 4.74."""
    confirm("k_br, outer", 1.25 * 0.65 * 4**0.5 * 2**0.3 * 12**-0.2, "1.2171")
    confirm("k_br, inner", 1.10 * 6**0.5 * 3**0.3 * 12**-0.2, "2.2791")


def splitting():
    """DraftTests.SplittingGrowsWithDensity; OtherJointTests.ARodThatStopsShortSplitsTheBeamItHangsFrom."""
    confirm("splitting, shape", 100 * sqrt(120 / (1 - 120 / 300)), "1414.2136")  # Eq. 4.95
    confirm("splitting at a rod", 0.8 * (0.05 * 385 + 2) * 6 * 16 * sqrt(200 / (1 - 200 / 500)), "29796.1")


def dowels_and_tubes():
    """OtherJointTests.AWoodenDowelGetsTheDraftEvenUnder2004 and ATubeHasItsTabulatedValuesAndItsCurve."""

    def tube(a, b, c, e, slip):
        """Eq. 4.102 with table 24."""
        return 1000 * ((a - b) * slip / (1 + ((a - b) * slip / c) ** e) ** (1 / e) + b * slip)

    confirm("oak dowel", 14 * 20**1.8, "3075.97")  # Eq. 4.101
    confirm("tube of 18 mm", tube(38, 0.99, 26, 1.26, 15), "40422")
    confirm("tube of 35 mm", tube(98, 1.97, 61, 1.38, 2), "57217")


def glued_rods():
    """OtherJointTests.TheBondOfARod, BrittleRodsLoseInAGroup and ARodInShear: M16 of class 8.8."""
    d = 16
    area = 0.755 * pi / 4 * d**2  # An input: the program's A_s, a little under the 157 mm2 of ISO 898-1.
    for length, figure in ((200, "40212.4"), (400, "65345.1"), (900, "76508.1")):
        effective = min(length, 40 * d, 1000)  # Eq. 4.113
        if effective <= 250:  # Table 25
            strength = 4
        elif effective <= 500:
            strength = 5.25 - 0.005 * effective
        else:
            strength = 3.5 - 0.0015 * effective
        # Eq. 4.112, with a strain of 2.4 per mille for its per cent.
        confirm(f"bond over {length}", min(pi * d * effective * strength, 210000 * area * 2.4e-3), figure)
    confirm("rod in tension", min(area * 640, 0.9 * area * 800 / 1.25), "87437.8")  # Eq. 4.109

    # Eq. 4.117, with l_b + 2 e for its l_b^2 + 2 e, and a quarter more embedment than a dowel has.
    length, e = 200, 20
    bearing, my = d * 1.25 * embedment(385, d), yield_moment(640, 800, sqrt(4 * area / pi))
    confirm("rod, mode a1", bearing * (sqrt((length + 2 * e) ** 2 + length**2) - length - 2 * e), "38404.5")
    confirm("rod, mode b1", bearing * (sqrt(e**2 + 2 * my / bearing) - e), "10712.9")


def step_joints():
    """OtherJointTests.ASingleStepJoint, ADoubleStepJointSharesTheForceByItsTeeth and ASteepStrutBearsOnTheBeam."""

    def strength(angle):
        """EN 1995-1-1:2004 eq. 6.16, for C24."""
        return 21 * DESIGN / (21 / 2.5 * sin(angle) ** 2 + cos(angle) ** 2)

    beta, gamma, steep = radians(40), radians(20), radians(60)
    confirm("front tooth", 140 * 35 * strength(gamma) / (cos(gamma) * cos(beta - gamma)), "38438.2")  # Eq. 4.125
    confirm("rear tooth", 140 * 55 * strength(beta) / cos(beta), "32014.3")  # Eq. 4.126
    confirm("bearing", 30000 * sin(steep) / (140 * (180 / sin(steep) - 35 * tan(steep / 2))), "0.9890")  # Eq. 4.128


steel_as_a_member()
heads_and_threads()
row_and_block_shear()
plug_shear()
spacing_factors()
splitting()
dowels_and_tubes()
glued_rods()
step_joints()
