#!/usr/bin/env python3
"""Run folders of cases through the command line: `run_cases.py [--beyond CASES] FOLDER...` from the project's root.

Each folder holds input files and expected.json; docs/development.md explains its keys. With --beyond, a case
that also lies under CASES is left out. The command is package.json's bin.peerstab, or $PEERSTAB.
Prints each failing case, then "N passed, N failed"; exits 1 on a failure.
"""

import argparse
import json
import os
import re
import shlex
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

import recheck

EXIT_CODES = {"a-stable": 0, "a-stable-within-rounding": 0, "not-a-stable": 1, "undecided": 3}


def command():
    if "PEERSTAB" in os.environ:
        return shlex.split(os.environ["PEERSTAB"])
    return ["node", json.loads(Path("package.json").read_text())["bin"]["peerstab"]]


def run(*arguments, text=None, seconds=120):
    return subprocess.run(command() + [str(x) for x in arguments], input=text, capture_output=True,
                          encoding="utf-8", errors="replace", timeout=seconds)


def refusal_faults(result, expected):
    error = json.loads(result.stdout).get("error")
    if result.returncode != 2 or not error:
        return [f"not refused (exit {result.returncode})"]
    found = []
    if "line" in expected and error.get("line") != expected["line"]:
        found.append(f"error on line {error.get('line')}, expected {expected['line']}")
    if not any(word in error["message"].lower() for word in expected["refused"]):
        found.append(f"the message {error['message']!r} has none of {expected['refused']}")
    return found


def report_faults(result, expected):
    report = json.loads(result.stdout)
    if "error" in report:
        return [] if expected.get("orRefused") and result.returncode == 2 else [f"refused: {report['error']['message']}"]
    typed = report["typed"]
    final = report.get("restored") or typed
    certificate = final.get("certificate") or {}
    actual = {
        "verdict": report["verdict"],
        "typedAStable": typed["aStable"],
        "restoredAStable": (report.get("restored") or {}).get("aStable"),
        "weightsAccepted": (typed.get("weights") or {}).get("accepted"),
        "rank": certificate.get("rank"),
        "depth": certificate.get("depth"),
        "certified": bool(certificate),
        "anyCertificate": bool(certificate or final.get("restrictedCertificate")),
        "order": final.get("order"),
        "classicalOrder": final.get("classicalOrder"),
        "zeroStable": final.get("zeroStable"),
        "lStable": final.get("lStable"),
    }
    found = recheck.faults(report)
    found += [f"{key} is {actual[key]}, expected {expected[key]}"
              for key in actual if key in expected and actual[key] != expected[key]]
    if report["verdict"] not in expected.get("verdictIn", EXIT_CODES):
        found.append(f"verdict is {report['verdict']}, expected one of {expected['verdictIn']}")
    if result.returncode != EXIT_CODES[report["verdict"]]:
        found.append(f"exit code {result.returncode}")
    if "method" in expected and recheck.coefficients(typed["method"]) != recheck.coefficients(expected["method"]):
        found.append("G, B or A was misread")
    if "maxDistance" in expected and Fraction(final.get("distance", "1")) > Fraction(expected["maxDistance"]):
        found.append(f"no restoration within {expected['maxDistance']}")
    if "angle" in expected:
        lower, upper = (Fraction(final["angle"][end]) for end in ("lower", "upper"))
        slack = Fraction(1, 10**5)
        if upper - lower > Fraction(1, 1000) or not lower - slack <= Fraction(expected["angle"]) <= upper + slack:
            found.append(f"angle in [{float(lower)}, {float(upper)}], expected {expected['angle']}")
    if "flags" in expected:
        wanted, flags = set(expected["flags"]), set(report["flags"])
        if not wanted <= flags or (flags and not wanted):
            found.append(f"flags are {sorted(flags)}, expected {sorted(wanted)}")
    if "typo" in expected:
        found += typo_faults(report["typos"], expected["typo"])
    if "stepRatios" in expected:
        found += step_ratio_faults(final["stepRatios"], *map(Fraction, expected["stepRatios"]))
    return found


def typo_faults(typos, expected):
    first = typos[0] if typos else {}
    if [first.get(key) for key in ("name", "entry")] != [expected["name"], expected["entry"]]:
        return [f"the first typo is {first}, expected {expected}"]
    if abs(Fraction(first["suggestion"]) - Fraction(expected["value"])) > Fraction(expected.get("within", 0)):
        return [f"the suggestion is {first['suggestion']}, expected {expected['value']}"]
    return []


