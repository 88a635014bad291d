"""Probabilities and fractiles with closed forms, for StatisticsTests and ReliabilityTests."""

from math import exp, log, pi, sqrt
from statistics import NormalDist, pvariance

from figures import confirm

STANDARD = NormalDist()


def no_failure():
    """The 95 % upper bound on a probability when none of the samples fails: (1 - p)^n = 0.05."""
    confirm("bound for 2,000 samples", 1 - 0.05 ** (1 / 2000), "0.00149674")
    bound = 1 - 0.05 ** (1 / 10000)
    confirm("bound for 10,000 samples", bound, "0.00029953")
    confirm("its reliability index", -STANDARD.inv_cdf(bound), "3.43")


def small_sample():
    """StatisticsTests.TheCriteriaOfASmallSample: a normal distribution fitted by maximum likelihood."""
    sample = [2, 4, 4, 4, 5, 5, 7, 9]
    likelihood = -len(sample) / 2 * (log(2 * pi * pvariance(sample)) + 1)
    confirm("log-likelihood", likelihood, "-16.8967")
    confirm("AIC", 2 * 2 - 2 * likelihood, "37.7934")
    confirm("BIC", 2 * log(len(sample)) - 2 * likelihood, "37.9523")


def model_error():
    """ReliabilityTests.WithOnlyTheModelErrorTheTimesAreLognormal: a factor of mean 1.05 and CoV 0.15."""
    sigma = sqrt(log(1 + 0.15**2))
    mu = log(1.05) - sigma**2 / 2
    confirm("mu", mu, "0.037665")
    confirm("sigma", sigma, "0.149166")
    for share, figure in (0.05, "0.8125"), (0.2, "0.9159"), (0.95, "1.3271"):
        confirm(f"fractile at {share}", exp(mu + sigma * STANDARD.inv_cdf(share)), figure)


no_failure()
small_sample()
model_error()
