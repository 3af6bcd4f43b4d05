"""How smooth and how large the real window is, on a virtual display of 1920 by 1080."""
import json
import os
import subprocess
import time
from contextlib import contextmanager
from pathlib import Path
from statistics import median, quantiles
from typing import Iterable, Iterator

from harness import BINARIES, Bench, Result, heading, public, row, solve

ENDLESS = ["--run", "--pace", "max", "--max-cycles", "1e12", "--size", "1920x1080"]


@contextmanager
def display(bench: Bench) -> Iterator[dict[str, str]]:
    """Like a real one, it does not start afresh whenever its last program ends."""
    with subprocess.Popen(["Xvfb", "-displayfd", "1", "-screen", "0", "1920x1080x24", "-nolisten", "tcp", "-noreset"],
                          stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            assert server.stdout is not None
            own = {name: str(bench.scratch) for name in ("XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR")}
            yield {**os.environ, **own, "DISPLAY": ":" + server.stdout.readline().strip(), "QT_QPA_PLATFORM": "xcb"}
        finally:
            server.terminate()


def start(bench: Bench, environment: dict[str, str], path: Path, variants: str, seconds: float) -> "subprocess.Popen[bytes]":
    lanes = [part for word in variants.split() for part in ([word] if word.startswith("--") else ["--variant", word])]
    return subprocess.Popen([str(BINARIES / "antscope"), str(path), *lanes, *ENDLESS, "--quit-after", str(seconds),
                             "--stats", str(bench.scratch / "stats.json")], env=environment)


def watch(bench: Bench, environment: dict[str, str], path: Path, variants: str, seconds: float) -> Result:
    if start(bench, environment, path, variants, seconds).wait() != 0:
        raise RuntimeError(f"the window failed on {path}")
    return json.loads((bench.scratch / "stats.json").read_text())


def unsolvable(bench: Bench) -> Path:
    """Model A without a planted solution: with one, the run is over before there is anything to measure."""
    return bench.model_a(0.27, planted=False)


def frames(bench: Bench) -> None:
    def cases() -> Iterator[tuple[str, Path, str]]:
        for variants in ("as", "as-dpl", "as fas as-dpl ads"):
            yield "Model A", unsolvable(bench), variants
        # The settings keep most of these from being solved at once.
        for name, variant in [("col/DSJC500.5.col", "as --colours=48"), ("col/DSJC500.5.col", "cas --colours=48"),
                              ("fap/celar/scen11", "as --set=local_search=off"), ("fap/celar/scen11", "ads"),
                              ("spp/sppnw01.txt", "spp-acs-fc"), ("spp/sppnw01.txt", "cpo-aco"), ("mis/frb59-26-1.mis", "cpo-aco")]:
            yield Path(name).stem, public(name), variant

    frame_table(bench, cases())


def frame_table(bench: Bench, cases: Iterable[tuple[str, Path, str]]) -> None:
    heading("Instance", "Lanes", "Frames", "`frame_ms_p95`", "`longest_stall_ms`", "Its worst")
    with display(bench) as environment:
        for label, path, variants in cases:
            runs = [watch(bench, environment, path, variants, bench.pick(3, 4)) for _ in range(bench.pick(1, 3))]
            stalls = [stats["longest_stall_ms"] for stats in runs]
            row(label, f"`{variants}`", *(median(stats[field] for stats in runs) for field in ("frames", "frame_ms_p95")),
                f"{median(stalls):.0f}", f"{max(stalls):.0f}")


def cost_of_watching(bench: Bench) -> None:
    path, seconds = unsolvable(bench), bench.pick(2, 5)
    heading("Model A", "Command line, ants a second", "Window", "Cost", "Its quartiles")
    with display(bench) as environment:
        for variant in ("as", "as-dpl"):
            alone, watched = [], []
            for _ in range(bench.pick(3, 25)):
                shown = watch(bench, environment, path, variant, seconds)["runs"][0]
                watched.append(shown["ants"] / shown["wall_seconds"])
                same = solve(path, f"{variant} --max-cycles {shown['cycles']}")
                alone.append(same["ants"] / same["seconds"])
            lower, middle, upper = quantiles(100 * (1 - window / command) for window, command in zip(watched, alone))
            row(f"`{variant}`", f"{median(alone):,.0f}", f"{median(watched):,.0f}", f"{middle:.1f}%", f"{lower:.0f} to {upper:.0f}%")


def memory(bench: Bench) -> None:
    moments = bench.pick([5, 10, 20], [60, 300, 600, 900, 1200, 1500, 1800])
    heading("`as fas as-dpl ads` on model A, flat out", *(f"{moment} s" for moment in moments))
    with display(bench) as environment, start(bench, environment, unsolvable(bench), "as fas as-dpl ads", moments[-1] + 2) as process:
        began, sizes = time.monotonic(), []
        for moment in moments:
            time.sleep(began + moment - time.monotonic())
            sizes.append(int(Path(f"/proc/{process.pid}/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 2**20)
    row("Resident MB", *(f"{size:.1f}" for size in sizes))
    stats = json.loads((bench.scratch / "stats.json").read_text())
    print(f"\nThe slowest lane made {min(run['cycles'] for run in stats['runs']):,} cycles. The longest stall was {stats['longest_stall_ms']:.0f} ms.")


def rewind(bench: Bench) -> None:
    heading("Model A 0.25, not planted", "Cycles", "Median jump, ms", "Longest jump, ms", "Growth of peak memory, MB")
    with display(bench) as environment:
        for variant, lanes, cycles in [("as-dpl", 1, 10_000), ("as", 4, bench.pick(1000, 5000))]:
            command = [BINARIES / "antscope-rewind", bench.model_a(0.25, planted=False), variant, str(lanes), str(cycles)]
            reached, middle, longest, growth = subprocess.run(command, env=environment, check=True, stdout=subprocess.PIPE, text=True).stdout.split()
            row(f"`{variant}`" + (f", {lanes} lanes" if lanes > 1 else ""), f"{int(reached):,}", middle, longest, f"{float(growth):.0f}")


def start_page(bench: Bench) -> None:
    """From launch until the program has painted its start page, saved a picture of it, and ended."""
    seconds = []
    with display(bench) as environment:
        for _ in range(5):
            began = time.monotonic()
            subprocess.run([BINARIES / "antscope", "--size", "1366x768", "--quit-after", "0.01", "--screenshot", bench.scratch / "start.png"],
                           env=environment, check=True)
            seconds.append(time.monotonic() - began)
    heading("Start page", "Median s", "Longest s")
    row("Launch, paint and quit", f"{median(seconds):.2f}", f"{max(seconds):.2f}")
