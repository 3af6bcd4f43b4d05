"""Prints the tables of docs/performance.md, docs/papers.md and docs/modelling.md, as Markdown. Start it with `./run bench`."""
import argparse
import sys
import tempfile
from pathlib import Path

import automatic
import first_answer
import industry
import models
import opening
import papers
import reading
import speed
import tables
import textbook
import tours
import window
from harness import Bench, NoBenchmarks

TABLES = {
    "speed": speed.ant_speed,
    "threads": speed.threads,
    "scaling": speed.scaling,
    "jobs": speed.jobs,
    "reading": reading.scaling,
    "limits": reading.limits,
    "tables": tables.memory,
    "start": window.start_page,
    "frames": window.frames,
    "opening": opening.own_problems,
    "layout": opening.first_layout,
    "watching": window.cost_of_watching,
    "memory": window.memory,
    "rewind": window.rewind,
    "auto": automatic.reach,
    "first": first_answer.first_answers,
    "pheromone": automatic.pheromone,
    "ablation": automatic.ablation,
    "peers": automatic.beside_peers,
    "focused": papers.focused,
    "reactive": papers.reactive,
    "colouring": papers.colouring,
    "frequencies": papers.frequencies,
    "cpo": papers.cpo,
    "partitioning": papers.partitioning,
    "tours": tours.classic_gaps,
    "tour-speed": tours.tours_a_second,
    "tour-3-opt": tours.with_three_opt,
    "tour-auto": tours.automatic_tours,
    "tour-learning": tours.learning,
    "tour-recount": tours.recount,
    "map": tours.map_frames,
    "industry": industry.reach,
    "industry-trails": industry.trails,
    "industry-frames": industry.frames,
    "car-learning": industry.car_learning,
    "textbook": textbook.searches,
    "tree": textbook.large_tree,
    "known": models.known_answers,
}


def main() -> int:
    parser = argparse.ArgumentParser(prog="./run bench", description=__doc__)
    parser.add_argument("words", nargs="*", metavar="[quick|full] [TABLE]", help="tables: " + ", ".join(TABLES))
    parser.add_argument("--jobs", type=int, default=1, help="runs at a time in the papers' tables, which count processor time")
    given = parser.parse_args()
    names = [word for word in given.words if word not in ("quick", "full")]
    for name in names:
        if name not in TABLES:
            parser.error(f"unknown table '{name}'; the tables are {', '.join(TABLES)}")
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(full="full" in given.words, jobs=given.jobs, scratch=Path(scratch))
        for name in names or TABLES:
            print(f"\n## {name} ({'full' if bench.full else 'quick'})\n", flush=True)
            try:
                TABLES[name](bench)
            except NoBenchmarks:
                print("Skipped: ANTSCOPE_BENCHMARKS does not name a folder of public instances.")
    return 0


if __name__ == "__main__":
    sys.exit(main())
