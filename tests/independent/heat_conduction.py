"""Heat transfer in one dimension, in SI units and degrees Celsius, for the tests of the simulation in fire."""

from bisect import bisect_right
from itertools import accumulate
from math import exp, log10, pi, sin, tan

from figures import confirm

# EN 1995-1-2 tables B.1 and B.2, for 12 % moisture. The jumps at 99 and 120 degrees are a tenth of a degree wide.
CONDUCTIVITY = [(20, 0.12), (200, 0.15), (350, 0.07), (500, 0.09), (800, 0.35), (1200, 1.5)]
SPECIFIC_HEAT = [(20, 1530), (99, 1770), (99.1, 13600), (120, 13500), (120.1, 2120), (200, 2000), (250, 1620)]
SPECIFIC_HEAT += [(300, 710), (350, 850), (400, 1000), (600, 1400), (800, 1650), (1200, 1650)]
DENSITY_RATIO = [(20, 1.12), (99, 1.12), (120, 1), (200, 1), (250, 0.93), (300, 0.76), (350, 0.52), (400, 0.38)]
DENSITY_RATIO += [(600, 0.28), (800, 0.26), (1200, 0)]


def interpolate(table, x):
    index = min(max(bisect_right(table, (x,)), 1), len(table) - 1)
    (x0, y0), (x1, y1) = table[index - 1], table[index]
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0)


def standard_fire(seconds):
    return 20 + 345 * log10(8 * seconds / 60 + 1)


def transfer_coefficient(gas, surface, emissivity):
    """Convection and radiation for each degree of difference; EN 1991-1-2 eq. 3.1 to 3.3."""
    hot, cold = gas + 273, surface + 273
    return 25 + emissivity * 5.67e-8 * (hot**2 + cold**2) * (hot + cold)


def cooling_slab(seconds):
    """The exact series for the insulated face of a slab with Biot's number 1 and a diffusivity of 0.001 / s."""
    total = 0
    for n in range(50):
        low, high = n * pi, n * pi + pi / 2
        for _ in range(60):
            root = (low + high) / 2
            low, high = (root, high) if root * tan(root) < 1 else (low, root)
        total += 4 * sin(root) / (2 * root + sin(2 * root)) * exp(-(root**2) * seconds / 1000)
    return 1000 * total


def solve_tridiagonal(links, diagonal, right):
    """Thomas's algorithm, for a matrix with -links[i] on both sides of its diagonal."""
    diagonal, result = list(diagonal), list(right)
    for i, link in enumerate(links):
        diagonal[i + 1] -= link * link / diagonal[i]
        result[i + 1] += link * result[i] / diagonal[i]
    result[-1] /= diagonal[-1]
    for i in reversed(range(len(links))):
        result[i] = (result[i] + links[i] * result[i + 1]) / diagonal[i]
    return result


def heated_slab(density, emissivity, thickness, times, spacing, step):
    """The temperatures at each of the times through a slab in the standard fire, whose back is insulated.

    Finite differences with a node on each face. Each implicit step gives the heat that a node gains, and its new
    temperature is read from its enthalpy, so that no step can jump over the heat of evaporation.
    """

    def capacity(temperature):
        return density / 1.12 * interpolate(DENSITY_RATIO, temperature) * interpolate(SPECIFIC_HEAT, temperature)

    scale = [20 + i / 10 for i in range(11000)]
    by_enthalpy = list(zip(accumulate((capacity(t + 0.05) / 10 for t in scale), initial=0), scale))
    widths = [spacing / 2] + [spacing] * (round(thickness / spacing) - 1) + [spacing / 2]
    temperatures, enthalpies = [20.0] * len(widths), [0.0] * len(widths)
    for seconds in range(step, times[-1] + 1, step):
        capacities = [capacity(t) for t in temperatures]
        links = [interpolate(CONDUCTIVITY, (a + b) / 2) / spacing for a, b in zip(temperatures, temperatures[1:])]
        storage = [c * width / step for c, width in zip(capacities, widths)]
        gas = standard_fire(seconds)
        surface = transfer_coefficient(gas, temperatures[0], emissivity)
        diagonal = [sum(terms) for terms in zip(storage, [surface] + links, links + [0])]
        right = [s * t for s, t in zip(storage, temperatures)]
        right[0] += surface * gas
        trial = solve_tridiagonal(links, diagonal, right)
        enthalpies = [h + c * (new - old) for h, c, new, old in zip(enthalpies, capacities, trial, temperatures)]
        temperatures = [interpolate(by_enthalpy, h) for h in enthalpies]
        if seconds in times:
            yield temperatures


