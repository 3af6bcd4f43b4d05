"""What all tables share: running the programs, finding instances, and printing."""
import csv
import json
import os
import subprocess
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Iterable, Sequence, TypeVar

Result = dict[str, Any]
Choice = TypeVar("Choice")

BINARIES = Path(os.environ.get("ANTSCOPE_BIN", Path(__file__).resolve().parents[2] / "build" / "bin"))


class NoBenchmarks(Exception):
    pass


@dataclass
class Bench:
    full: bool
    jobs: int
    scratch: Path

    def pick(self, quick: Choice, full: Choice) -> Choice:
        return full if self.full else quick

    def model_a(self, tightness: float, seed: int = 1, variables: int = 100, density: float = 0.14, planted: bool = True) -> Path:
        path = self.scratch / f"a-{variables}-{density}-{tightness}-{planted}-{seed}.xml"
        if not path.exists():
            run("antscope-cli", "generate", "model-a", "--variables", variables, "--density", density, "--tightness", tightness,
                f"--planted={planted}", "--seed", seed, "--out", path)
        return path

    def solve_all(self, runs: Iterable[tuple[Path, str]]) -> list[Result]:
        """Limits count processor time, so runs may share the machine."""
        with ThreadPoolExecutor(self.jobs) as pool:
            return list(pool.map(lambda each: solve(each[0], each[1] + " --processor-time"), runs))


def run(program: str, *arguments: object) -> str:
    return subprocess.run([str(BINARIES / program), *map(str, arguments)], check=True, stdout=subprocess.PIPE, text=True).stdout


def options(text: str) -> list[str]:
    """'as alpha=0 --seed 2' as the arguments that it stands for."""
    variant, *words = text.split()
    return ["--variant", variant] + [part for word in words for part in (["--set", word] if "=" in word else [word])]


def solve(path: Path, text: str) -> Result:
    return json.loads(run("antscope-cli", "solve", path, "--json", *options(text)))


def public(name: str) -> Path:
    folder = os.environ.get("ANTSCOPE_BENCHMARKS")
    if not folder:
        raise NoBenchmarks
    return Path(folder) / name


def best_known(name: str, index: int = 1) -> float:
    with public("KNOWN.tsv").open() as table:
        rows = csv.DictReader(table, delimiter="\t")
        return float(next(row["known"] for row in rows if row["file"] == name and int(row["index"]) == index).split()[-1])


def ants_per_second(result: Result) -> float:
    return result["ants"] / result["seconds"]


def heading(*cells: object) -> None:
    row(*cells)
    print("|" + "---|" * len(cells))


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def mean(numbers: Sequence[float]) -> float:
    return sum(numbers) / len(numbers)
