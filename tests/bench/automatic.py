"""Tables of docs/performance.md: what `auto` reaches, what each of its parts adds, and other solvers on the same files."""
import json
import math
import os
import random
import re
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from typing import Callable, Iterator, NamedTuple, Optional

import models
import peers
from harness import Bench, Result, best_known, heading, mean, public, row


@dataclass
class Case:
    """One instance. A run has reached it once it has `goal` or better, and stops there."""
    path: Path
    kind: str
    seconds: float
    goal: float = 0
    best: Optional[float] = None  # Where gaps are measured.
    colours: int = 0
    index: int = 1
    known: str = ""  # For a line of KNOWN.tsv that gives a status.

    def flags(self) -> str:
        target = "" if self.known and models.optimum(self.known) is None else f"--target {self.goal}"
        return f"--time-limit {self.seconds} --index {self.index} {target}" + (f" --colours {self.colours}" if self.colours else "")

    def is_reached(self, result: Result) -> bool:
        return models.verdict(self.known, result) == "reached" if self.known else result["ending"] == "target" or self.value(result) == self.goal

    def value(self, result: Result) -> Optional[float]:
        return result["violations"] if self.kind in ("xcsp", "colouring", "celar") and not self.known else result["objective"]

    def gap(self, value: Optional[float]) -> float:
        return 100 if value is None else 100 * abs(value - self.best) / self.best


class Row(NamedTuple):
    name: str
    aim: str
    cases: Callable[[], list[Case]]


def rows(bench: Bench) -> list[Row]:
    def known(name: str, kind: str, seconds: float, slack: float = 0, index: int = 1) -> Case:
        best = best_known(name, index)
        return Case(public(name), kind, seconds, best + slack, best, index=index)

    def files(folder: str, pattern: str) -> list[str]:
        return [f"{folder}/{path.name}" for path in sorted(public(folder).iterdir()) if re.fullmatch(pattern, path.name)]

    def knapsacks(name: str) -> Callable[[], list[Case]]:
        return lambda: [known(f"mkp/{name}.txt", "knapsack", 5, index=index) for index in range(1, 31, bench.pick(15, 1))]

    def colouring(name: str, colours: int, seconds: float) -> Callable[[], list[Case]]:
        return lambda: [Case(public(f"col/{name}.col"), "colouring", seconds, colours=colours)]

    return [
        Row("Model A 0.25, planted", "All, median 0.025 s",
            lambda: [Case(bench.model_a(0.25, seed), "xcsp", 5) for seed in range(1, bench.pick(5, 30) + 1)]),
        Row("maxcsp", "Optimum; brock within 2",
            lambda: [known(name, "xcsp", 10, 2 if "brock" in name else 0) for name in files("maxcsp", ".*")]),
        Row("frb30 to frb40", "Optimum",
            lambda: [known(name, "independent-set", 2) for name in files("mis", "frb(3.|40).*")]),
        Row("frb45 to frb59", "Within 2",
            lambda: [known(name, "independent-set", 10, -2) for name in files("mis", "frb(45|5.).*")]),
        Row("DSJC125.5, 17", "Coloured", colouring("DSJC125.5", 17, 2)),
        Row("DSJC250.5, 28", "Coloured", colouring("DSJC250.5", 28, 20)),
        Row("DSJC500.5, 49", "Coloured", colouring("DSJC500.5", 49, 30)),
        Row("QAPLIB to 35", "Best known on 90%, gap 0.1%",
            lambda: [known(name, "qap", 2) for name in files("qap", r"[a-z]+([12]\d|3[0-5])[a-z]?\.dat")]),
        Row("Knapsacks 5.100", "Gap 0.02%", knapsacks("mknapcb1")),
        Row("Knapsacks 10.100", "Gap 0.05%", knapsacks("mknapcb4")),
        Row("Knapsacks 30.100", "Gap 0.15%", knapsacks("mknapcb7")),
        Row("Set partitioning, 13", "Optimum",
            lambda: [known(name, "partition", 1) for name in files("spp", r"sppnw(?!01)\d+\.txt")]),
        Row("sppnw01", "Optimum", lambda: [known("spp/sppnw01.txt", "partition", 10)]),
        Row("CELAR", "No violation",
            lambda: [Case(public(f"fap/celar/{name}"), "celar", 5) for name in ("scen02", "scen04", "scen11", "graph01")]),
        Row("xcsp3", "Known answer on 90%",
            lambda: [Case(public(name), "xcsp", 30, models.optimum(answer) or 0, known=answer) for name, answer in models.listed() if name.startswith("xcsp3")]),
    ]


