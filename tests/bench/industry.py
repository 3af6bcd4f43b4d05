"""Tables on job shops, covers, plain knapsacks, car sequences and weighted constraints."""
import json
import os
import re
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from typing import Callable, Optional

import window
from harness import BINARIES, Bench, Result, best_known, heading, mean, public, row, run

PAIRWISE_SHOP = """
int: jobs; int: machines;
array[1..jobs, 1..machines] of int: machine;
array[1..jobs, 1..machines] of int: time;
array[1..jobs, 1..machines] of var 0..sum(time): start;
var 0..sum(time): makespan;
constraint forall(j in 1..jobs, k in 2..machines)(start[j, k - 1] + time[j, k - 1] <= start[j, k]);
constraint forall(j in 1..jobs)(start[j, machines] + time[j, machines] <= makespan);
constraint forall(i, j in 1..jobs where i < j, k, l in 1..machines where machine[i, k] = machine[j, l])(
    start[i, k] + time[i, k] <= start[j, l] \\/ start[j, l] + time[j, l] <= start[i, k]);
solve minimize makespan;
"""


@dataclass
class Case:
    """A run stops at `best`, unless it has to prove it. `recounted` is the file as the independent script reads it."""
    name: str
    path: Path
    kind: str
    best: float
    flags: str = ""
    recounted: Optional[Path] = None
    needs_proof: bool = False

    def stop(self) -> str:
        return "" if self.needs_proof else f"--target {self.best}"

    def value(self, result: Result) -> float:
        value = result["violations"] if self.kind == "car-sequencing" else result["objective"]
        return float("inf") if value is None else value

    def gap(self, result: Result) -> float:
        return 100 * abs(self.value(result) - self.best) / max(1, self.best)

    def is_reached(self, result: Result) -> bool:
        return (self.value(result) <= self.best if self.kind == "car-sequencing" else self.gap(result) < 1e-4) and (
            result["status"] == "optimal" or not self.needs_proof)


def known(name: str, kind: str) -> Case:
    return Case(Path(name).name.split(".")[0], public(name), kind, best_known(name), needs_proof=kind == "knapsack")


def folder(name: str, pattern: str, kind: str) -> list[Case]:
    return [known(f"{name}/{path.name}", kind) for path in sorted(public(name).glob(pattern))]


def shops(names: str) -> list[Case]:
    return [known(f"jobshop/{name}", "job-shop") for name in names.split()]


def in_minizinc(bench: Bench, shop: Case) -> Case:
    (jobs, machines), *lines = [line.split() for line in shop.path.read_text().splitlines() if line.strip()[0] != "#"]
    matrices = ["[|" + "|".join(",".join(line[first::2]) for line in lines) + "|]" for first in (0, 1)]
    path = bench.scratch / f"{shop.name}.mzn"
    path.write_text(f"{PAIRWISE_SHOP}jobs={jobs}; machines={machines}; machine={matrices[0]}; time={matrices[1]};")
    return Case(shop.name, path, shop.kind, shop.best, recounted=shop.path)


def two_hundred_cars(bench: Bench) -> list[Case]:
    cases = []
    for index, text in enumerate(re.split(r"# ?Problem ", public("cars/data.txt").read_text())[1:], 1):
        if re.match(r"\d\d-\d\d", text):  # The others are older problems, some without their capacities.
            (alone := bench.scratch / f"cars-{index}.txt").write_text(text.split("\n", 1)[1])
            cases.append(Case(text.split()[0], public("cars/data.txt"), "car-sequencing", 0, f"--index {index}", alone))
    return cases


def celar(name: str, objective: str, best: int) -> Case:
    path = next(path for path in public(f"fap/celar/{name}").iterdir() if path.name.lower() == "ctr.txt")
    return Case(name, path, "celar", best, f"--objective {objective}")


def rows(bench: Bench) -> list[tuple[str, str, float, Callable[[], list[Case]]]]:
    small, large = "ft10 la16 la21 la36 orb01 abz5 ta01", "abz7 swv01 ta51"
    return [
        ("Job shops", "Gap under 1%", 10, lambda: shops(small)),
        ("Larger job shops", "Gap under 4%", 30, lambda: shops(large)),
        ("Job shops in MiniZinc", "Within a point", 10, lambda: [in_minizinc(bench, each) for each in shops(small)]),
        ("Larger ones in MiniZinc", "Within a point", 30, lambda: [in_minizinc(bench, each) for each in shops(large)]),
        ("Set covering", "Optimum", 5, lambda: folder("scp", "*", "cover")),
        ("Plain knapsacks", "Proved", 5, lambda: folder("kp", "*", "knapsack")),
        ("200 cars", "No violation", 1, lambda: two_hundred_cars(bench)),
        ("Hard car sequences", "Best known", 5, lambda: folder("cars", "pb*", "car-sequencing")),
        ("Weighted", "Optimum", 5, lambda: [known("wcsp/CELAR6-SUB0.wcsp", "wcsp"), known("wcsp/cap131.wcsp", "wcsp"),
                                            known("wcsp/brock200_4.clq.wcnf.xz", "cnf")]),
        ("505", "Gap under 0.1%", 10, lambda: [known("wcsp/505.wcsp.xz", "wcsp")]),
        ("scen06 by interference", "Gap under 2%", 10, lambda: [celar("scen06", "interference", 3389)]),
        ("CELAR by frequencies", "Optimum", 10,
         lambda: [celar(name, "frequencies", best)
                  for name, best in [("scen02", 14), ("scen04", 46), ("scen11", 22), ("graph01", 18)]]),
        ("pedigree1", "None", 5, lambda: [known("wcsp/pedigree1.wcsp", "wcsp")]),
    ]


