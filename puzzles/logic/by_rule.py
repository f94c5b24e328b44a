"""What a variant's cages, lines and dots rule out, each looked at by itself."""

from collections.abc import Iterator
from dataclasses import replace

from puzzles.logic.fillings import Fillings, fillings
from puzzles.logic.position import Position
from puzzles.logic.step import Candidate, Step, digit_in
from puzzles.logic.words import capitalized, listed
from puzzles.rules.arithmetic import Arithmetic
from puzzles.rules.base import Condition, Demand
from puzzles.rules.cage import Cage


def rule_steps(position: Position) -> Iterator[Step]:
    """Yield the steps in which one rule removes the candidates that it cannot hold."""
    for demand in _unfinished(position):
        if found := fillings(position, demand.condition):
            if ways := _ways(position, demand, found):
                reason = f"{capitalized(demand.name)} can only be made as {ways}. So"
            elif len(demand.condition.cells) == 1 and isinstance(demand.rule, Cage | Arithmetic):
                reason = f"{capitalized(demand.name)} has just one cell, so"
            else:
                reason = f"{demand.rule.meaning} So, by {demand.name},"
            yield from narrowing(position, demand.condition, found, f"Look at {demand.name}.", reason)


def needed_digits(position: Position) -> Iterator[Step]:
    """Find locked candidates, with a rule in place of the house."""
    words = position.words
    for demand in _unfinished(position):
        cells = frozenset(demand.condition.cells)
        found = fillings(position, demand.condition)
        if found is None:
            continue
        for digit in sorted(found.needed - {position.values[cell] for cell in cells}):
            spots = cells & position.places[digit]
            if eliminations := digit_in(digit, position.seeing_all(digit, spots)):
                ways = _ways(position, demand, found)
                yield Step(
                    look=f"Look at the digits that {demand.name} cannot do without.",
                    area=cells,
                    text=f"Every way to fill {demand.name}{f' ({ways})' if ways else ''} puts {words.digit(digit)} "
                    f"in {words.cells(spots, 'or')}. So {words.cannot_be(eliminations)}.",
                    eliminations=eliminations,
                    cells=cells,
                    keys=digit_in(digit, spots),
                )


def confined_digits(position: Position) -> Iterator[Step]:
    """Find digits whose spots in a house all lie in a rule's cells. Only the fillings with such a digit remain."""
    words = position.words
    for demand in _unfinished(position):
        cells = frozenset(demand.condition.cells)
        houses = dict.fromkeys(house for cell in position.empty(cells) for house in position.layout.houses_of[cell])
        for house in houses:
            spots_of = {digit: position.spots(house, digit) for digit in position.layout.digits}
            wanted = frozenset(digit for digit, spots in spots_of.items() if spots and spots <= cells)
            if wanted and not house.cells <= cells and (found := fillings(position, demand.condition, wanted)):
                reason = f"In {house.name}, {words.digits(wanted)} can only be in {demand.name}"
                if ways := _ways(position, demand, found):
                    reason += f", which is then {ways}"
                look = f"Look at {house.name} and {demand.name}."
                for step in narrowing(position, demand.condition, found, look, f"{reason}. So"):
                    yield replace(step, area=cells | house.cells, keys=position.among(cells & house.cells, wanted))


def narrowing(position: Position, condition: Condition, found: Fillings, look: str, reason: str) -> Iterator[Step]:
    """Yield the step that keeps only what these fillings use, if that removes anything. `reason` begins its text."""
    left: dict[int, frozenset[int]] = {}
    for cell, usable in zip(condition.cells, found.usable, strict=True):
        if position.candidates[cell].difference(usable):
            left[cell] = left.get(cell, position.candidates[cell]).intersection(usable)
    if not left or not all(left.values()):
        return
    cells = frozenset(condition.cells)
    eliminations = tuple(each for each in position.among(left) if each.digit not in left[each.cell])
    if len(eliminations) < sum(map(len, left.values())):
        outcome = position.words.cannot_be(eliminations)
    else:
        outcome = position.words.clauses(dict(sorted(left.items())), "can only be")
    step = Step(look=look, area=cells, text=f"{reason} {outcome}.", cells=cells)
    if all(len(digits) == 1 for digits in left.values()):
        outcome = position.words.clauses(dict(sorted(left.items())), "must be")
        placements = tuple(Candidate(cell, min(digits)) for cell, digits in sorted(left.items()))
        yield replace(step, text=f"{reason} {outcome}.", placements=placements)
    else:
        yield replace(step, eliminations=eliminations)


def _unfinished(position: Position) -> list[Demand]:
    """Return the demands that have empty cells. Those with the fewest come first, as they are the easiest."""
    counted = [(len(position.empty(demand.condition.cells)), demand) for demand in position.layout.demands]
    return [demand for count, demand in sorted(counted, key=lambda pair: pair[0]) if count]


def _ways(position: Position, demand: Demand, found: Fillings) -> str:
    """List a cage's combinations, as in “1+6 or 2+5”. The text is empty for other rules, or if there are many."""
    if len(demand.rule.cells) < 2 or not found.combinations or not isinstance(demand.rule, Cage | Arithmetic):
        return ""
    sign = demand.rule.operator if isinstance(demand.rule, Arithmetic) else "+"
    if not sign:
        return listed(("{" + ", ".join(map(str, digits)) + "}" for digits in found.combinations), "or")
    largest_first = sign in "−÷"
    return listed((sign.join(map(str, sorted(digits, reverse=largest_first))) for digits in found.combinations), "or")
