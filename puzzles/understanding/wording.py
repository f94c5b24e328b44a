"""A setter's sentences speak of kinds of rules. A match only proposes a rule; the exact checker decides."""

import re
import unicodedata
from collections.abc import Collection
from typing import NamedTuple

from puzzles.drawing.colors import COLOR_WORDS
from puzzles.understanding.phrases import COLOR, KINDS, NOT, NUMBERS, REMARKS
from puzzles.understanding.terms import ALL_GIVEN, USUAL, has_other_terms

_NUMBER_WORDS = ("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")
_PATTERNS = {kind: re.compile(pattern) for kind, pattern in KINDS.items()}
_ALL_GIVEN = re.compile(
    r"\b(?:all|every)\b(?!.*(?:cage|line|diagonal|total)).{0,70}(?:\b(?:are|is|been) (?:\w+ )?|(?:dots|[xv]'?s) )"
    r"(?:given|shown|marked|indicated|present|drawn)|negative constraint"
)
_DENIED = re.compile(rf"{NOT}|without|necessar|may be|might")
_WHERE_UNMARKED = re.compile(
    rf"(?:\bno|without an?|not (?:\w+ed) (?:by|with) an?) (?:{COLOR} )?(?:dot|mark|[xv]\b)"
    rf".*{NOT}(?!.*(?:necess|mean|impl))"
)
_USUAL = re.compile(
    r"(?:normal|standard|classic|regular|usual|irregular|jigsaw).{0,25}(?:rules?|sudoku)"
    r"|^(?=.*\brows?\b)(?=.*\bcolumns?\b).*(?:once|repe|1.{1,9}[4-9])"
)
# Such a sentence is about something else than the rules, or only illustrates them.
_BESIDE_THE_RULES = re.compile(
    r"^\W*(?:for (?:example|instance)|example|eg|ie|so)\b|decorat|cosmetic|aesthetic|solution code"
    r"|^\W*(?:\w+ ){0,2}(?:lines|arrows|thermo\w*|cages|they) "
    r"(?:do not|don't|never|may|can|cannot|(?:always )?go straight)"
    r"(?: not)? ?(?:turn|branch|bend|overlap|cross|share|through|at)"
)
_OF_PLAYING = re.compile(r"\bfog|guess")
# Headings and pleasantries ask for nothing. Any other sentence may, even if it is in another language.
_CHAT = re.compile(
    r"^[\W\d]*$|^\W*(?:\w+\W+){0,2}\w+:\W*$|^\W*(?:rules?|notes?)\W*$|that's (?:it|all)|https?:|\b(?:thank|enjoy|luck"
    r"|fun\b|happy|welcome|hello|hope|puzzle|solv|inspir|dedicat|tribute|birthday|feedback|comment|tested"
    r"|video|series|difficult|minutes|copyright|created by|set by)"
)
_PERMITS = re.compile(
    r"(?:may|can) (?:be |include )?repeat|repeats? (?:is|are) (?:allowed|permitted)"
    r"|\bnot (?:all|every)\b|(?:\bno|not a) negative|may be missing|absence of"
)
_ASKS = re.compile(
    r"\b(?:must|cannot|can't|digits?|cells?|numbers?|sums?|values?|rows?|columns?|lines?|odd|even|prime"
    r"|wrong|false|incorrect|except|instead|unless)\b"
)
# Words for a change to the usual meaning of digits or clues. Under them, a unique solution proves nothing.
_TWIST = re.compile(
    r"doubler|halver|tripler|negator|nullifier|modifier|multiplier|schr.{1,2}dinger|cipher|ghost|wrogn|\bliars?\b"
    r"|\blying\b(?! (?:between|on|in|along))|\blies\W*$|counts? as|off by|rules (?:almost|do not|don't|no longer)"
    r"|digits (?:from )?0\b"
)
# A sentence is cut before a second color, which brings a rule and a number of its own.
_NEXT_COLOR = re.compile(rf"(?:;|, (?:and|while|whereas)|,(?= {COLOR})) (?=(?:\S+ ){{0,6}}{COLOR})", re.IGNORECASE)
_LONGEST_SENTENCE, _MOST_SENTENCES = 400, 120  # The patterns take longer than in proportion.


