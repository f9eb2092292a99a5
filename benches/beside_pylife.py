#!/usr/bin/env python3
"""Times Fatiga beside pyLife on the same white noise, and checks that they count the same cycles.

    pip install pylife pandas
    python3 benches/beside_pylife.py [ROUNDS]

The two take turns, and each is given its best round. It runs on Linux, and builds the release binaries first.
"""
import json
import os
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

import numpy as np
import pandas as pd
from pylife.stress.rainflow import FourPointDetector, LoopValueRecorder

PROJECT = Path(__file__).resolve().parent.parent


def build():
    """The paths of the program and of the benchmarks."""
    command = ["cargo", "build", "--release", "--bin", "fatiga", "--bench", "speed", "--message-format", "json"]
    output = subprocess.run(command, cwd=PROJECT, stdout=subprocess.PIPE, text=True, check=True).stdout
    built = {item["target"]["name"]: item["executable"] for item in map(json.loads, output.splitlines()) if item.get("executable")}
    return built["fatiga"], built["speed"]


def timed(work):
    start = time.perf_counter()
    result = work()
    return time.perf_counter() - start, result


def pylife(samples):
    return FourPointDetector(recorder=LoopValueRecorder()).process(samples)


def in_memory(benchmarks, raw):
    """The median of five runs or more, as the benchmarks give it."""
    output = subprocess.check_output([benchmarks, "history"], env={**os.environ, "FATIGA_SAMPLES": str(raw)}, text=True)
    return float(re.search(r"count in memory\s+([\d.]+) ms", output)[1]) / 1e3


def peak_megabytes(command):
    """Measured from a small parent, because a child's peak starts at its parent's size."""
    probe = "import resource as r, subprocess as s, sys; s.run(sys.argv[1:], stdout=s.DEVNULL); print(r.getrusage(r.RUSAGE_CHILDREN).ru_maxrss)"
    return int(subprocess.check_output([sys.executable, "-S", "-c", probe, *command])) / 1024


def check(detector, values):
    whole = np.abs(np.asarray(detector.recorder.values_from) - np.asarray(detector.recorder.values_to))
    halves = np.abs(np.diff(detector.residuals))
    assert values["cycle_count"] == len(whole) + len(halves) / 2
    assert np.isclose(values["cube_sum"], (whole**3).sum() + (halves**3).sum() / 2, rtol=1e-10)


def compare(length, rounds, program, benchmarks, folder):
    samples = np.random.default_rng(1).normal(0, 40, length)
    raw, csv = folder / "noise.f64", folder / "noise.csv"
    samples.astype("<f8").tofile(raw)
    csv.write_text("stress\n" + "\n".join(map("{:.4f}".format, samples.tolist())) + "\n")
    count = [program, "count", str(csv), "--json"]
    with_damage = [*count, "--category", "80"]
    memory, files = [], []
    for _ in range(rounds):
        memory.append((median(timed(lambda: pylife(samples))[0] for _ in range(5)), in_memory(benchmarks, raw)))
        theirs, detector = timed(lambda: pylife(pd.read_csv(csv)["stress"].to_numpy()))
        files.append((theirs, timed(lambda: subprocess.check_output(with_damage))[0]))
    check(detector, json.loads(subprocess.check_output(count))["values"])
    for name, times, remark in [("in memory", memory, ""), ("from CSV", files, f"{peak_megabytes(with_damage):6.0f} MB")]:
        theirs, ours = map(min, zip(*times))
        print(f"{length:>10} {name:<10}{theirs:9.3f} s{ours:9.3f} s{theirs / ours:7.1f}×{remark}")


def main():
    rounds = int(sys.argv[1]) if len(sys.argv) > 1 else 5
    program, benchmarks = build()
    print(f"{'samples':>10} {'':<10}{'pyLife':>11}{'Fatiga':>11}{'ratio':>8}{'memory':>9}")
    with tempfile.TemporaryDirectory() as folder:
        for length in (10**6, 10**7):
            compare(length, rounds, program, benchmarks, Path(folder))


if __name__ == "__main__":
    main()