def chosen_rows(bench: Bench) -> Iterator[tuple[str, str, list[Case]]]:
    """The name, aim and cases of each. ANTSCOPE_ROWS may hold a pattern that picks some."""
    for name, aim, make_cases in rows(bench):
        if re.search(os.environ.get("ANTSCOPE_ROWS", ""), name):
            yield name, aim, make_cases()


def is_confirmed(bench: Bench, script: str, case: Case, result: Result) -> bool:
    """By an independent script. Why it disagrees, or cannot read the file, goes to standard error."""
    (saved := bench.scratch / "result.json").write_text(json.dumps(result))
    file = next(path for path in case.path.iterdir() if path.name.lower() == "ctr.txt") if case.path.is_dir() else case.path
    done = subprocess.run([sys.executable, script, file, saved, "--as", case.kind, "--index", str(case.index), "--colours", str(case.colours)],
                          capture_output=True, text=True)
    if done.returncode != 0:
        print(f"{case.path.name}: {(done.stdout + done.stderr).strip().splitlines()[-1]}", file=sys.stderr)
    return done.returncode == 0


def median_runs(bench: Bench, cases: list[Case], seeds: int) -> list[Result]:
    """For each case, the run in the middle by quality, and among equals by time."""
    results = bench.solve_all((case.path, f"auto --seed {seed} {case.flags()}") for case in cases for seed in range(1, seeds + 1))
    middle = []
    for number, case in enumerate(cases):
        runs = results[number * seeds:(number + 1) * seeds]
        runs.sort(key=lambda run: (not case.is_reached(run), 0 if case.is_reached(run) or case.best is None else case.gap(case.value(run)), run["seconds"]))
        middle.append(runs[seeds // 2])
    return middle


def has_gaps(cases: list[Case]) -> bool:
    return cases[0].kind in ("qap", "knapsack")


def reach(bench: Bench) -> None:
    script = os.environ.get("ANTSCOPE_VERIFY")
    heading("Problem", "Aim", "Limit, s", "Reached", "Median s", "Slowest reached, s", "Mean gap, %", "Recounted", "Missed")
    for name, aim, cases in chosen_rows(bench):
        pairs = list(zip(cases, median_runs(bench, cases, bench.pick(1, 5))))
        times = [result["seconds"] for case, result in pairs if case.is_reached(result)]
        missed = [result["instance"].split(".")[0] if case.index == 1 else f"#{case.index}" for case, result in pairs if not case.is_reached(result)]
        row(name, aim, cases[0].seconds, f"{len(times)} of {len(cases)}", f"{median(result['seconds'] for _, result in pairs):.3f}",
            f"{max(times):.2f}" if times else "", f"{mean([case.gap(case.value(result)) for case, result in pairs]):.3f}" if has_gaps(cases) else "",
            sum(is_confirmed(bench, script, *pair) for pair in pairs) if script else "", ", ".join(missed))


def tour(bench: Bench, seed: int, cities: int = 50) -> Path:
    """Likewise, but here a few values can be changed for the better while the rest stay. The second constraint keeps it from the search for tours."""
    draw = random.Random(seed)
    places = [(draw.randint(0, 999), draw.randint(0, 999)) for _ in range(cities)]
    (path := bench.scratch / f"tour-{seed}.mzn").write_text(
        f'include "circuit.mzn";\nset of int: City = 1..{cities};\narray[City] of var City: next;\nconstraint circuit(next);\nconstraint next[1] < next[2];\n'
        f"array[City, City] of int: distance = array2d(City, City, {[round(math.dist(one, other)) for one in places for other in places]});\n"
        "solve minimize sum(city in City)(distance[city, next[city]]);\n")
    return path


def samples(bench: Bench) -> Iterator[tuple[str, list[Case]]]:
    """A few cases of each row, under limits so short that a missing part shows."""
    for name, _, cases in chosen_rows(bench):
        cases = cases[::-max(1, len(cases) // bench.pick(2, 15 if cases[0].kind == "knapsack" else 12 if name == "xcsp3" else 6))]
        for case in cases:
            case.seconds = min(case.seconds, 12 if case.colours > 20 else 0.5 if case.kind == "knapsack" else 1)
        yield name, cases


def trial(bench: Bench, cases: list[Case], switch: str, seeds: int) -> str:
    """With one part switched off, or none: the runs that reach their goal, and the mean seconds with a miss counted as the limit."""
    runs = [(case, seed) for case in cases for seed in range(1, seeds + 1)]
    results = bench.solve_all((case.path, f"auto {switch and switch + '=false'} --seed {seed} {case.flags()}") for case, seed in runs)
    reached = sum(case.is_reached(result) for (case, _), result in zip(runs, results))
    return f"{reached} ({mean([min(result['seconds'], cases[0].seconds) for result in results]):.2f})"


def pheromone(bench: Bench) -> None:
    seeds = bench.pick(1, 5)
    heading("Reached (mean s)", "Runs", "Limit, s", "With trails", "`memory=off`")
    for name, cases in samples(bench):
        row(name, seeds * len(cases), cases[0].seconds, *(trial(bench, cases, switch, seeds) for switch in ("", "memory")))


def ablation(bench: Bench) -> None:
    switches = ["", "memory", "learning", "local_search", "neighbourhoods", "tree", "relaxation"]
    heading("Reached (mean s)", "Limit, s", "All parts", *(f"No `{name}`" for name in switches[1:]))
    for name, cases in samples(bench):
        row(f"{name} [{len(cases)}]", cases[0].seconds, *(trial(bench, cases, switch, 1) for switch in switches))
    if re.search(os.environ.get("ANTSCOPE_ROWS", ""), name := "Circuits of 50"):
        cost_ablation(bench, name, [tour(bench, seed) for seed in range(1, bench.pick(1, 4) + 1)], switches)


def cost_ablation(bench: Bench, name: str, models_made: list[Path], switches: list[str]) -> None:
    """For problems with no known answer."""
    seconds = bench.pick(1, 3)
    costs = [[run["objective"] for run in bench.solve_all((model, f"auto {switch and switch + '=false'} --time-limit {seconds}") for model in models_made)] for switch in switches]
    row(f"{name} [{len(models_made)}], mean cost", seconds, *("none" if None in found else f"{mean(found):.0f}" for found in costs))


def beside_peers(bench: Bench) -> None:
    heading("Problem", "Files", "Limit, s", "`auto`: reached (mean s)", "Peer", "Reached (mean s)", "Its best where it missed")
    for name, _, cases in chosen_rows(bench):
        cases = cases[::-max(1, len(cases) // bench.pick(1, 3))][:3]
        for case in cases:
            case.seconds = min(case.seconds, 5)
        ours = median_runs(bench, cases, 1)
        for peer in peers.able_to_read(cases[0].kind) if not cases[0].known else []:
            theirs = [peer.run(case.path, case.kind, case.index, case.colours, case.seconds, bench.scratch) for case in cases]
            sign = -1 if cases[0].kind in ("knapsack", "independent-set") else 1
            missed = ["none" if value is None else f"{value:g} for {case.goal:g}" for case, (value, _) in zip(cases, theirs) if value is None or sign * value > sign * case.goal]
            row(name, len(cases), cases[0].seconds, f"{sum(case.is_reached(run) for case, run in zip(cases, ours))} ({mean([run['seconds'] for run in ours]):.2f})",
                peer.name, f"{len(cases) - len(missed)} ({mean([seconds for _, seconds in theirs]):.2f})", ", ".join(missed))
