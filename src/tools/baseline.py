"""The paper's fixed point in NumPy, timed beside rankone on the same kinds of problem.

Usage: python3 baseline.py rankone.jar [dense] [accelerated] [factored] [separated]
"""

import json
import os
import statistics
import subprocess
import sys
import time

import numpy as np
from scipy.linalg import eigh, solve_banded

ROUNDS = 5


def settled(size, last_size, changes):
    """The test of a sweep, from the squares of the unit factors' changes."""
    return (1 - last_size / size) ** 2 + sum(changes) <= 1e-16


def dense(d, terms):
    """The seconds and the sweeps of the pure algorithm, with D = linspace(1, 2) and uniform F."""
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
            if settled(size, last_size, (dr @ dr, ds @ ds)):
                break
        u += np.outer(size * r, s)
        residual = f - diagonal[:, None] * u - u * diagonal
    return time.perf_counter() - start, sweeps


def factored(d, counts):
    """-Laplace g = 1 with the residual as factors. It computes no stop, and makes the given sweeps for each term."""
    random = np.random.default_rng(1)
    start = time.perf_counter()
    h = 1 / (d + 1)
    stiffness, mass = np.array([-1, 2, -1]) / h, np.array([1, 4, 1]) * h / 6
    sides = np.zeros((2, 1 + 2 * len(counts), d))
    sides[:, 0] = h
    for n, count in enumerate(counts):
        factors = [None, random.random(d)]
        for _ in range(count):
            for k in 0, 1:
                other = factors[1 - k]
                m, c = (other @ np.convolve(other, row, "same") for row in (mass, stiffness))
                bands = np.repeat((m * stiffness + c * mass)[:, None], d, axis=1)
                load = sides[1 - k, :1 + 2 * n] @ other @ sides[k, :1 + 2 * n]
                factors[k] = solve_banded((1, 1), bands, load, True, True, False)
        r, s = factors
        sides[0, 1 + 2 * n:3 + 2 * n] = [-np.convolve(r, row, "same") for row in (stiffness, mass)]
        sides[1, 1 + 2 * n:3 + 2 * n] = [np.convolve(s, row, "same") for row in (mass, stiffness)]
    return time.perf_counter() - start, sum(counts)


def separated(order=10, d=31, terms=300, sweeps=2000):
    """Sweeps for -Laplace g = 1 against this many earlier terms, in the eigenbasis, where every solve is a division."""
    random = np.random.default_rng(1)
    h = 1 / (d + 1)
    near = np.eye(d, k=1) + np.eye(d, k=-1)
    values, vectors = eigh((2 * np.eye(d) - near) / h, (4 * np.eye(d) + near) * h / 6)
    load = vectors.T @ np.full(d, h)
    old, x = random.random((order, terms, d)), random.random((order, d))
    old /= np.linalg.norm(old, axis=2, keepdims=True)
    x /= np.linalg.norm(x, axis=1, keepdims=True)
    amplitudes = random.random(terms) * 1e-4
    plain = np.einsum("kjd,kd->kj", old, x)
    ratio = np.einsum("kjd,kd->kj", old, x * values) / plain
    own, loads = (x * x) @ values, x @ load
    start = time.perf_counter()
    for _ in range(sweeps):
        for k in range(order):
            plain[k], ratio[k], own[k], loads[k] = 1, 0, 0, 1
            shares = amplitudes * plain.prod(0)
            new = (loads.prod() * load - values * (shares @ old[k]) - shares * ratio.sum(0) @ old[k]) / (values + own.sum())
            new /= np.sqrt(new @ new)
            plain[k] = old[k] @ new
            ratio[k] = old[k] @ (values * new) / plain[k]
            own[k], loads[k] = new @ (values * new), new @ load
    return time.perf_counter() - start, sweeps


def report(flags, options=()):
    """A whole `rankone run` in a JVM that starts cold, with the seconds of the whole command added."""
    start = time.perf_counter()
    command = ["java", *options, "-jar", sys.argv[1], "run", "--json", *flags.split()]
    out = json.loads(subprocess.check_output(command, stderr=subprocess.DEVNULL))
    return out | {"whole": time.perf_counter() - start, "sweeps": [term["sweeps"] for term in out["terms"]]}


def loop(flags, options=()):
    out = report(flags + " --reference off", options)
    return out["seconds"], sum(out["sweeps"])


def late_sweeps():
    """Sweeps within the terms from 271 to 330 of a run."""
    probe = ["-cp", os.pathsep.join([sys.argv[1], "target/test-classes"]), "rankone.tools.NumericsProbe", "late-sweeps"]
    seconds, sweeps = subprocess.check_output(["java", *probe], stderr=subprocess.DEVNULL).split()
    return float(seconds), int(sweeps)


def medians(*runs):
    """Takes the runs in turn, so that a busy machine slows all alike."""
    rounds = [[run() for run in runs] for _ in range(ROUNDS)]
    return [(statistics.median(seconds for seconds, _ in results), results[0][1]) for results in zip(*rounds)]


def compare_sweeps(name, theirs, ours):
    numpy, rankone = (1e6 * seconds / sweeps for seconds, sweeps in medians(theirs, ours))
    print(f"{name}: NumPy {numpy:.1f} us, rankone {rankone:.1f} us ({numpy / rankone:.2f}x)", flush=True)


print("NumPy", np.__version__)
wanted = sys.argv[2:] or ["dense", "accelerated", "factored", "separated"]
for d, terms in [(100, 200), (300, 50), (1000, 10)] * ("dense" in wanted):
    compare_sweeps(f"sweep, d = {d}, {terms} terms", lambda: dense(d, terms),
                   lambda: loop(f"-d {d} --max-terms {terms}"))

if "accelerated" in wanted:
    flags = "-d 300 --max-terms 50 --step accelerated"
    (theirs, many), (plain, few) = medians(lambda: dense(300, 50), lambda: loop(flags))
    print(f"50 terms, d = 300: NumPy {theirs:.2f} s in {many} sweeps, accelerated {plain:.3f} s in {few} ({theirs / plain:.1f}x)",
          flush=True)

for d in [1023, 100_000] * ("factored" in wanted):
    reports, theirs, alone = [], [], []
    for _ in range(ROUNDS):
        reports.append(report(f"--problem pde -d {d}", ["-Xmx512m"]))
        theirs.append(factored(d, reports[0]["sweeps"])[0])
        alone.append(loop(f"--problem pde -d {d}", ["-Xmx512m"])[0])
    ours, whole = (statistics.median(out[key] for out in reports) for key in ("seconds", "whole"))
    print(f"pde, d = {d}, {sum(reports[0]['sweeps'])} sweeps: NumPy {statistics.median(theirs):.3f} s,",
          f"rankone {statistics.median(alone):.3f} s, or {ours:.3f} s with the reference,",
          f"and then its whole command {whole:.2f} s", flush=True)

if "separated" in wanted:
    compare_sweeps("sweep, N = 10, after 300 terms", separated, late_sweeps)
