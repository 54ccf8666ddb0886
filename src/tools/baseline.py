"""The paper's fixed point in NumPy, timed beside rankone on the same kinds of problem.

Usage: python3 baseline.py rankone.jar [dense] [accelerated] [factored] [separated] [refit]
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


def refit(draw, order=20, d=31, passes=10):
    """The seconds in which the refit reaches 1% for -Laplace g = 1. It works in the eigenbasis, where every solve is a division."""
    random = np.random.default_rng(draw)
    h = 1 / (d + 1)
    ones = np.ones(d - 1)
    stiffness = (2 * np.eye(d) - np.diag(ones, 1) - np.diag(ones, -1)) / h
    mass = (4 * np.eye(d) + np.diag(ones, 1) + np.diag(ones, -1)) * h / 6
    values, vectors = eigh(stiffness, mass)
    f = vectors.T @ np.full(d, h)
    t = np.exp(np.arange(-45, 2, 0.25))
    square = 0.25 * t @ (np.exp(-np.outer(t, values)) @ f**2) ** order
    start = time.perf_counter()

    def join(a, b):
        """The products over two sets of directions: of the masses, with one stiffness, and with f."""
        return a[0] * b[0], a[0] * b[1] + a[1] * b[0], a[2] * b[2]

    def overlaps(test, trial):
        return test.T @ trial, test.T @ (values[:, None] * trial), test.T @ f

    def after_each(parts):
        later = [(1.0, 0.0, 1.0)]
        for part in parts[:0:-1]:
            later.append(join(later[-1], part))
        return later[::-1]

    def step(factors, sizes):
        """One term by sweeps. The last column of each direction is the new factor."""
        for x in factors:
            x[:, -1] = vectors.T @ mass @ random.random(d)
            x[:, -1] /= np.linalg.norm(x[:, -1])
        parts = [overlaps(x[:, -1], x) for x in factors]
        size = 0.0
        for _ in range(2000):
            before, last_size, changes = (1.0, 0.0, 1.0), size, []
            for k, later in enumerate(after_each(parts)):
                masses, stiff, load = join(before, later)
                x = factors[k]
                new = load * f - values * (x[:, :-1] @ (sizes * masses[:-1])) - x[:, :-1] @ (sizes * stiff[:-1])
                new /= values * masses[-1] + stiff[-1]
                size = np.sqrt(new @ new)
                new /= size
                changes.append((new - x[:, -1]) @ (new - x[:, -1]))
                x[:, -1] = new
                parts[k] = overlaps(new, x)
                before = join(before, parts[k])
            if settled(size, last_size, changes):
                break
        return np.append(sizes, size)

    factors, sizes, error = [np.zeros((d, 0))] * order, np.zeros(0), 1.0
    while error > 0.01:
        factors = [np.column_stack([x, f]) for x in factors]
        sizes = step(factors, sizes)
        parts = [overlaps(x, x) for x in factors]
        for _ in range(passes if len(sizes) > 1 else 1):
            before = (1.0, 0.0, 1.0)
            for k, later in enumerate(after_each(parts)):
                masses, stiff, load = join(before, later)
                shifts, basis = eigh(stiff, masses + 1e-10 * np.eye(len(sizes)), check_finite=False)
                x = (np.outer(f, load @ basis) / (values[:, None] + shifts)) @ basis.T
                sizes = np.sqrt((x * x).sum(axis=0))
                factors[k] = x / sizes
                parts[k] = overlaps(factors[k], factors[k])
                before = join(before, parts[k])
        error = np.sqrt(max(0, 1 + (sizes @ before[1] @ sizes - 2 * sizes @ before[2]) / square))
    return time.perf_counter() - start


def medians(*runs):
    """Takes the runs in turn, so that a busy machine slows all alike."""
    rounds = [[run() for run in runs] for _ in range(ROUNDS)]
    return [(statistics.median(seconds for seconds, _ in results), results[0][1]) for results in zip(*rounds)]


def compare_sweeps(name, theirs, ours):
    numpy, rankone = (1e6 * seconds / sweeps for seconds, sweeps in medians(theirs, ours))
    print(f"{name}: NumPy {numpy:.1f} us, rankone {rankone:.1f} us ({numpy / rankone:.2f}x)", flush=True)


print("NumPy", np.__version__)
wanted = sys.argv[2:] or ["dense", "accelerated", "factored", "separated", "refit"]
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

if "refit" in wanted:
    probe = ["java", "-cp", os.pathsep.join([sys.argv[1], "target/test-classes"]), "rankone.tools.NumericsProbe", "refit"]
    (theirs, _), (warm, _) = medians(lambda: (statistics.median(refit(draw) for draw in range(1, 6)), 0),
                                     lambda: (float(subprocess.check_output(probe, stderr=subprocess.DEVNULL)), 0))
    flags = "--problem pde --dim 20 --algorithm refit --relative --tolerance 0.01 --seed-draw "
    cold = [report(flags + str(draw)) for draw in range(1, 6)]
    print(f"refit to 1%, N = 20: NumPy {theirs:.3f} s, rankone warm {warm:.3f} s ({theirs / warm:.1f}x),",
          f"cold {statistics.median(out['seconds'] for out in cold):.2f} s,",
          f"whole command {statistics.median(out['whole'] for out in cold):.2f} s", flush=True)
    for layout in ["2x2", "3x3"]:
        runs = [report(f"--problem blocks --blocks {layout} --algorithm refit --mu mild") for _ in range(ROUNDS)]
        print(f"refit of {layout} blocks, cold: {statistics.median(out['seconds'] for out in runs):.2f} s,",
              f"whole command {statistics.median(out['whole'] for out in runs):.2f} s", flush=True)
