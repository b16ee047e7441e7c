#!/usr/bin/env python3
"""Times the commands of docs/benchmarks.md: whole processes, each row the median of its runs.

    src/test/benchmarks/speed.py                            every row, for about a quarter of an hour
    src/test/benchmarks/speed.py probes rare --scale 0.1    two rows, with a tenth of their trials
    src/test/benchmarks/speed.py --beside ../old/binbreaker the same for another release, run in turn

It needs a quiet machine. JVM options such as -XX:UseAVX=2 go in BINBREAKER_OPTS.
"""

import argparse
import json
import os
import shlex
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple, Optional

LAUNCHER = Path(__file__).resolve().parents[3] / "binbreaker"
BYTES_IN_A_MEMORY_UNIT = 1 if sys.platform == "darwin" else 1024


class Row(NamedTuple):
    """A command. One with trials takes --scale, and one with the rounds of a trial is also timed by the round."""

    command: str
    trials: Optional[int] = None
    rounds: Optional[int] = None

    def scaled_trials(self, scale: float) -> Optional[int]:
        return None if self.trials is None else max(1, round(self.trials * scale))


class Run(NamedTuple):
    seconds: float
    processor_seconds: float
    megabytes: float
    answer: str


def play(flags: str, trials: int, rounds: int) -> Row:
    """On one thread, with trials for about ten seconds."""
    return Row(f"play --threads 1 {flags}", trials, rounds)


ROWS = {
    "split": play("-n 1e6 --strategy split:2 --adversary spare:0.5,0.9", 4800, 500_000),
    "uniform": play("-n 1e6 --strategy uniform --adversary spare:0.5,0.9", 2560, 500_000),
    "probes": play("-n 1e6 --strategy choice:2 --adversary heaviest", 2560, 500_000),
    "late": play("-n 1e6 -T 0.9n --strategy split:2 --adversary spare:0.5,0.9", 1920, 900_000),
    "heavy": play("-n 1e5 -T 0.99n --strategy split:2 --adversary heaviest", 14_400, 99_000),
    "fill": play("-n 1e6 --strategy fill:2 --adversary heaviest", 4480, 500_000),
    "recycle": play("-n 1e6 --recycle --strategy split:2 --adversary heaviest", 5600, 500_000),
    "search": Row("search --threads 2 -n 1000 --strategy split:2 --objective max-load"),
    "search-late": Row("search --threads 2 -n 1e5 -T 0.9n --objective max-load"),
    "rare": Row("play --threads 2 -n 40 --objective max-load --at-least 22 --rare", 25_000_000),
    "certify": Row("certify --threads 2 -n 1e6 --objective max-load"),
    "predict": Row("predict --threads 2 -n 1e100 -m 10n -T 0.9n --objective max-load"),
    "solve": Row("solve --threads 2 -n 80"),
}


def run(launcher: Path, words: list[str]) -> Optional[Run]:
    """One process, in a folder of its own. If it fails, as an old release does on a new flag, this says why."""
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile() as out, tempfile.TemporaryFile() as errors:
        began = time.perf_counter()
        process = subprocess.Popen([launcher, *words, "--json"], stdout=out, stderr=errors, cwd=folder)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - began
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode != 0:
            errors.seek(0)
            print(f"  {launcher}: {errors.read().decode(errors='replace').strip()}")
            return None
        out.seek(0)
        result = json.load(out)
    error = f" +- {result['standardError']:.2g}" if result.get("standardError") else ""
    megabytes = usage.ru_maxrss * BYTES_IN_A_MEMORY_UNIT / 1e6
    return Run(seconds, usage.ru_utime + usage.ru_stime, megabytes, f"{result['value']:.6g}{error}")


def measure(name: str, launchers: list[Path], scale: float, repeats: int) -> bool:
    """Prints one row, and returns whether the first launcher ran it."""
    row = ROWS[name]
    trials = row.scaled_trials(scale)
    words = shlex.split(row.command) + ([] if trials is None else ["--trials", str(trials)])
    print(f"{name}: {shlex.join(words)}", flush=True)
    runs: dict[Path, list[Run]] = {launcher: [] for launcher in launchers}
    for _ in range(repeats):
        for launcher in list(runs):
            result = run(launcher, words)
            if result is None:
                del runs[launcher]
            else:
                runs[launcher].append(result)
    medians = {launcher: statistics.median(each.seconds for each in all_runs) for launcher, all_runs in runs.items()}
    for launcher, all_runs in runs.items():
        figures = [
            f"{medians[launcher]:.1f} s",
            f"{statistics.median(each.processor_seconds for each in all_runs):.1f} s of processor",
            f"{max(each.megabytes for each in all_runs):.0f} MB",
            f"value {all_runs[0].answer}",
        ]
        if row.rounds is not None and trials is not None:
            figures.append(f"{medians[launcher] * 1e9 / trials / row.rounds:.2f} ns a round")
        if launcher != launchers[0] and launchers[0] in medians:
            figures.append(f"{medians[launcher] / medians[launchers[0]]:.2f} times as long")
        print(f"  {launcher}: {', '.join(figures)}", flush=True)
    return launchers[0] in runs


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("rows", nargs="*", metavar="ROW", help=f"any of {', '.join(ROWS)}; by default all")
    parser.add_argument("--scale", type=float, default=1, help="multiplies the trials of the rows that play")
    parser.add_argument("--runs", type=int, default=3, help="of each row; 3 by default")
    parser.add_argument("--launcher", type=Path, default=LAUNCHER, help="the one to time; by default this project's")
    parser.add_argument("--beside", type=Path, metavar="LAUNCHER", help="another one to time")
    options = parser.parse_args()
    launchers = [path.resolve() for path in (options.launcher, options.beside) if path is not None]
    for name in options.rows:
        if name not in ROWS:
            parser.error(f"unknown row {name!r}: known are {', '.join(ROWS)}")
    if not 0 < options.scale < float("inf") or options.runs < 1:
        parser.error("--scale and --runs must be positive")
    for launcher in launchers:
        # A launcher builds on its first use, which is not to be timed.
        if not launcher.is_file() or subprocess.run([launcher, "--version"], check=False).returncode != 0:
            parser.error(f"{launcher} does not run")
    ran = [measure(name, launchers, options.scale, options.runs) for name in options.rows or ROWS]
    return 0 if all(ran) else 1


if __name__ == "__main__":
    sys.exit(main())
