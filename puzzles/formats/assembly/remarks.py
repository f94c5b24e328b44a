"""The account of the words beside a puzzle. They pass in silence only if something shows that they are harmless.

No list of wordings can hold every rule in every language. But a puzzle that lacks one of its rules nearly always has
several solutions, so that settles the doubtful cases.
"""

import re
from dataclasses import replace
from enum import IntEnum
from functools import lru_cache

from puzzles.boards.grid import Grid
from puzzles.boards.sudoku import Sudoku
from puzzles.errors import InputError, printable, quoted
from puzzles.formats.assembly.entries import Entry, Remark
from puzzles.formats.assembly.rule_names import LONGEST_REMARK, missing_rules, take_names
from puzzles.formats.syntax.text import is_comment


class Weight(IntEnum):
    """How likely some words are to state a rule that was not read."""

    NONE = 0  # Every word is known to be harmless.
    LIGHT = 1  # A name, or English that does not speak of the grid.
    DOUBTFUL = 2  # They speak of the grid, or are a sentence in another language.
    RULE = 3  # They name cells, or demand something of digits.


_HARMLESS_WORDS = (
    # The usual rules.
    "a all an and any appear be between block box boxes can cannot cell column complete contain digit each empty enter "
    "every exactly fill filled from grid has have in into may must no not number of once one only or place put region "
    "repeat repeated repeating row same so square such that the through to twice unique value with within without "
    # Small talk.
    "about again also am apply are as at but by could did do does for get got here how if is it just me my on our "
    "please there these they this true very was we what when which will would yes you your "
    # Labels.
    "answer author classic clue col daily date difficulty dot easy example expert fun given good hard level luck "
    "medium normal page problem puzzle rating rule solution solve source standard state sudoku thank title today "
    "usual week monday tuesday wednesday thursday friday saturday sunday"
)
_HARMLESS = {word + ending for word in _HARMLESS_WORDS.split() for ending in ("", "s")}
_ALSO_FOREIGN = {"a", "an", "in", "no", "so", "sudoku"}
# A script without spaces has about one word in two characters.
_WORD = re.compile(r"[\u0e00-\u0eff\u3040-\u9fff]{1,2}|[^\W\d_]++(?:['’]\w+)?")
_CODE = re.compile(r"\w[(\[]|[{}]|[=!]=|^\s*[\w.]{2,} [-+]?= |^\s*(?:import|return|for \w+(?:, \w+)* in) ")
_LINK = re.compile(r"\S*(?:://|@)\S*+")
_CELL = re.compile(r"\b[^\W\d]\d\d?[^\W\d]\d\d?\b|(?<![\w,.])\d[,/]\d(?![\w/]|[,.]\d)|\d ?[<>≠] ?\w{0,2} ?\d")
_ALL_UNITS = re.compile(r"(?=.*\brows?\b)(?=.*\bcolumns?\b)(?=.*\b(?:box|block|square|region|subgrid))")
_OF_THE_GRID = re.compile(r"\b(?:digits?|numbers|values|cells?|squares|box(?:es)?|rows?|columns?)\b")
# The usual rules need none of these.
_OF_A_VARIANT = re.compile(
    r"\b(?:corners|neighbou?r\w*|adjacent|touch\w*|apart|shaded|gr[ae]y|circle[ds]|odd|even|primes?|magic"
    r"|sums? (?:to|of)|adds? up|differs? by|(?:row|column|box) \d)\b"
)
# These need no sentence around them: stems that many languages share, a cell, and a usual rule that is waived.
_TELLING = re.compile(
    r"diagon|\banti|[ck]onse[ck]u|\br\d+c\d|(?:not|n['’]t|no longer) apply|\b(?:no|without) boxes"
    r"|^(?!.*\bno\b).*\b(?:may|can) (?:repeat|be repeated|appear twice)"
)
_DEMAND = re.compile(r"\b(?:must|may not|can ?not|can['’]t|never|only|is|are|sums?|adds?|totals?|multiply|differs?)\b")
_RULE_LABEL = re.compile(r"\W*(?:\w+ )?(?:rules?|constraints?)(?: ?:| apply\.)")
_ABOUT_THE_FILE = re.compile(r"\b(?:empty|blank|zero|unknown|missing|separat|file|input|format|guess)|symmetr")
_SOLVING = re.compile(
    r"\?|<>|=>|\b(?:i|my|we|you|stuck|hint|help|next|step|starts?|solution|try|look|single|naked|hidden|wing|eliminat\w+)\b",
    re.IGNORECASE,
)
_SAME_DIGIT = str.maketrans("023456789", "1" * 9)  # Numbered titles are then weighed once.
_WORDS_OF_A_SENTENCE = 3
_WORDS_OF_A_TITLE = 4
_MOST_KEPT = 100
_LARGEST_CHECKED = 9
_CONFLICTS = 2000


def account_for(entry: Entry, board: Grid, notes: list[str], is_alone: bool) -> Grid:
    """Return the board with its doubtful words kept as prose, or raise InputError if they must be a rule.

    Only a puzzle that `is_alone` is checked for several solutions, since lists must stay quick.
    """
    if not (entry.remarks or entry.unread):
        return board
    weights = {remark: _weight_beside(board, remark, entry) for remark in entry.remarks}
    heaviest = max(weights.values(), default=Weight.NONE)
    is_whole = not (board.prose or board.drawing)  # Else it is known that it may lack a rule.
    is_open = is_alone and is_whole and Weight.NONE < heaviest < Weight.RULE and _has_several_solutions(board)
    least = min(heaviest, Weight.DOUBTFUL) if is_open else Weight.DOUBTFUL
    doubtful = [remark for remark, weight in weights.items() if weight >= least]
    for remark in doubtful:
        if weights[remark] + is_open >= Weight.RULE and not is_solving(remark.text):
            entry.unread.append(remark)
    require_all_read(entry)
    notes += [f"{_cited(remark)} was left out" for remark in entry.unread]
    if others := sorted(set(doubtful).difference(entry.unread)):
        more = f" (with {len(others) - 1} more)" if len(others) > 1 else ""
        why = "; without one, this puzzle has several solutions" if is_open else " of its own" * bool(board.rules)
        notes.append(f"{_cited(others[0])}{more} was not taken for a rule{why}")
    kept = sorted({*entry.unread, *(remark for remark in others if weights[remark] > Weight.LIGHT)})
    lines = [board.prose, *(printable(remark.text[:LONGEST_REMARK].strip()) for remark in kept[:_MOST_KEPT])]
    return replace(board, prose="\n".join(filter(None, lines))) if kept else board


