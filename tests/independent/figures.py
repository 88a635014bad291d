"""Prints a calculated value beside the figure that a test uses, and stops if they differ."""


def confirm(name, value, figure, within=None):
    """`figure` is written as in the test. Unless `within` is given, `value` must round to it."""
    if within is None:
        decimals = len(figure.partition(".")[2])
        within = 0.5 * 10**-decimals
    print(f"{name}: {value:.9g} (the test has {figure})")
    if not abs(value - float(figure)) <= within:
        raise SystemExit(f"{name}: {value} is not {figure} within {within}")