def step_ratio_faults(ratios, known_stable, known_unstable):
    """Both bounds agree with the known ones, and come within 2% of them."""
    proven, refuted = Fraction(ratios["proven"]), Fraction(ratios["refuted"])
    if known_stable * Fraction(98, 100) <= proven <= known_unstable and known_stable <= refuted <= known_unstable * Fraction(102, 100):
        return []
    return [f"step ratios proven to {float(proven)} and refuted from {float(refuted)}, "
            f"expected about {float(known_stable)} and {float(known_unstable)}"]


def range_faults(path, expected):
    name, low, high = expected["range"]
    pieces = json.loads(run("range", path, "--json", "--parameter", name, f"--from={low}", f"--to={high}").stdout)["pieces"]
    width, at, stable = Fraction(1, 10**8), Fraction(low), []
    for piece in pieces:
        start, end = Fraction(piece["from"]), Fraction(piece["to"])
        if start != at or end < start or (piece["verdict"] == "undecided" and end - start > width):
            return [f"a gap, an overlap or a wide undecided piece at {float(at)}"]
        at = end
        if piece["verdict"] == "a-stable" and stable and start - stable[-1] <= width:
            stable[-1] = end
        elif piece["verdict"] == "a-stable":
            stable += [start, end]
    ends = [Fraction(x) for interval in expected["stable"] for x in interval]
    if at == Fraction(high) and len(ends) == len(stable) and all(abs(x - y) <= 2 * width for x, y in zip(ends, stable)):
        return []
    return [f"A-stable between {[float(x) for x in stable]}, expected {expected['stable']}"]


def catalogue_faults(path, expected):
    reports = [json.loads(line) for line in run("check", path, "--all", "--json", "--no-search").stdout.splitlines()]
    judged = [report for report in reports if "typed" in report]
    found = [fault for report in judged for fault in recheck.faults(report)]
    if len(judged) != len(expected["methods"]):
        found.append(f"{len(judged)} methods were judged, expected {len(expected['methods'])}")
    for report, (word, verdict) in zip(judged, expected["methods"]):
        if word.lower() not in report["name"].lower() or report["verdict"] != verdict:
            found.append(f"{report['name']} is {report['verdict']}, expected {word}: {verdict}")
    return found


def script_faults(path, options):
    python = next(p for p in (sys.executable, "/usr/bin/python3")
                  if subprocess.run([p, "-c", "import sympy"], capture_output=True).returncode == 0)
    script = run("export", "sympy", path, *options).stdout
    result = subprocess.run([python, "-"], input=script, capture_output=True, text=True, timeout=120)
    last = (result.stdout.splitlines() or ["nothing"])[-1]
    return [] if result.returncode == 0 and last.startswith("CONFIRMED") else [f"the SymPy script says {last[:80]}"]


def case_faults(path, expected):
    options = ["--angle"] * ("angle" in expected) + ["--step-ratios"] * ("stepRatios" in expected)
    try:
        if "range" in expected:
            return range_faults(path, expected)
        if "methods" in expected:
            return catalogue_faults(path, expected)
        result = run("check", path, "--json", *options)
        found = (refusal_faults if "refused" in expected else report_faults)(result, expected)
        if "firstLine" in expected and not re.search(expected["firstLine"], run("check", path, "--brief", *options).stdout):
            found.append(f"the first line does not match {expected['firstLine']}")
        return found + (script_faults(path, options) if expected.get("script") else [])
    except (subprocess.TimeoutExpired, OSError, ValueError, KeyError, TypeError, StopIteration) as error:
        return [f"no usable report: {type(error).__name__}: {str(error)[:120]}"]


def main(folders, beyond):
    passed = failed = 0
    for folder in map(Path, folders):
        for name, expected in json.loads((folder / "expected.json").read_text()).items():
            if beyond and (beyond / folder.name / name).exists():
                continue
            found = case_faults(folder / name, expected)
            if found:
                print(f"{folder.name}/{name}: {'; '.join(found)}")
            passed, failed = passed + (not found), failed + bool(found)
    print(f"{passed} passed, {failed} failed")
    return 1 if failed or not passed else 0


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--beyond", type=Path)
    parser.add_argument("folders", nargs="+")
    sys.exit(main(**vars(parser.parse_args())))