def is_confirmed(bench: Bench, script: str, case: Case, result: Result) -> bool:
    if case.path.suffix == ".mzn":  # Its last variable is the makespan.
        result = {**result, "assignment": result["assignment"][:-1]}
    (saved := bench.scratch / "result.json").write_text(json.dumps(result))
    objective = case.flags.split() if case.kind == "celar" else []
    command = [sys.executable, script, str(case.recounted or case.path), str(saved), "--as", case.kind, *objective]
    return subprocess.run(command, stdout=subprocess.DEVNULL).returncode == 0


def reach(bench: Bench) -> None:
    """Each instance counts with its median run, by quality and then by time. Every run is recounted."""
    script, seeds = os.environ.get("ANTSCOPE_VERIFY"), bench.pick(1, 5)
    heading("Problem", "Aim", "Limit, s", "At the best known", "Mean gap, %", "Slowest there, s", "Recounted", "Others")
    for name, aim, seconds, make_cases in rows(bench):
        if not re.search(os.environ.get("ANTSCOPE_ROWS", ""), name):
            continue
        cases, middles, confirmed = make_cases(), [], 0
        results = bench.solve_all(
            (case.path, f"auto --seed {seed + 1} --time-limit {seconds} {case.flags} {case.stop()}")
            for case in cases for seed in range(seeds))
        for number, case in enumerate(cases):
            runs = results[number * seeds:(number + 1) * seeds]
            confirmed += sum(is_confirmed(bench, script, case, each) for each in runs) if script else 0
            runs.sort(key=lambda each: (0 if case.is_reached(each) else 1 + case.gap(each), each["seconds"]))
            middles.append((case, runs[seeds // 2]))
        times = [result["seconds"] for case, result in middles if case.is_reached(result)]
        gaps = [0 if case.is_reached(result) else case.gap(result) for case, result in middles]
        row(name, aim, seconds, f"{len(times)} of {len(middles)}", f"{mean(gaps):.2f}",
            f"{max(times):.2f}" if times else "", f"{confirmed} of {seeds * len(middles)}" if script else "",
            ", ".join(f"{case.name} {gap:.2f}%" for (case, _), gap in zip(middles, gaps) if gap > 0))


def trails(bench: Bench) -> None:
    """Every variant that has an alpha and applies, with its trails and without."""
    cases = [*shops("ft10 la21"), known("scp/scp41.txt", "cover"), known("scp/scpa1.txt", "cover")]
    seeds, seconds = bench.pick(1, 3), bench.pick(0.3, 1.5)
    heading("Median gap in %, with trails and with `alpha=0`", *(case.name for case in cases))

    def cell(case: Case, variant: str) -> str:
        flags = f"--time-limit {seconds}"
        runs = bench.solve_all((case.path, f"{variant} --seed {seed + 1} {flags}") for seed in range(seeds))
        gap = median(map(case.gap, runs))
        return "none" if gap == float("inf") else f"{gap:.1f}"

    def applies(case: Case, variant: str) -> bool:
        command = ["solve", str(case.path), "--variant", variant, "--time-limit", "0.01"]
        return subprocess.run([BINARIES / "antscope-cli", *command], capture_output=True).returncode == 0

    for variant in json.loads(run("antscope-cli", "variants", "--json")):
        name = variant["id"]
        if any(setting["name"] == "alpha" for setting in variant["settings"]):
            blind = f"{name} alpha_max=0" if name in ("as-gpl", "as-dpl") else f"{name} alpha=0"
            cells = [f"{cell(case, name)}, {cell(case, blind)}" if applies(case, name) else "" for case in cases]
            if any(cells):
                row(f"`{name}`", *cells)


def car_learning(bench: Bench) -> None:
    """The reactive paper's conjecture, with its control: the same draws of alpha and beta, but nothing learnt."""
    settings = {"Fixed": "", "Fixed, `alpha=0`": "alpha=0", "Learnt for the colony": "learning=colony",
                "Learnt for each slot": "learning=variable", "Drawn for each slot": "learning=variable learning_rho=0"}
    cases, seeds, cycles = folder("cars", "pb*", "car-sequencing"), bench.pick(2, 10), bench.pick(100, 1000)
    heading("Mean violations (least to most)", *(case.name for case in cases))
    for label, words in settings.items():
        cells = []
        for case in cases:
            command = f"car-ants {words} --max-cycles {cycles} --seed"
            runs = bench.solve_all((case.path, f"{command} {seed + 1}") for seed in range(seeds))
            found = [result["violations"] for result in runs]
            cells.append(f"{mean(found):.1f} ({min(found)} to {max(found)})")
        row(label, *cells)


def frames(bench: Bench) -> None:
    window.frame_table(bench, [
        (Path(name).name.split(".")[0], public(name), variant) for name, variant in [
            ("jobshop/ta51", "schedule-ants"), ("jobshop/swv01", "auto"), ("scp/scpc1.txt", "spp-acs-fc"),
            ("kp/knapPI_3_1000_1000_1", "ant-cp"), ("cars/pb_400_03.txt", "car-ants"),
            ("wcsp/pedigree1.wcsp", "as-static"), ("wcsp/cap131.wcsp", "as-static"),
            ("wcsp/brock200_4.clq.wcnf.xz", "as-static"),
            ("fap/celar/scen09", "as-static --objective=interference --set=local_search=off")]])
