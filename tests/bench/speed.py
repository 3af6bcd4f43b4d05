"""How fast the solvers are. Each figure is a ratio within one run of the benchmark, on an otherwise idle machine."""
import json
import os
import subprocess
import time
from statistics import median

from harness import BINARIES, Bench, ants_per_second, heading, options, row, run, solve


def ant_speed(bench: Bench) -> None:
    instances = [bench.model_a(0.25, seed) for seed in range(1, bench.pick(2, 5) + 1)]
    textbook = median(float(run("antscope-textbook", path, bench.pick(1, 3))) for path in instances)
    heading("Solver on model A 0.25", "Ants a second", "Times the textbook")
    row("Textbook Ant Solver", f"{textbook:,.0f}", 1)
    for label, text, vectors in [("`as`", "as", ""), ("`as` without pre-processing", "as preprocess=false", ""),
                                 ("`as` without AVX2", "as", "baseline"), ("`fas`", "fas", "")]:
        os.environ["ANTSCOPE_VECTORS"] = vectors
        results = [solve(path, f"{text} --seed {seed} --time-limit 1") for path in instances for seed in (1, 2)]
        speed = sum(result["ants"] for result in results) / sum(result["seconds"] for result in results)
        row(label, f"{speed:,.0f}", f"{speed / textbook:.1f}")
    del os.environ["ANTSCOPE_VECTORS"]


def threads(bench: Bench) -> None:
    path = bench.model_a(0.25, variables=300, density=0.05)
    heading("`fas` on model A (300, 8, 0.05, 0.25)", "Ants a second", "Times one thread", "Same result")
    results = {count: [solve(path, f"fas --max-cycles {bench.pick(60, 200)} --threads {count}") for _ in range(3)] for count in (1, 2)}
    speeds = {count: median(map(ants_per_second, runs)) for count, runs in results.items()}
    for count, runs in results.items():
        same = all(result[field] == results[1][0][field] for result in runs for field in ("assignment", "checks"))
        row(f"`--threads {count}`", f"{speeds[count]:,.0f}", f"{speeds[count] / speeds[1]:.2f}", "yes" if same else "NO")


def scaling(bench: Bench) -> None:
    heading("`as-static`, 8 values, degree 14", "Microseconds an ant", "Times the row above", "Peak MB", "Times the row above")
    before = None
    for variables in (100, 1000, 10_000):
        path = bench.model_a(0.25, variables=variables, density=13.86 / (variables - 1), planted=False)
        command = ["/usr/bin/time", "-f", "%M", str(BINARIES / "antscope-cli"), "solve", str(path), "--json",
                   *options(f"as-static --time-limit {bench.pick(1, 4)}")]
        done = subprocess.run(command, check=True, capture_output=True, text=True)
        now = (1e6 / ants_per_second(json.loads(done.stdout)), int(done.stderr) / 1024)
        ratios = [f"{new / old:.1f}" for new, old in zip(now, before)] if before else ["", ""]
        row(f"{variables:,} variables", f"{now[0]:,.0f}", ratios[0], f"{now[1]:.0f}", ratios[1])
        before = now


def jobs(bench: Bench) -> None:
    plan = bench.scratch / "plan.json"
    plan.write_text(json.dumps({"instances": [str(bench.model_a(0.27, planted=False))], "variants": ["as", "as-gpl"],
                                "seeds": bench.pick(4, 12), "max_cycles": 500}))
    heading("`experiment`", "Seconds", "Times one job")
    seconds = {}
    for count in (1, 2):
        start = time.monotonic()
        run("antscope-cli", "experiment", plan, "--out", bench.scratch / f"jobs-{count}", "--jobs", count)
        seconds[count] = time.monotonic() - start
        row(f"`--jobs {count}`", f"{seconds[count]:.1f}", f"{seconds[1] / seconds[count]:.2f}")
