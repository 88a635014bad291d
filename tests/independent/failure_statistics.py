"""Probabilities and fractiles with closed forms, for StatisticsTests and ReliabilityTests."""

from math import log, pi
from statistics import NormalDist, pvariance

from figures import confirm

STANDARD = NormalDist()


def no_failure():
    """The 95 % upper bound on a probability when none of the samples fails: (1 - p)^n = 0.05."""
    for samples, probability, index in (2000, "0.00149674", "2.968"), (10000, "0.00029953", "3.43"):
        bound = 1 - 0.05 ** (1 / samples)
        confirm(f"bound for {samples} samples", bound, probability)
        confirm("its reliability index", -STANDARD.inv_cdf(bound), index)


def small_sample():
    """StatisticsTests.TheCriteriaOfASmallSample: a normal distribution fitted by maximum likelihood."""
    sample = [2, 4, 4, 4, 5, 5, 7, 9]
    likelihood = -len(sample) / 2 * (log(2 * pi * pvariance(sample)) + 1)
    confirm("log-likelihood", likelihood, "-16.8967")
    confirm("AIC", 2 * 2 - 2 * likelihood, "37.7934")
    confirm("BIC", 2 * log(len(sample)) - 2 * likelihood, "37.9523")


no_failure()
small_sample()
