"""What `greensheet check --format json` prints."""

from collections.abc import Iterable

from greensheet.api.values import FORMAT, Json
from greensheet.model.problem import Problem
from greensheet.wording.language import Language


def check_json(products: Iterable[Json], problems: Iterable[Problem], language: Language) -> Json:
    return {
        "format": FORMAT,
        "products": list(products),
        "problems": [
            {
                "file": problem.file,
                "line": problem.place.line,
                "column": problem.place.column,
                "sheet": problem.place.sheet,
                "cell": problem.place.cell,
                "severity": problem.severity.value,
                "code": problem.code,
                "message": language.say(problem.message),
            }
            for problem in problems
        ],
    }
