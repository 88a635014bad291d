"""Cases of the Design tests whose sources round too much, in N and mm. Equations are those of EN 1995-1-1:2004."""

from math import atan2, cos, degrees, exp, pi, radians, sin, sqrt

from figures import confirm


def glulam_size_factor(depth):
    """Eq. 3.2."""
    return min((600 / depth) ** 0.1, 1.1) if depth < 600 else 1


def buckling_factor(slenderness, straightness):
    """Eq. 6.25 and 6.27."""
    k = 0.5 * (1 + straightness * (slenderness - 0.3) + slenderness**2)
    return 1 / (k + sqrt(k**2 - slenderness**2))


def embedment(density, d, angle=0):
    """Eq. 8.31 to 8.33, softwood."""
    k90 = 1.35 + 0.015 * d
    return 0.082 * (1 - 0.01 * d) * density / (k90 * sin(radians(angle)) ** 2 + cos(radians(angle)) ** 2)


def hinge_beside(fh1, t1, fh2, d, my):
    """Mode d of eq. 8.6, which is mode j of eq. 8.7."""
    beta = fh2 / fh1
    root = sqrt(2 * beta * (1 + beta) + 4 * beta * (2 + beta) * my / (fh1 * d * t1**2))
    return 1.05 * fh1 * t1 * d / (2 + beta) * (root - beta)


def glulam_beam():
    """MemberTests.M09GlulamBeam: GL30c, 140 x 585, with k_mod = 0.8 and gamma_M = 1.15."""
    without_size = 20.2 * 7500**2 / 8 / (140 * 585**2 / 6) / (30 * 0.8 / 1.15)
    confirm("M09, bending without k_h", without_size, "0.8523")
    confirm("M09, bending", without_size / glulam_size_factor(585), "0.8501")


def glulam_column():
    """MemberTests.M10BucklingWithBending: GL30c, 480 x 450, by eq. 6.23, with k_mod = 0.9 and gamma_M = 1.15."""
    design = 0.9 / 1.15
    slenderness = 4286 / (450 / sqrt(12)) / pi * sqrt(24.5 / 10800)
    axial = 1835e3 / (480 * 450) / (buckling_factor(slenderness, 0.1) * 24.5 * design)
    bending = 89e6 / (480 * 450**2 / 6) / (30 * design)
    confirm("M10", axial + bending / glulam_size_factor(450), "0.6822")


def notch():
    """MemberTests.M12Notch: eq. 6.60 and 6.62, with k_cr = 0.67."""
    alpha = 435 / 585
    kv = 6.5 / (sqrt(585) * (sqrt(alpha * (1 - alpha)) + 0.8 * 133 / 585 * sqrt(1 / alpha - alpha**2)))
    confirm("M12, k_v", kv, "0.4490")
    confirm("M12", 1.5 * 30000 / (0.67 * 140 * 435) / (kv * 3.5 * 0.8 / 1.25), "1.0965")


def round_column():
    """MemberTests.ARoundColumnUsesItsPlanarRadiusOfGyration: C24, 200 mm thick and 4 m long."""
    confirm("round column, k_c", buckling_factor(4000 / 50 / pi * sqrt(21 / 7400), 0.2), "0.4496")


def corner_bolt():
    """YieldModelTests.C06AGroupUnderMomentAndForces: the most loaded bolt, at its own angle."""
    twist = 3.72e6 / 42000
    angle = degrees(atan2(1500 / 6 + twist * 90, 40000 / 6 + twist * 40))
    mode_j = hinge_beside(embedment(380, 12, angle), 75, embedment(430, 12, angle), 12, 0.3 * 800 * 12**2.6)
    confirm("C06, angle", angle, "38.8435")
    confirm("C06, mode j", mode_j, "9362.35")


def single_shear():
    """YieldModelTests.AllSixModesOfSingleShear and AThinPlateKeepsItsHingeMode: eq. 8.6 and 8.9."""
    d, t1, t2 = 12, 40, 70
    fh1, fh2, my = embedment(350, d), embedment(420, d, 60), 0.3 * 400 * d**2.6
    beta, q = fh2 / fh1, t2 / t1
    root_c = sqrt(beta + 2 * beta**2 * (1 + q + q**2) + beta**3 * q**2)
    root_e = sqrt(2 * beta**2 * (1 + beta) + 4 * beta * (1 + 2 * beta) * my / (fh1 * d * t2**2))
    confirm("mode a", fh1 * t1 * d, "12122.9")
    confirm("mode b", fh2 * t2 * d, "18216.9")
    confirm("mode c", fh1 * t1 * d / (1 + beta) * (root_c - beta * (1 + q)), "6590.4")
    confirm("mode d", hinge_beside(fh1, t1, fh2, d, my), "5877.0")
    confirm("mode e", 1.05 * fh1 * t2 * d / (1 + 2 * beta) * (root_e - beta), "7678.4")
    confirm("mode f", 1.15 * sqrt(2 * beta / (1 + beta)) * sqrt(2 * my * fh1 * d), "7539.5")
    confirm("thin plate, mode b", 1.15 * sqrt(2 * my * fh1 * d), "7843.5")


def densified_plate():
    """StudyTests.TheModeThatPalmaLeavesOutStillLimitsThinSides, with f_h = 191 MPa in the plate."""
    confirm("DVW plate, mode j", hinge_beside(embedment(450, 12), 60, 191, 12, 0.3 * 510 * 12**2.6), "11860.1")


def slip():
    """YieldModelTests.SlipUsesTheMeanDensity and FastenerTests.StiffnessFollowsTable71."""
    confirm("dowel, K_ser", 420**1.5 * 12 / 23, "4490.84")


def reduced_load():
    """FireTests.F06ReducedLoadMethod: EN 1995-1-2 eq. 6.5 and 6.6 after 30 minutes."""
    confirm("F06, between timbers", 1.15 * exp(-0.04 * 30), "0.346373")
    confirm("F06, against steel", 1.15 * exp(-0.085 * 30), "0.089794")


glulam_beam()
glulam_column()
notch()
round_column()
corner_bolt()
single_shear()
densified_plate()
slip()
reduced_load()
