"""Invented records over every standard and route: the examples, refilled from a seed."""

import json
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from random import Random
from typing import Any

import yaml

ROOT = Path(__file__).parent.parent
Data = dict[str, Any]
PRODUCTS_PER_PRODUCER = 8
FAILING_ROWS, MISSING_ROWS = 0.008, 0.008
EMISSIONS = {"CO2": 600, "CH4": 1, "N2O": 0.02, "SO2": 0.3, "NOx": 0.5, "CO": 9, "COD": 0.03}


def records(count: int, seed: int = 1) -> Iterator[tuple[str, Data]]:
    command = [sys.executable, "-m", "greensheet", "check", "--format", "json"]
    results = json.loads(subprocess.run(command, cwd=ROOT, capture_output=True).stdout)["products"]
    paths = [ROOT / "content/products" / f"{result['id']}.yaml" for result in results]
    examples = [yaml.load(path.read_bytes(), yaml.BaseLoader) for path in paths]
    random = Random(seed)
    for number in range(count):
        at = number % len(results)
        producer = random.randrange(count // PRODUCTS_PER_PRODUCER + 1)
        yield f"p{number:05}", _record(examples[at], results[at], number, producer, random)


def write_catalogue(folder: Path, count: int, seed: int = 1) -> None:
    for kind in ("standards", "datasets"):
        shutil.copytree(ROOT / "content" / kind, folder / "content" / kind)
    (folder / "content/products").mkdir()
    (folder / "docs").mkdir()
    (folder / "mkdocs.yml").write_text(
        "site_name: Benchmark\nsite_url: https://example.org/\n"
        "theme: {name: material}\nplugins: [greensheet]\n"
    )
    for name, record in records(count, seed):
        (folder / "content/products" / f"{name}.yaml").write_bytes(dumped(record))


class Dumper(getattr(yaml, "CSafeDumper", yaml.SafeDumper)):
    def ignore_aliases(self, data: object) -> bool:
        return True


def dumped(data: Data) -> bytes:
    options = {"allow_unicode": True, "sort_keys": False, "width": 1000, "default_flow_style": None}
    return yaml.dump(data, Dumper=Dumper, **options).encode()


def _record(example: Data, result: Data, number: int, producer: int, random: Random) -> Data:
    year = random.randint(2022, 2025)
    thickness = random.randint(3, 60) / 10
    indicators = {
        key: _entry(example["indicators"].get(key, {}), row, random)
        for key, row in result["indicators"].items()
        if row["status"] != "not_applicable" and random.random() > MISSING_ROWS
    }
    date = f"{year + 1}-{random.randint(1, 12):02}-{random.randint(1, 28):02}"
    return {
        "format": 1,
        "standard": example["standard"],
        "example": True,
        "name": {code: f"{name} {thickness} mm" for code, name in example["name"].items()},
        "model": f"{example['model']}-{number}",
        "producer": {"name": {"en": f"Example Mill {producer}", "zh": f"示例钢厂 {producer}"}},
        "year": year,
        "facts": example["facts"],
        "requirements": {
            key: {"met": True, "evidence": f"Audit {year}-{random.randrange(1000)}"}
            for key, row in result["requirements"].items()
            if row["status"] != "not_applicable"
        },
        "indicators": indicators,
        "lca": {
            "report": {"number": f"LCA-{number}", "date": date},
            "inventory": list(_inventory(random)),
            "improvements": [{"en": "Recover more waste heat.", "zh": "提高余热回收量。"}],
        },
    }


def _entry(given: Data, row: Data, random: Random) -> Data:
    evidence = {"evidence": f"Test report {random.randrange(10_000)}"}
    if row["limit"] is None:
        return {"met": True} | evidence
    if "inputs" in given and random.random() < 0.5:
        return {"inputs": given["inputs"]} | evidence
    figure = {"value": _figure(row, random)}
    if random.random() < 0.15:
        figure = {"samples": [_figure(row, random) for _ in range(3)]}
    base = {"base": {"value": _figure(row, random)}} if random.random() < 0.5 else {}
    return figure | base | evidence


def _figure(row: Data, random: Random) -> float:
    low, high = row["min"], row["max"]
    limit, inwards = (high, -1) if low is None else (low, 1)
    if row["unit"] == "grade":
        return int(limit)
    room = abs(limit) if None in (low, high) else high - low
    room = min(room, 100 - limit) if row["unit"] == "%" else room
    depth = -0.05 if random.random() < FAILING_ROWS else random.uniform(0.03, 0.5)
    return float(f"{limit + inwards * depth * room:.3g}")


def _inventory(random: Random) -> Iterator[Data]:
    def about(typical: float) -> float:
        return float(f"{typical * random.uniform(0.5, 1.5):.3g}")

    yield {"stage": "raw_materials", "uses": {"en": "Scrap", "zh": "废钢"}, "amount": about(700)}
    power = {"uses": "electricity", "amount": f"{about(450)} kWh", "dataset": "grid-cn-2024"}
    yield {"stage": "production"} | power
    yield {"stage": "production", "uses": "natural_gas", "amount": f"{about(30)} m3"}
    for stage in ("raw_materials", "production"):
        for substance, typical in EMISSIONS.items():
            if random.random() < 0.8:
                yield {"stage": stage, "emits": substance, "amount": about(typical)}