class Statement(NamedTuple):
    written: str  # As the setter has it.
    words: str  # In lower case, and with digits for numbers.
    kinds: tuple[str, ...]
    colors: frozenset[str]

    @property
    def says_all_are_given(self) -> bool:
        clauses = re.split(r"[;:(]|\b(?:so|ie|meaning|and thus|but)\b", self.words)
        is_said = any(_ALL_GIVEN.search(clause) and not _DENIED.search(clause) for clause in clauses)
        return is_said or bool(_WHERE_UNMARKED.search(self.words))

    @property
    def has_a_twist(self) -> bool:
        return bool(_TWIST.search(self.words))

    @property
    def asks_for_something(self) -> bool:
        """Tell whether it asks for more than Sudoku's own rule."""
        return not self.is_read_as(())

    def is_read_as(self, kinds: Collection[str]) -> bool:
        """Tell whether rules of these kinds do all that it asks."""
        if self.has_a_twist:
            return False
        is_chat = _OF_PLAYING.search(self.words) or (_CHAT.search(self.words) and not _ASKS.search(self.words))
        if (is_chat and not self.kinds) or _BESIDE_THE_RULES.search(self.words):
            return True
        own = [kind for kind in self.kinds if kind in kinds]
        own = own or [kind for kind in REMARKS if kind in kinds and re.search(REMARKS[kind], self.words)]
        is_a_permit = not own and bool(_PERMITS.search(self.words))
        own += [USUAL] if _USUAL.search(self.words) else []
        own += [ALL_GIVEN, *kinds] if self.says_all_are_given and kinds else []
        own += kinds if is_a_permit else []
        return bool(own or is_a_permit) and not has_other_terms(self.words, own, list(map(self.number_for, own)))

    def number_for(self, kind: str) -> str:
        match = re.search(NUMBERS[kind], self.words) if kind in NUMBERS else None
        if kind == "whisper" and "dutch" in self.words and not match:
            return "4"
        return match[match.lastindex or 0][:3] if match else ""


def statements_in(prose: str) -> list[Statement]:
    plain = re.sub(r"\b([ei])\.?([ge])\.", r"\1\2", unicodedata.normalize("NFKC", prose), flags=re.IGNORECASE)
    sentences = (part.strip() for part in re.split(r"(?<=[.!?])\s+|\n", plain))
    parts = [part for sentence in sentences for part in re.findall(rf".{{1,{_LONGEST_SENTENCE}}}", sentence)]
    statements = [statement for part in parts[:_MOST_SENTENCES] for statement in _clauses(part)]
    if len(parts) > _MOST_SENTENCES:
        statements.append(Statement(parts[_MOST_SENTENCES], "must", (), frozenset()))
    return statements


def _clauses(sentence: str) -> list[Statement]:
    clauses = list(map(_statement, _NEXT_COLOR.split(sentence)))
    return clauses if all(clause.kinds for clause in clauses) else [_statement(sentence)]


def _statement(written: str) -> Statement:
    words = written.lower().replace("’", "'").replace("grey", "gray").replace("×", "x")
    for number, word in enumerate(_NUMBER_WORDS):
        words = re.sub(rf"\b{word}\b", str(number), words)
    if "differ" in words:
        words = re.sub(r"(?:greater|more|larger) than (\d)\b", lambda match: f"at least {int(match[1]) + 1}", words)
    kinds = tuple(kind for kind, pattern in _PATTERNS.items() if pattern.search(words))
    return Statement(written, words, kinds, COLOR_WORDS.intersection(re.findall(r"[a-z]+", words)))