def char_depths(density, emissivity, thickness, times, spacing=1e-3, step=2):
    """The depth of 300 degrees in that slab, in mm."""
    for temperatures in heated_slab(density, emissivity, thickness, times, spacing, step):
        sound = next(i for i, t in enumerate(temperatures) if t < 300)
        share = (300 - temperatures[sound]) / (temperatures[sound - 1] - temperatures[sound])
        yield 1e3 * spacing * (sound - share)


def minutes_to_heat_a_plate(width, thickness, target):
    """EN 1993-1-2 eq. 4.25 for a bare bar, with the specific heat of its eq. 3.2."""
    section_factor = 2 * (width + thickness) / (width * thickness)
    steel, seconds, step = 20, 0, 0.1
    while steel < target:
        seconds += step
        if steel < 600:
            heat = 425 + 0.773 * steel - 1.69e-3 * steel**2 + 2.22e-6 * steel**3
        else:
            heat = 666 + 13002 / (738 - steel)
        gas = standard_fire(seconds)
        steel += section_factor * transfer_coefficient(gas, steel, 0.7) * (gas - steel) * step / (7850 * heat)
    return seconds / 60


if __name__ == "__main__":
    # ASlabCoolsAsTheExactSeriesSays
    slab = {60: "999.3", 300: "891.8", 600: "717.7", 900: "574.9", 1200: "460.4", 1500: "368.7", 1800: "295.3"}
    for time, figure in slab.items():
        confirm(f"slab after {time} s", cooling_slab(time), figure)

    # SoftwoodCharsAtTheCodesRate. Half the spacing and half the step move these depths by less than 0.1 mm.
    for depth, figure in zip(char_depths(450, 0.8, 0.15, [1800, 3600, 5400]), ["21.3", "39.9", "57.0"]):
        confirm("char depth at 450 kg/m3", depth, figure)

    # CharDepthsMatchTheSingleShearStudy
    study = {370: ["12.3", "13.7", "15.0"], 420: ["11.5", "12.8", "14.0"], 480: ["10.7", "11.9", "13.0"]}
    for density, figures in study.items():
        for depth, figure in zip(char_depths(density, 1, 0.045, [900, 1000, 1100]), figures):
            confirm(f"char depth at {density} kg/m3", depth, figure)

    # FireCommandTests.AwayFromTheSteelTheTimberHeatsAsASlab
    profile = next(heated_slab(350, 0.8, 0.045, [600], spacing=5e-4, step=1))
    for millimetres, figure in (0, "649"), (2, "598"), (10, "228"):
        confirm(f"C24 after 10 minutes, {millimetres} mm deep", profile[2 * millimetres], figure)
    confirm("its char depth", next(char_depths(350, 0.8, 0.045, [600], spacing=5e-4, step=1)), "8.05")

    # ABarePlateFailsAtItsCriticalTemperature: k_y is 0.47 at 600 degrees and 0.23 at 700.
    critical = 600 + 100 * (0.47 - 0.3) / (0.47 - 0.23)
    confirm(
        "minutes until a plate of 80 x 4 keeps 0.3 of its strength",
        minutes_to_heat_a_plate(0.08, 0.004, critical),
        "11.0",
    )
