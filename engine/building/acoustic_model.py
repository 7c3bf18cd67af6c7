"""The aligner's model: three states for each phone, each a Gaussian with full covariance.

A stop's closure and its burst fall to different states, so they are modelled apart.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from engine.phonetics.inventory import SYMBOLS

STATES = 3
STATE_COUNT = STATES * len(SYMBOLS)
# How many frames of its own a state needs to outweigh its prior.
_PRIOR_FRAMES = 60
_VARIANCE_FLOOR = 0.03


@dataclass(frozen=True)
class AcousticModel:
    mean: np.ndarray
    covariance: np.ndarray

    @cached_property
    def _quadratic_form(self) -> np.ndarray:
        """The log density as weights on the pairwise products of a frame's values and a constant 1."""
        precision = np.linalg.inv(self.covariance)
        size = self.mean.shape[1]
        form = np.empty((STATE_COUNT, size + 1, size + 1))
        form[:, :size, :size] = precision
        form[:, :size, size] = form[:, size, :size] = -np.einsum("sij,sj->si", precision, self.mean)
        form[:, size, size] = np.linalg.slogdet(self.covariance)[1] - (form[:, size, :size] * self.mean).sum(axis=1)
        rows, columns = np.triu_indices(size + 1)
        return np.asarray(form[:, rows, columns].T * np.where(rows == columns, -0.5, -1)[:, None], np.float32)

    def log_likelihoods(self, frames: np.ndarray) -> np.ndarray:
        """One row a frame, one column a state."""
        values = np.vstack([frames.T, np.ones(len(frames), np.float32)])
        products = np.concatenate([value * values[at:] for at, value in enumerate(values)])
        return np.asarray(products.T @ self._quadratic_form)


def flat_model(size: int) -> AcousticModel:
    """Every state alike, for features that have been standardised."""
    return AcousticModel(np.zeros((STATE_COUNT, size)), np.tile(np.eye(size), (STATE_COUNT, 1, 1)))


def estimate(frames: np.ndarray, states: np.ndarray, prior: AcousticModel, tied: bool = False) -> AcousticModel:
    """The model that fits frames to their states, leaning on the prior where a state has few.

    `tied` gives all states one covariance, which keeps a poor first alignment from being learned by heart.
    """
    mean, covariance = prior.mean.astype(float), prior.covariance.astype(float)
    counts = np.bincount(states, minlength=STATE_COUNT)
    for state, rows in enumerate(np.split(np.argsort(states, kind="stable"), np.cumsum(counts)[:-1])):
        own = frames[rows].astype(float)
        mean[state] = (own.sum(axis=0) + _PRIOR_FRAMES / 4 * mean[state]) / (len(own) + _PRIOR_FRAMES / 4)
        own -= mean[state]
        covariance[state] = (own.T @ own + _PRIOR_FRAMES * covariance[state]) / (len(own) + _PRIOR_FRAMES)
    if tied:
        covariance[:] = np.average(covariance, axis=0, weights=counts + 1e-9)
    return AcousticModel(mean, covariance + _VARIANCE_FLOOR * np.eye(mean.shape[1]))
