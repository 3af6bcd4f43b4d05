"""Each paper's table beside ours, and ours again without pheromone."""
from pathlib import Path
from statistics import median
from typing import Optional

from harness import Bench, Result, best_known, heading, mean, public, row


def seeds(count: int) -> list[str]:
    return [f"--seed {seed}" for seed in range(1, count + 1)]


def gap(result: Result, known: float) -> Optional[float]:
    return None if result["objective"] is None else 100 * abs(result["objective"] - known) / known


def focused(bench: Bench) -> None:
    tightnesses = [0.22, 0.23, 0.24, 0.25, 0.26, 0.27, 0.28, 0.29, 0.30, 0.31]
    paper = {"as": [100, 63.5, 35.5, 13, 36, 50, 80, 99.5, 97.5, 100], "as-t": [100, 84, 59.5, 47.5, 64, 58, 93.5, 100, 99, 100],
             "fas": [100, 93.5, 73.5, 65.5, 65, 65.5, 99, 100, 98, 100]}
    heading("Solved, %", *(f"{p2:.2f}" for p2 in tightnesses))
    for text, repeats in [("as", 4), ("as-t", 4), ("fas", 4), ("as alpha=0", 1)]:
        if text in paper:
            row(f"Paper, {text.upper()}", *paper[text])
        rates = []
        for p2 in tightnesses:
            instances = [bench.model_a(p2, round(p2 * 100) * 100 + number) for number in range(1, bench.pick(2, 10) + 1)]
            results = bench.solve_all((path, f"{text} {seed}") for path in instances for seed in seeds(bench.pick(1, repeats)))
            rates.append(f"{100 * mean([result['status'] == 'optimal' for result in results]):g}")
        row(f"`{text}`", *rates)


def reactive(bench: Bench) -> None:
    names = ["brock-400-1", "brock-400-2", "mann-a27", "san-400-0.5-1"]
    files = [f"maxcsp/{name}-rebuilt.xml.xz" for name in names]
    paper = {"as-static": [374.92, 374.68, 254.62, 388.04], "as-gpl": [374, 371.32, 253.74, 387], "as-dpl": [374, 371.48, 253.96, 387]}
    optima = [best_known(file) for file in files]
    heading("Mean violations", *names)
    row("Optimum", *(f"{optimum:g}" for optimum in optima))
    for text, repeats in [("as-static", 3), ("as-gpl", 3), ("as-dpl", 3), ("as-static alpha=0", 1)]:
        if text in paper:
            row(f"Paper, {text[3:].upper()}", *paper[text])
        means = []
        for file, optimum in zip(files, optima):
            limit = f"--max-cycles {bench.pick(200, 10_000)} --target {optimum:g}"
            results = bench.solve_all((public(file), f"{text} {limit} {seed}") for seed in seeds(bench.pick(1, repeats)))
            means.append(f"{mean([result['violations'] for result in results]):.1f}")
        row(f"`{text}`", *means)


def fewest_colours(bench: Bench, path: Path, text: str, start: int, known: int) -> int:
    """The fewest colours with which most seeds succeed, searched from `start`; never below the best known."""
    def succeeds(colours: int) -> bool:
        verdicts: list[bool] = []
        for seed in seeds(3):
            result, = bench.solve_all([(path, f"{text} --colours {colours} --time-limit {bench.pick(0.3, 5)} {seed}")])
            verdicts.append(result["status"] == "optimal")
            if not bench.full or verdicts.count(verdicts[-1]) == 2:
                break
        return verdicts[-1]

    colours = start
    while not succeeds(colours):
        colours += 1
    while known < colours <= start and succeeds(colours - 1):
        colours -= 1
    return colours


def colouring(bench: Bench) -> None:
    # The count from which the search starts, and the best known.
    graphs = {"col/queen8_8.col": (9, 9), "col/DSJC125.1.col": (5, 5), "col/DSJC125.5.col": (18, 17), "col/DSJC250.5.col": (30, 28),
              "col/le450_15c.col": (18, 15), "fap/geom/GEOM40.col": (28, 28), "fap/geom/GEOM60.col": (33, 33)}
    paths = [public(file) for file in graphs]
    heading("Fewest colours", *(path.stem for path in paths))
    row("Best known", *(known for _, known in graphs.values()))
    for text in ("ads", "ads alpha=0", "cas", "cas alpha=0"):
        row(f"`{text}`", *(fewest_colours(bench, path, text, *counts) for path, counts in zip(paths, graphs.values())))


def frequencies(bench: Bench) -> None:
    names = ["scen02", "graph01", "scen04", "scen11"]
    paths = [public(f"fap/celar/{name}") for name in names]
    heading("Median violations (seconds)", *names)
    for text in ("ads", "cas"):
        cells = []
        for path in paths:
            results = bench.solve_all((path, f"{text} --time-limit {bench.pick(1, 10)} {seed}") for seed in seeds(bench.pick(1, 3)))
            cells.append(f"{median(r['violations'] for r in results):g} ({median(r['seconds'] for r in results):.2f})")
        row(f"`{text}`", *cells)


