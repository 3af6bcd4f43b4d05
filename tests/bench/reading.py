"""How reading grows with the size of a file, and how files past the limits end."""
import bz2
import gzip
import lzma
import math
import os
import random
import resource
import subprocess
import time
import zipfile
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Iterable

from harness import BINARIES, Bench, heading, row

MEGABYTE = 1 << 20
MEMORY_CAP = 2048 * MEGABYTE


@dataclass
class Outcome:
    status: int
    message: str
    wall_seconds: float
    processor_seconds: float
    megabytes: float


def capped(command: str, path: Path, *arguments: str) -> Outcome:
    report = path.parent / "peak"
    started = time.monotonic()
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run(["/usr/bin/time", "-qf", "%M", "-o", report, BINARIES / "antscope-cli", command, path, *arguments],
                          capture_output=True, text=True, errors="replace", check=False,
                          preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP, MEMORY_CAP)))
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return Outcome(done.returncode, done.stderr.strip().split(path.name)[-1].lstrip(":0123456789 "), time.monotonic() - started,
                   after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime, int(report.read_text()) / 1024)


# Each of these gives a file's text, whose length is about in proportion to `n`.

def pairs(n: int) -> list[tuple[int, int]]:
    """Five random edges for each of n vertices, which count from 1."""
    draw = random.Random(1).randrange
    return [(one + 1, (one + 1 + draw(n - 1)) % n + 1) for one in range(n) for _ in range(5)]


def numbers(count: int) -> str:
    return " ".join(map(str, random.Random(count).choices(range(1, 1000), k=count)))


def lines(rows: Iterable[str]) -> str:
    return "".join(text + "\n" for text in rows)


def graph(n: int) -> str:
    return f"p edge {n} {5 * n}\n" + lines(f"e {a} {b}" for a, b in pairs(n))


def edge_list(n: int) -> str:
    return "from,to\n" + lines(f"n{a},n{b}" for a, b in pairs(n))


def cnf(n: int) -> str:
    return f"p cnf {n} {5 * n}\n" + lines(f"{a} -{b} {a * b % n + 1} 0" for a, b in pairs(n))


def celar(n: int) -> str:
    return lines(f"{a} {b} C > {b % 50}" for a, b in pairs(n))


def knapsack(n: int) -> str:
    return f"{n} 10 0\n" + lines(numbers(n) for _ in range(11)) + numbers(10)


def qap(n: int) -> str:
    size = math.isqrt(5 * n)
    return f"{size}\n" + lines([numbers(size)] * 2 * size)


def partition(n: int) -> str:
    return f"900 {n}\n" + lines(f"{column % 97} 9 " + " ".join(str((column + 100 * k) % 900 + 1) for k in range(9)) for column in range(n))


