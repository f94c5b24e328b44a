"""What the sentences of a setter's rules speak of. A match only proposes a rule; the exact checker decides."""

import re
import unicodedata
from typing import NamedTuple

from puzzles.drawing.colors import COLOR_WORDS
from puzzles.understanding.naming import FIRST_DIGITS, FIRST_SUM, PRODUCT, SUM

_NUMBER_WORDS = ("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")
_NOT = r"(?:\bnot\b|\bno\b|never|cannot|n't)"
_SUM = r"(?:\bsum|\badds?\b|total)"
_SAME = r"(?:same|equal|identical)"
_LINE = r"(?=.*(?:line|loop|path|snake))"
_COLOR = f"(?:{'|'.join(sorted(COLOR_WORDS))})"
_DIFFER = rf"(?=.*(?:{_SAME}|repeat|differ|itself|twice|anti|constraint|restriction|rule|distinct|unique))"
_FIRST_CELLS = r"(?:first|nearest|closest) (\d) (?:cells|digits|numbers)"
_REGION = r"(?:box|region|segment|3x3)"
# For each kind of rule, how a sentence may put it. Where several fit one drawing, the earlier is tried first.
_KINDS = {
    "slow-thermometer": rf"slow.?thermo|{_NOT}.{{0,12}}decreas|non.?decreas|(?:stay|remain)s? the same|or equal",
    "thermometer": r"thermo|(?=.*(?:bulb|round|circle)).*(?:increas|ascend)",
    "nabner": rf"nabner|{_LINE}.*{_NOT}.*consecutive.*(?:regardless|anywhere)",
    "renban": rf"renban|{_LINE}(?=.*(?:consecutive|sequential)).*(?:order|\bset|string|sequence|\brun|group|repeat)",
    "whisper": r"whisper|(?=.*(?:differ|apart)).*(?:at least|or more|minimum|or greater|or higher|more than|≥|>=)",
    "palindrome": r"palindrom|read.*same.*(?:direction|way|end|back)",
    "region-sum": rf"region.?sum|equal.?sum line|{_LINE}(?=.*{_REGION})(?=.*{_SUM}).*(?:{_SAME}|\bn\b)",
    "double-arrow": rf"double.?arrow|{_LINE}(?=.*{_SUM}).*(?:circles|circled|ends)",
    "between": rf"between.?line|{_LINE}.*(?:between|(?:greater|larger|higher).*(?:less|smaller|lower)).*(?:circle|end)",
    "zipper": rf"zipper|(?=.*{_SUM}).*(?:equidistant|{_SAME} distan).*(?:cent|middle)",
    "entropic": r"entrop|low.*(?:mid|medium).*high|high.*(?:mid|medium).*low|1\W*2\W*3\b.*4\W*5\W*6\b.*7\W*8\W*9",
    "modular": r"modular|mod(?:ulo)?\W*3|1\W*4\W*7\b.*2\W*5\W*8|remainder",
    "parity-line": rf"parity.?line|{_LINE}(?=.*(?:odd|even|parity)).*(?:alternat|opposite|different|1 odd|1 even)",
    "arrow": rf"(?=.*arrow).*(?:{_SUM}|rules)|^\W*arrows?\W*$",
    "equal-sum-cage": rf"(?=.*(?:cage|thermo))(?=.*{_SUM}).*\b{_SAME}\b|equal.?sum",
    PRODUCT: r"product|multiply",
    "cage": r"cage|(?<!little )killer",
    SUM: rf"(?=.*cage).*(?:may|can) repeat|(?=.*(?:dot|circle|line|thread))(?!.*arrow).*{_SUM}",
    FIRST_DIGITS: rf"(?=.*(?:appear|contain|found)).*{_FIRST_CELLS}|outside sudoku",
    FIRST_SUM: rf"(?=.*{_SUM}).*{_FIRST_CELLS}|frame sudoku",
    "little-killer": rf"little.?killer|(?=.*diagonal).*{_SUM}",
    "sandwich": rf"sandwich|(?=.*{_SUM}).*between (?:the )?(?:digits? )?1\b",
    "x-sum": r"x.?sums?\b|first [xn]\b",
    "skyscraper": r"skyscraper|building",
    "difference": r"kropki|(?=.*(?:dot|circle|\bbars?\b)).*(?:consecutive|differ)",
    "ratio": r"kropki|ratio|(?=.*(?:dot|circle)).*(?:double|twice|half|1 ?: ?2|2 ?: ?1)",
    "xv": rf"\bxv|\b[xv]'?s?\b.*{_SUM}|{_SUM}.*\b[xv]\b",
    "greater": r"inequalit|(?:greater|less).than.{0,3}(?:sign|symbol)|points? (?:to|at).*(?:small|low|less)|[<>]",
    "quadruple": r"quad|(?=.*circle).*(?:surround|4 cells|touch|around|adjacent to|2x2)",
    "odd": r"\bodd\b",
    "even": r"(?<!not )\beven\b(?! (?:if|though|diagonally))",
    "maximum": r"fortress|maximum|(?:greater|larger|higher|bigger) than.*(?:adjacent|neighbo|surround)",
    "minimum": r"minimum|(?:less|smaller|lower) than.*(?:adjacent|neighbo|surround)",
    "column-indexer": r"index|\b159\b|1-5-9|column (?:in which|where|of)",
    "row-indexer": r"index|row (?:in which|where|of)",
    "clone": r"clone|same (?:digits|numbers).*same (?:\w+ )?(?:position|place|order)",
    "extra-region": r"extra.?region|windoku|hyper|"
    rf"(?=.*(?:shaded|colou?red|gray|window|{_COLOR} (?:region|cells|area|squares))).*(?:1.{{1,9}}[6-9]|repeat|once)",
    "diagonal": rf"sudoku.?x\b|(?=.*diagonals?\b).*(?:repeat|1.{{1,9}}[6-9]|once|differ|unique|rules|{_NOT}.*same)",
    "anti-knight": rf"{_DIFFER}.*knight",
    "anti-king": rf"{_DIFFER}.*(?:\bking|antiking)|{_SAME}.*{_NOT}.*touch.*diagonal|touch.*diagonal.*{_NOT}.*{_SAME}",
    "disjoint-groups": rf"disjoint|(?=.*(?:{_NOT}|differ)).*same (?:relative )?(?:position|place|location).*{_REGION}",
    "non-consecutive": rf"^(?!.*(?:line|dot|cage|diagonal))(?:.*non.?consecutive|"
    rf"(?=.*(?:adjacent|neighbo|edge|touch))(?=.*{_NOT}).*consecutive)",
}
_PATTERNS = {kind: re.compile(pattern) for kind, pattern in _KINDS.items()}
_ALL_GIVEN = re.compile(r"\b(?:all|every)\b.{0,50}(?:given|shown|marked|indicated|present|drawn)|negative constraint")
_DENIED = re.compile(rf"{_NOT}|necessar|may be|might")
_USUAL = re.compile(
    r"(?:normal|standard|classic|regular|usual|irregular|jigsaw).{0,25}(?:rules?|sudoku)"
    r"|(?=.*\brows?\b)(?=.*\bcolumns?\b).*(?:once|repe|1.{1,9}[4-9])"
)
# Such a sentence explains or reassures, and asks for nothing of its own.
_HARMLESS = re.compile(
    r"\bfog|(?:may|can) (?:be )?repeat|repeats? (?:is|are) (?:allowed|permitted)"
    r"|^\W*(?:for (?:example|instance)|eg|ie|so if)\b"
    r"|(?:lines|arrows|thermo\w*) (?:do not|don't|never) (?:turn|branch|bend|overlap)|decorat|cosmetic|aesthetic|guess"
)
_ASKS = re.compile(
    r"\b(?:must|cannot|can't|digits?|cells?|numbers?|sums?|values?|rows?|columns?|lines?|odd|even|prime)\b"
)
# Words for a change to the usual meaning of digits or clues. Under them, a unique solution proves nothing.
_TWIST = re.compile(
    r"doubler|halver|tripler|negator|nullifier|modifier|multiplier|schr.{1,2}dinger|cipher|ghost|wrogn|\bliars?\b"
    r"|\blying\b|\blies\W*$|counts? as|off by|rules (?:almost|do not|don't|no longer)|digits (?:from )?0\b"
)
# With one of these words, a sentence may ask for something else than the rule that it names.
_RESERVATION = re.compile(r"except|unless|instead|\bfalse\b|incorrect|invalid|\bwrong\b|\b0\b")
_NUMBERS = {
    "whisper": r"(?:at least|minimum\D{0,20}|[≥=]) ?(\d+)|(\d+) or (?:more|greater|higher)",
    "difference": r"differ\w* (?:by|of|is) (?:exactly )?(\d+)",
    SUM: r"(?:sums?|adds?)(?: up)? to (\d+)|(?:sum|total) of (\d+)\W*$",
    FIRST_DIGITS: _FIRST_CELLS,
    FIRST_SUM: _FIRST_CELLS,
    "ratio": r"\b1 ?(?::|to) ?(\d)\b|\b(\d) ?(?::|to) ?1\b",
}
_LONGEST_SENTENCE, _MOST_SENTENCES = 400, 120  # The patterns take longer than in proportion.