def require_all_read(entry: Entry) -> None:
    if entry.unread and not entry.opens_anyway:
        raise InputError(f"{_cited(entry.unread[0])} looks like a rule, but is none that can be read")


def _cited(remark: Remark) -> str:
    return f"line {remark.line}: {quoted(remark.text.strip(), 60)}"


def is_solving(text: str) -> bool:
    """Tell whether these are the words of someone who is solving the puzzle, and so states no rule of it."""
    return bool(_SOLVING.search(text))


def _weight_beside(board: Grid, remark: Remark, entry: Entry) -> Weight:
    is_aside = entry.line <= remark.line <= entry.last_line
    weight, names = _weigh(remark.text[:LONGEST_REMARK].translate(_SAME_DIGIT), remark.line <= entry.last_line)
    if names and not board.drawing and missing_rules(names, board):
        weight = max(weight, Weight.DOUBTFUL)
    has_rules = not (isinstance(board, Sudoku) and board.is_classic)
    is_long = len(remark.text.split()) > _WORDS_OF_A_TITLE and remark.text.strip() != entry.title
    if board.rules and weight == Weight.LIGHT and (is_long or remark.text.rstrip().endswith("):")):
        return Weight.DOUBTFUL  # Such a sentence or gloss may change a rule that was read.
    # A sentence beside a rule that was read most often explains it, and a comment may have been switched off.
    is_softened = (has_rules or is_aside or is_comment(remark.text)) and not _RULE_LABEL.match(remark.text.lower())
    return min(weight, Weight.DOUBTFUL) if is_softened else weight


@lru_cache(maxsize=1024)
def _weigh(text: str, may_be_a_title: bool) -> tuple[Weight, tuple[str, ...]]:
    """Return the weight of a remark without the rules that it mentions by name, and those names."""
    text = _LINK.sub(" ", text)
    if _CODE.search(text):
        return Weight.DOUBTFUL if _OF_A_VARIANT.search(text.lower()) else Weight.NONE, ()
    if len(_CELL.findall(text)) > 1:
        return Weight.RULE, ()
    weights, names = [Weight.NONE], []
    for sentence in re.split(r"[.;!?](?:\s|$)", text):
        named, rest = take_names(sentence.lower())
        is_name = not any(word.islower() for word in _WORD.findall(sentence)) and not sentence.isupper()
        longest = _WORDS_OF_A_TITLE if may_be_a_title or named or is_name else _WORDS_OF_A_SENTENCE - 1
        weight = _weigh_sentence(rest, longest, bool(_RULE_LABEL.match(text.lower())))
        if named:  # Other words may limit or deny the rule that they name, in any language.
            others = set(_WORD.findall(rest)).intersection(re.findall(r"\w\w+", sentence)) - _HARMLESS
            weight = Weight.DOUBTFUL if others or " only" in rest else min(weight, Weight.DOUBTFUL)
        weights.append(weight)
        names += [] if "symmetr" in rest else named
    return max(weights), tuple(names)


def _weigh_sentence(sentence: str, longest_name: int, is_called_a_rule: bool) -> Weight:
    words = [word for word in _WORD.findall(sentence) if len(word) > 1 or not word.isascii()]
    known = [word for word in words if re.split("['’]", word)[0] in _HARMLESS]
    length = max(len(_WORD.findall(clause)) for clause in re.split(r"[,;|\t]", sentence))
    is_sentence = length >= _WORDS_OF_A_SENTENCE
    is_about_a_variant = (is_sentence or "=" in sentence) and _OF_A_VARIANT.search(sentence)
    if not is_about_a_variant and not (_TELLING.search(sentence) and "symmetr" not in sentence):
        if _ALL_UNITS.match(sentence) or (known == words and not re.search(r"(?:must|may|can|are)\b.*\d", sentence)):
            return Weight.NONE
        if known == words or _ABOUT_THE_FILE.search(sentence):
            return Weight.LIGHT
        is_about_the_grid = _OF_THE_GRID.search(sentence) and (length > _WORDS_OF_A_TITLE or _DEMAND.search(sentence))
        if not (is_sentence and (is_called_a_rule or is_about_the_grid)):
            is_english = 5 * sum(word not in _ALSO_FOREIGN for word in known) >= len(words)
            return Weight.LIGHT if is_english or is_solving(sentence) or length <= longest_name else Weight.DOUBTFUL
    is_demand = is_about_a_variant and _DEMAND.search(sentence)
    return Weight.RULE if is_called_a_rule or is_demand or " must " in sentence else Weight.DOUBTFUL


def _has_several_solutions(board: Grid) -> bool:
    from puzzles.checking.encoding import Budget
    from puzzles.checking.exact import judge

    is_quick = isinstance(board, Sudoku) and board.side <= _LARGEST_CHECKED and not board.demands()
    return is_quick and judge(board, Budget(conflicts=_CONFLICTS)).solutions == "several"