# Class, the paper's gaps for CPO and CPO-ACO, and our sample: a file, with #index where it holds several.
CPO_CLASSES = [
    ("5.100", 1.20, 0.46, "mkp/mknapcb1.txt#1 mkp/mknapcb1.txt#11"),
    ("10.100", 1.53, 0.83, "mkp/mknapcb4.txt#1 mkp/mknapcb4.txt#11"),
    ("30.100", 1.24, 0.86, "mkp/mknapcb7.txt#7 mkp/mknapcb7.txt#8 mkp/mknapcb7.txt#17 mkp/mknapcb7.txt#18"),
    ("bur", 1.17, 0.88, "qap/bur26a.dat qap/bur26f.dat"),
    ("chr", 12.11, 10.99, "qap/chr15a.dat qap/chr20a.dat qap/chr25a.dat"),
    ("had", 1.07, 0.54, "qap/had16.dat qap/had20.dat"),
    ("kra", 17.46, 14.99, "qap/kra30a.dat"),
    ("lipa", 22.11, 20.87, "qap/lipa30a.dat qap/lipa40b.dat"),
    ("nug", 8.03, 5.95, "qap/nug16a.dat qap/nug27.dat"),
    ("rou", 5.33, 3.98, "qap/rou12.dat qap/rou20.dat"),
    ("scr", 4.60, 5.12, "qap/scr12.dat qap/scr20.dat"),
    ("tai", 6.06, 4.84, "qap/tai15a.dat qap/tai20a.dat"),
    ("frb30", 9.83, 9.46, "mis/frb30-15-1.mis"),
    ("frb35", 11.62, 11.82, "mis/frb35-17-1.mis"),
    ("frb40", 13.47, 12.85, "mis/frb40-19-1.mis"),
    ("frb45", 15.40, 14.35, "mis/frb45-21-1.mis"),
    ("frb50", 16.24, 15.84, "mis/frb50-23-1.mis"),
    ("frb53", 18.15, 16.86, "mis/frb53-24-1.mis"),
    ("frb56", 17.85, 16.89, "mis/frb56-25-1.mis"),
    ("frb59", 18.40, 18.37, "mis/frb59-26-1.mis"),
]


def cpo(bench: Bench) -> None:
    columns = ["cpo-aco", "cpo", "cpo-aco relaxation=off", "cpo relaxation=off"]
    heading("Class", "Sample", "Paper CPO", "Paper CPO-ACO", *(f"`{text}`" for text in columns))
    for name, paper_cpo, paper_aco, sample in CPO_CLASSES:
        instances = [(file, int(index or 1)) for file, _, index in (word.partition("#") for word in sample.split())]
        cells = []
        for text in columns:
            if "relaxation" in text and not sample.startswith("mkp"):
                cells.append("")
                continue
            results = bench.solve_all((public(file), f"{text} --index {index} --time-limit {bench.pick(0.3, 10)}") for file, index in instances)
            gaps = [gap(result, best_known(*instance)) for result, instance in zip(results, instances)]
            cells.append("none" if None in gaps else f"{mean(gaps):.2f}")
        shown = ", ".join(f"#{index}" if file.startswith("mkp") else Path(file).stem for file, index in instances)
        row(name, shown, f"{paper_cpo:.2f}", f"{paper_aco:.2f}", *cells)


def partitioning(bench: Bench) -> None:
    # The paper's costs for AS+FC and ACS+FC.
    paper = {"06": (8160, 8038), "08": (35894, 36682), "09": (70222, 69332), "10": (None, None), "12": (14466, 14252),
             "15": (67743, 67743), "19": (11060, 11858), "23": (13932, 12880), "26": (6880, 6880), "32": (14877, 14877),
             "34": (10713, 10797), "39": (11322, 10545), "41": (11307, 11307)}
    columns = {"spp-as-fc": 5, "spp-acs-fc": 5, "spp-as-fc alpha=0": 2, "spp-acs-fc alpha=0": 2, "spp-as": 1, "spp-acs": 1}
    heading("Mean gap, %", "Paper AS+FC", "Paper ACS+FC", *(f"`{text}`" for text in columns))
    table: list[list[Optional[float]]] = []
    longest = dict.fromkeys(columns, 0.0)
    for number, costs in paper.items():
        file = f"spp/sppnw{number}.txt"
        table.append([gap({"objective": cost}, best_known(file)) for cost in costs])
        for text, repeats in columns.items():
            results = bench.solve_all((public(file), f"{text} {seed}") for seed in seeds(bench.pick(1, repeats)))
            gaps = [gap(result, best_known(file)) for result in results]
            table[-1].append(None if None in gaps else mean(gaps))
            longest[text] = max(longest[text], *(result["seconds"] for result in results))
        row(f"sppnw{number}", *("none" if cell is None else f"{cell:.2f}" for cell in table[-1]))
    solved = [[cell for cell in column if cell is not None] for column in zip(*table)]
    row("Mean where feasible", *(f"{mean(column):.2f}" if column else "none" for column in solved))
    row("Longest run, s", "", "", *(f"{seconds:.1f}" for seconds in longest.values()))
