"""buildingSMART's portal frame by the flexibility method, in pounds and inches.

For RealAndBrokenModelTests.SolvingThePortalGivesTheReactionsAndEndForcesInItsFile. Both feet are fixed, and the
right half of the beam carries 100 lb/in. The right foot is cut free, and its three reactions are the unknowns.
"""

from figures import confirm

HEIGHT, SPAN, LOAD = 120, 192, 100
AREA, INERTIA = 8.84, 170
MODULUS, SHEAR_MODULUS = 29, 11.2
SHEAR_AREA = 5 / 6 * AREA

# From the right foot round to the left one: where each piece starts, its direction and its length.
PIECES = [
    ((SPAN, 0), (0, 1), HEIGHT),
    ((SPAN, HEIGHT), (-1, 0), SPAN / 2),
    ((SPAN / 2, HEIGHT), (-1, 0), SPAN / 2),
    ((0, HEIGHT), (0, -1), HEIGHT),
]


def reaction(fx, fz, my):
    """What a reaction at the right foot does at a section: its force, and its clockwise moment about the section."""
    return lambda x, z: (fx, fz, my - fx * z - fz * (SPAN - x))


def line_load(x, z):
    """The same for the part of the load that lies between the right foot and the section."""
    loaded = min(SPAN - x, SPAN / 2)
    return 0, -LOAD * loaded, LOAD * loaded * (SPAN - loaded / 2 - x)


def work(first, second):
    """Mohr's integral over bending, stretch and shear. Simpson's rule is exact for it."""
    total = 0
    for (x, z), (dx, dz), length in PIECES:
        for share, weight in (0, 1 / 6), (0.5, 4 / 6), (1, 1 / 6):
            section = (x + dx * share * length, z + dz * share * length)
            (ax, az, am), (bx, bz, bm) = first(*section), second(*section)
            bending = am * bm / (MODULUS * INERTIA)
            stretch = (ax * dx + az * dz) * (bx * dx + bz * dz) / (MODULUS * AREA)
            shear = (ax * dz - az * dx) * (bx * dz - bz * dx) / (SHEAR_MODULUS * SHEAR_AREA)
            total += weight * length * (bending + stretch + shear)
    return total


def determinant(rows):
    (a, b, c), (d, e, f), (g, h, i) = rows
    return a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g)


units = [reaction(1, 0, 0), reaction(0, 1, 0), reaction(0, 0, 1)]
flexibility = [[work(first, second) for second in units] for first in units]
gaps = [-work(unit, line_load) for unit in units]

# Cramer's rule. The matrix is symmetric, so a row may be replaced in place of a column.
for index, (name, figure) in enumerate([("F_x", "-1424.64"), ("F_z", "7321.67"), ("M_y", "-43521.7")]):
    replaced = flexibility[:index] + [gaps] + flexibility[index + 1 :]
    value = determinant(replaced) / determinant(flexibility)
    confirm(f"right foot, {name}", value, figure, within=1e-5 * abs(value))