def job_shop(n: int) -> str:
    draw = random.Random(1)
    return f"{n // 10} 10\n" + lines(" ".join(f"{m} {draw.randint(1, 99)}" for m in draw.sample(range(10), 10)) for _ in range(n // 10))


def cover(n: int) -> str:
    return f"{n} 900\n{numbers(900)}\n" + lines("9 " + " ".join(str((each + 100 * k) % 900 + 1) for k in range(9)) for each in range(n))


def plain_knapsack(n: int) -> str:
    return f"{n} {100 * n}\n" + lines(f"{a * 7 % 997 + 1} {b % 991 + 1}" for a, b in pairs(n // 5 + 1)[:n])


def cars(n: int) -> str:
    each = n // 8
    return f"{8 * each} 3 8\n1 2 1\n2 3 3\n" + lines(f"{k} {each} {k & 1} {k >> 1 & 1} {k >> 2}" for k in range(8))


def wcsp(n: int) -> str:
    return f"made {n} 3 {5 * n} 1000\n{'3 ' * n}\n" + lines(f"2 {a - 1} {b - 1} 0 2\n0 {a % 3} 7\n1 {b % 3} 1000" for a, b in pairs(n))


def wcnf(n: int) -> str:
    return lines(f"{a % 9 or 'h'} {a} -{b} 0" for a, b in pairs(n))


def xcsp2_with(domain: str, n: int, predicate: str) -> str:
    return (f'<instance><domains><domain name="D">{domain}</domain></domains><variables>\n'
            + lines(f'<variable name="x{i + 1}" domain="D"/>' for i in range(n))
            + '</variables><predicates><predicate name="P"><parameters>int X int Y</parameters>'
            + f'<expression><functional>{predicate}</functional></expression></predicate></predicates><constraints>\n'
            + lines(f'<constraint scope="x{a} x{b}" reference="P"><parameters>x{a} x{b}</parameters></constraint>' for a, b in pairs(n))
            + "</constraints></instance>\n")


def xcsp3_with(domain: str, n: int, constraints: str) -> str:
    return (f'<instance format="XCSP3" type="CSP"><variables><array id="x" size="[{n}]">{domain}</array></variables>\n'
            f"<constraints>\n{constraints}</constraints></instance>\n")


def xcsp3(n: int) -> str:
    return xcsp3_with("1..9", n, "<group><intension>ne(%0,%1)</intension>\n"
                      + lines(f"<args>x[{a - 1}] x[{b - 1}]</args>" for a, b in pairs(n)) + "</group>")


def flatzinc(n: int) -> str:
    return (lines(f"var 1..9: x{i + 1} :: output_var;" for i in range(n))
            + lines(f"constraint int_ne(x{a},x{b});" for a, b in pairs(n)) + "solve satisfy;\n")


def minizinc(n: int) -> str:
    return (f"array[1..{n}] of var 1..9: x;\narray[int, 1..2] of int: e = [|\n" + " |\n".join(f"{a}, {b}" for a, b in pairs(n))
            + " |];\nconstraint forall(i in index_set_1of2(e))(x[e[i, 1]] != x[e[i, 2]]);\nsolve satisfy;\n")


WRITERS: dict[str, tuple[Callable[[int], str], int]] = {
    "graph.col": (graph, 10_000), "edges.csv": (edge_list, 10_000), "formula.cnf": (cnf, 10_000), "ctr.txt": (celar, 10_000),
    "knapsack.txt": (knapsack, 20_000), "qap.dat": (qap, 20_000), "partition.txt": (partition, 20_000),
    "job-shop.txt": (job_shop, 1500), "cover.txt": (cover, 20_000), "items.txt": (plain_knapsack, 50_000), "cars.txt": (cars, 2000),
    "costs.wcsp": (wcsp, 5000), "clauses.wcnf": (wcnf, 10_000),
    "xcsp2.xml": (lambda n: xcsp2_with("1..9", n, "ne(X,Y)"), 4000), "xcsp3.xml": (xcsp3, 5000),
    "model.fzn": (flatzinc, 5000), "model.mzn": (minizinc, 1000),
}


def best_reading(path: Path, text: str, n: int, repeats: int) -> Outcome:
    path.write_text(text)
    if path.name == "ctr.txt":
        path.with_name("var.txt").write_text(lines(f"{link + 1} 0" for link in range(n)))
        path.with_name("dom.txt").write_text("0 3 10 50 90\n")
    outcomes = [capped("info", path) for _ in range(repeats)]
    if outcomes[0].status != 0:
        raise RuntimeError(f"{path.name}: {outcomes[0].message}")
    return min(outcomes, key=lambda outcome: outcome.processor_seconds)


def scaling(bench: Bench) -> None:
    heading("File", "MB", "Processor seconds", "Times as long", "Peak MB", "Times the memory")
    for name, (write, n) in WRITERS.items():
        large = write(10 * n)
        small_n = round(n * len(large) / 10 / len(write(n)))  # Numbers are shorter in a smaller file.
        small = write(small_n if name != "cars.txt" else (small_n := n))  # Only the demands grow in that file.
        one = best_reading(bench.scratch / name, small, small_n, bench.pick(3, 9))
        ten = best_reading(bench.scratch / name, large, 10 * n, bench.pick(3, 9))
        row(name, f"{len(small) / MEGABYTE:.2f}, {len(large) / MEGABYTE:.1f}", f"{one.processor_seconds:.3f}, {ten.processor_seconds:.3f}",
            f"{ten.processor_seconds / one.processor_seconds:.1f}", f"{one.megabytes:.0f}, {ten.megabytes:.0f}", f"{ten.megabytes / one.megabytes:.1f}")


def zip_bomb(path: Path, block: bytes, blocks: int) -> None:
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive, archive.open("large.col", "w", force_zip64=True) as entry:
        for _ in range(blocks):
            entry.write(block)


def limits(bench: Bench) -> None:
    billion, wide, deep = 10**9, "0..2000000000", 100_000
    nested = "neg(" * deep + "{}" + ")" * deep
    texts = {
        "vertices.col": f"p edge {billion} 1\ne 1 2\n",
        "vertices.edges": f"{billion} 2\n1 2\n2 3\n",
        "variables.cnf": f"p cnf {billion} 1\n1 0\n",
        "size.dat": f"{billion}\n1 2\n3 4\n",
        "items.txt": f"{billion} 2 0\n1 2 3\n",
        "columns.txt": f"2 {billion}\n1 2 1 2\n",
        "array-xcsp3.xml": xcsp3_with("0..1", billion, ""),
        "array.fzn": f"array [1..{billion}] of var 0..1: x;\nsolve satisfy;\n",
        "array.mzn": f"array [1..{billion}] of var 0..1: x;\nsolve satisfy;\n",
        "domain-xcsp2.xml": xcsp2_with(wide, 2, "ne(X,Y)"),
        "domain-xcsp3.xml": xcsp3_with(wide, 2, "<allDifferent>x[]</allDifferent>"),
        "domain.fzn": f"var {wide}: x :: output_var;\nsolve satisfy;\n",
        "domain.mzn": f"var {wide}: x;\nsolve satisfy;\n",
        "brackets-xcsp2.xml": xcsp2_with("0..1", 2, nested.format("X")),
        "brackets-xcsp3.xml": xcsp3_with("0..1", 2, f"<intension>{nested.format('x[0]')}</intension>"),
        "blocks-xcsp3.xml": xcsp3_with("0..1", 2, "<block>" * deep + "</block>" * deep),
        "brackets.fzn": "var 0..1: x :: a(" + "[" * deep + "]" * deep + ");\nsolve satisfy;\n",
        "brackets.mzn": "var 0..1: x;\nconstraint " + "(" * deep + "x" + ")" * deep + " > 0;\nsolve satisfy;\n",
        "brackets.json": '{"title": ' + "[" * deep + "]" * deep + "}",
    }
    for name, text in texts.items():
        (bench.scratch / name).write_text(text)
    # Packed streams may follow one another, so one block is packed, and written many times.
    block, blocks = b"e 1 2\n" * (10 * MEGABYTE // 6), 1024
    archives = {"10-GB.gz": gzip.compress, "10-GB.bz2": bz2.compress, "10-GB.xz": lzma.compress}
    for name, pack in archives.items():
        (bench.scratch / name).write_bytes(pack(block) * blocks)
    names = [*texts, *archives]
    if bench.full:
        zip_bomb(bench.scratch / "10-GB.zip", block, blocks)
        names.append("10-GB.zip")

    heading("File", "Exit status", "Seconds", "Peak MB", "Message")
    for name in names:
        path = bench.scratch / name
        outcome = capped("experiment", path, "--out", os.fspath(bench.scratch / "out")) if name.endswith(".json") else capped("solve", path, "--max-cycles", "1")
        row(name, outcome.status, f"{outcome.wall_seconds:.2f}", f"{outcome.megabytes:.0f}", outcome.message)