class Statement(NamedTuple):
    written: str  # As the setter has it.
    words: str  # In lower case, and with digits for numbers.
    kinds: tuple[str, ...]
    colors: frozenset[str]

    @property
    def says_all_are_given(self) -> bool:
        clauses = re.split(r"[;:(]|\b(?:so|ie|meaning|and thus)\b", self.words)
        return any(_ALL_GIVEN.search(clause) and not _DENIED.search(clause) for clause in clauses)

    @property
    def is_usual(self) -> bool:
        return bool(_USUAL.search(self.words))

    @property
    def has_a_twist(self) -> bool:
        return bool(_TWIST.search(self.words))

    @property
    def is_doubtful(self) -> bool:
        return self.has_a_twist or bool(_RESERVATION.search(self.words))

    @property
    def asks_for_something(self) -> bool:
        if self.is_usual or _HARMLESS.search(self.words) or _ALL_GIVEN.search(self.words):
            return self.has_a_twist or (self.is_usual and self.is_doubtful)
        return bool(self.kinds or _ASKS.search(self.words)) or self.has_a_twist

    def number_for(self, kind: str) -> str:
        if kind == "whisper" and "dutch" in self.words and not re.search(r"\d", self.words):
            return "4"
        match = re.search(_NUMBERS[kind], self.words) if kind in _NUMBERS else None
        return match[match.lastindex or 0][:3] if match else ""


def statements_in(prose: str) -> list[Statement]:
    plain = re.sub(r"\b([ei])\.([ge])\.", r"\1\2", unicodedata.normalize("NFKC", prose))
    sentences = (part.strip() for part in re.split(r"(?<=[.!?])\s+|\n", plain))
    parts = [part for sentence in sentences for part in re.findall(rf".{{1,{_LONGEST_SENTENCE}}}", sentence)]
    statements = list(map(_statement, parts[:_MOST_SENTENCES]))
    if len(parts) > _MOST_SENTENCES:
        statements.append(Statement(parts[_MOST_SENTENCES], "except", (), frozenset()))
    return statements


def _statement(written: str) -> Statement:
    words = written.lower().replace("’", "'").replace("grey", "gray").replace("×", "x")
    for number, word in enumerate(_NUMBER_WORDS):
        words = re.sub(rf"\b{word}\b", str(number), words)
    kinds = tuple(kind for kind, pattern in _PATTERNS.items() if pattern.search(words))
    return Statement(written, words, kinds, COLOR_WORDS.intersection(re.findall(r"[a-z]+", words)))
