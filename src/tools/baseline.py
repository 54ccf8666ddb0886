"""The paper's fixed point in NumPy, timed beside rankone on the same kind of problem."""

import json
import statistics
import subprocess
import sys
import time

import numpy as np

ROUNDS = 5


def numpy_run(d, terms):
    """Returns the seconds and the sweeps of the pure algorithm, with D = linspace(1, 2) and uniform F."""
    random = np.random.default_rng(1)
    diagonal = np.linspace(1, 2, d)
    f = random.random((d, d))
    u = np.zeros((d, d))
    residual = f.copy()
    sweeps = 0
    start = time.perf_counter()
    for _ in range(terms):
        s = random.random(d)
        s /= np.sqrt(s @ s)
        r, size = np.zeros(d), 0.0
        for _ in range(2000):
            last_r, last_s, last_size = r, s, size
            r = residual @ s / (diagonal + s @ (diagonal * s))
            r /= np.sqrt(r @ r)
            s = r @ residual / (diagonal + r @ (diagonal * r))
            size = np.sqrt(s @ s)
            s /= size
            sweeps += 1
            dr, ds = r - last_r, s - last_s
            if (1 - last_size / size) ** 2 + dr @ dr + ds @ ds <= 1e-16:
                break
        u += np.outer(size * r, s)
        residual = f - diagonal[:, None] * u - u * diagonal
    return time.perf_counter() - start, sweeps


def rankone_run(d, terms, step="fixed-point"):
    """The same from a whole `rankone run`, in a JVM that starts cold."""
    command = ["java", "-jar", sys.argv[1], "run", "-d", str(d), "--max-terms", str(terms), "--step", step]
    report = json.loads(subprocess.check_output(command + ["--reference", "off", "--json"]))
    return report["seconds"], sum(term["sweeps"] for term in report["terms"])


def medians(*runs):
    """Takes the runs in turn, so that a busy machine slows all alike."""
    rounds = [[run() for run in runs] for _ in range(ROUNDS)]
    return [(statistics.median(seconds for seconds, _ in results), results[0][1]) for results in zip(*rounds)]


print("NumPy", np.__version__)
for d, terms in (100, 200), (300, 50), (1000, 10):
    theirs, ours = (1e6 * seconds / sweeps for seconds, sweeps in medians(
        lambda: numpy_run(d, terms), lambda: rankone_run(d, terms)))
    print(f"sweep, d = {d}, {terms} terms: NumPy {theirs:.1f} us, rankone {ours:.1f} us, {theirs / ours:.2f} times as fast")

(theirs, plain), (ours, few) = medians(lambda: numpy_run(300, 50), lambda: rankone_run(300, 50, "accelerated"))
print(f"50 terms, d = 300: NumPy {theirs:.2f} s in {plain} sweeps, accelerated {ours:.3f} s in {few}, {theirs / ours:.1f} times as fast")
