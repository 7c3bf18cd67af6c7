"""Ridge regression on factors, each of which picks one weight, as durations and envelopes are predicted."""

import numpy as np
from scipy import sparse
from scipy.linalg import solve


def word_balance(word_key: np.ndarray) -> np.ndarray:
    """How much each phone counts: a word said a hundred times tells as much as ten different words."""
    _, word, counts = np.unique(word_key, return_inverse=True, return_counts=True)
    return np.asarray(counts[word] ** -0.5)


def summed(factors: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """What the weights predict, without holding every factor's share in memory at once."""
    return np.asarray(sum(weights[levels] for levels in factors))


def fitted(
    factors: np.ndarray, wanted: np.ndarray, counts_for: np.ndarray, prior: np.ndarray, prior_rows: float
) -> np.ndarray:
    """The weights that best give what is wanted. Each needs `prior_rows` rows of its own to outweigh its prior."""
    used, columns = np.unique(factors.T.ravel(), return_inverse=True)
    starts = np.arange(len(wanted) + 1) * len(factors)
    design = sparse.csr_array((np.ones(len(columns)), columns, starts), (len(wanted), len(used)))
    weighted = (design * counts_for[:, None]).T.tocsr()
    normal = (weighted @ design).toarray()
    normal[np.diag_indices(len(used))] += prior_rows
    errors = (wanted - summed(factors, prior)).reshape(len(wanted), -1)
    weights = prior.astype(float)
    weights[used] += solve(normal, weighted @ errors, overwrite_a=True, assume_a="pos").reshape(-1, *prior.shape[1:])
    return weights
