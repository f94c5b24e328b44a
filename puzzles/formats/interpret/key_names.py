"""What the name of a key, a column or a heading says about the value under it."""

import re
from functools import lru_cache

from puzzles.formats.assembly.entries import Role

# The first role that has one of a name's words wins, so that “puzzle_solution” is a solution.
_ROLES: dict[Role, str] = {
    "solution": "solution solutions soln sol answer answers solved completed lösung lösungen solución soluzione",
    "regions": "region regions regionmap boxes blocks areas shapes layout nonets zones jigsaw groups",
    "progress": "state current progress saved user player entries working",
    "puzzle": "puzzle puzzles quiz quizzes question questions mission givens given clues problem problems initial "
    "start unsolved original task",
}
_HOLDERS = {"puzzle", "quiz", "quizzes", "question", "mission", "grid", "board", "sudoku"}
_TITLES = {"name", "title"}
_KINDS = {"variant", "variants", "type", "kind", "mode", "category", "tags"}
_RULES = {"variant", "variants", "rule", "rules", "ruleset", "constraint", "constraints"}
_HARMLESS = (
    "difficulty rating ratings level score stats statistics meta metadata time times date created updated id ids "
    "author source copyright tags techniques strategies steps hints history moves undo dimensions size version"
)


@lru_cache(maxsize=1024)
def words_of(name: str) -> frozenset[str]:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name[:200])
    return frozenset(re.findall(r"[^\W\d_]+", spaced.lower()))


@lru_cache(maxsize=1024)
def role_of(name: str) -> Role:
    return next((role for role, words in _ROLES.items() if not words_of(name).isdisjoint(words.split())), "")


def must_hold_a_puzzle(name: str) -> bool:
    return name.strip().lower() in _HOLDERS


def is_title(name: str) -> bool:
    return name.strip().lower() in _TITLES


def may_name_a_variant(name: str) -> bool:
    return not words_of(name).isdisjoint(_KINDS)


def must_name_rules(name: str) -> bool:
    return not words_of(name).isdisjoint(_RULES)


def is_harmless(name: str) -> bool:
    return not words_of(name).isdisjoint(_HARMLESS.split())
