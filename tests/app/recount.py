"""Runs every variant that applies on every public instance, briefly, and has an independent script recount each result.

    recount.py VERIFY.py [SECONDS [PATTERN]...]

VERIFY.py is imported, and offers load(path, kind, index, colours), fault(problem, result) and Unsupported.
Instances are looked for under ANTSCOPE_BENCHMARKS.
"""
import importlib.util
import json
import os
import subprocess
import sys
from collections import Counter
from pathlib import Path

BINARIES = Path(os.environ.get("ANTSCOPE_BIN", Path(__file__).resolve().parents[2] / "build" / "bin"))
PATTERNS = ["xcsp2/**/*", "maxcsp/*", "col/*", "fap/geom/*", "fap/**/[cC][tT][rR]*", "mkp/*", "qap/**/*.dat", "qap/**/*.qap", "mis/*", "clique/*", "spp/*",
            "jobshop/*", "scp/*", "kp/*", "cars/pb*", "wcsp/*"]


def cli(*arguments: object) -> "subprocess.CompletedProcess[str]":
    return subprocess.run([str(BINARIES / "antscope-cli"), *map(str, arguments), "--json"], capture_output=True, text=True)


def main() -> int:
    spec = importlib.util.spec_from_file_location("verify", sys.argv[1])
    assert spec is not None and spec.loader is not None
    verify = sys.modules["verify"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(verify)
    seconds = sys.argv[2] if len(sys.argv) > 2 else "0.2"
    folder = Path(os.environ["ANTSCOPE_BENCHMARKS"])
    variants = [variant["id"] for variant in json.loads(cli("variants").stdout)]

    tally: Counter[str] = Counter()
    for path in sorted(path for pattern in sys.argv[3:] or PATTERNS for path in folder.glob(pattern) if path.is_file()):
        described = cli("info", path)
        if described.returncode != 0:
            print(described.stderr, end="")
            tally["WRONG"] += 1
            continue
        info = json.loads(described.stdout)
        try:
            problem = verify.load(path, info["kind"], info["instances"], info["colours"] or 0)
        except verify.Unsupported:
            problem = None
        for variant in variants:
            done = cli("solve", path, "--index", info["instances"], "--variant", variant, "--time-limit", seconds, "--max-cycles", 3)
            if done.returncode == 2 and "cannot run on" in done.stderr:
                continue
            result = json.loads(done.stdout) if done.returncode == 0 else None
            try:
                fault = done.stderr or "it crashed" if result is None else problem and verify.fault(problem, result)
            except ValueError as error:  # The script parses some expressions only when it evaluates them.
                print(f"{path.name}: the script cannot evaluate it: {error}")
                fault = problem = None
            if fault:
                print(f"{path.name}, {variant}: {fault}", flush=True)
            tally["WRONG" if fault else "not readable by the script" if not problem else "agreed" if result["assignment"] else "no assignment in time"] += 1
    print(dict(tally))
    return 1 if tally["WRONG"] or not tally["agreed"] else 0


if __name__ == "__main__":
    sys.exit(main())
