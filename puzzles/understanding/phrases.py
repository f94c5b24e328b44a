"""Setters put each kind of rule in a few ways. These patterns match lower case, with digits for numbers."""

from puzzles.drawing.colors import COLOR_WORDS
from puzzles.understanding.naming import DIAGONAL, FIRST_DIGITS, FIRST_SUM, PRODUCT, SUM

NOT = r"(?:\bnot\b|\bno\b|never|cannot|n't|neither)"
ADDS = r"(?:\bsum|\badd(?:s|ed|ing)?\b|total)"
SAME = r"\b(?:same|equal|identical)"
COLOR = rf"\b(?:{'|'.join(sorted(COLOR_WORDS))})\b"
RISES = r"(?:increas|ascend|\bris(?:e|ing)|\bgrow|get (?:bigg|larg|high)er)"
_LINE = rf"^(?=.*(?:line|loop|path|snake)|\W*{COLOR}\W*[:=-])"
_DIFFER = rf"^(?=.*(?:{SAME}|repeat|differ|itself|twice|anti|constraint|restriction|rule|distinct|unique|matching))"
_FIRST_CELLS = r"(?:first|nearest|closest) (\d) (?:cells|digits|numbers)"
_REGION = r"(?:box|region|segment|3x3)"
_BESIDE = r"(?:adjacent|neighbo|\bedge|touch|next to|side by side|orthogonal)"
_MORE, _LESS = r"(?:greater|larger|higher|bigger|more)", r"(?:less|smaller|lower)"
_PLACE = r"(?:same|corresponding|identical) (?:\w+ )?(?:position|place|location|spot)"
_ALL_DIFFER = rf"(?:1 ?(?:-|–|to|through) ?[4-9]|(?<!may )(?<!can )repeat|once|different|unique|distinct|{NOT}.*same)"
# Where several kinds fit one drawing, the earlier is tried first.
KINDS = {
    "slow-thermometer": rf"slow.?thermo|{NOT}.{{0,12}}decreas|non.?decreas|(?:stay|remain)s? the same|or equal",
    "thermometer": rf"thermo|^(?=.*(?:bulb|round|circle)).*{RISES}",
    "nabner": rf"nabner|{_LINE}(?:.*{NOT}.*consecutive.*(?:regardless|anywhere)|.*\bno (?:2 \w+ .*|)consecutive"
    r"|^(?=.*(?:regardless|anywhere)).*at least 2)",
    "renban": rf"renban|{_LINE}(?!.*\b(?:no|3) (?:consecutive|sequential))"
    r"(?=.*(?:consecutive|sequential|(?:no|without) gaps)).*(?:order|\bset|string|sequence|\brun|group|repeat)",
    "whisper": r"whisper|^(?=.*(?:differ|apart|\bgap\b))"
    rf".*(?:at least|or {_MORE}|minimum|{_MORE} than|{NOT}.*{_LESS} than|≥|>=|\d\+)",
    "palindrome": rf"palindrom|(?:read|sequence).*{SAME}.*(?:direction|way|end|back|revers)",
    "region-sum": rf"region.?sum|equal.?sum line|^(?=.*(?:line|segment))(?=.*{_REGION})(?=.*{ADDS}).*(?:{SAME}|\bn\b)",
    "double-arrow": rf"double.?arrow|{_LINE}(?=.*{ADDS}).*(?:circles|circled|ends)",
    "between": rf"between.?line|{_LINE}(?!.*{ADDS})(?=.*(?:circle|\bend|bulb))"
    rf".*(?:between|{_MORE}.*{_LESS}|{_LESS}.*{_MORE})",
    "zipper": rf"zipper|^(?=.*{ADDS})(?=.*(?:cent|middle)).*(?:equidistant|{SAME}\w* (?:distan|far|number of))",
    "entropic": r"entrop|low.*(?:mid|medium).*high|high.*(?:mid|medium).*low"
    r"|1\W*(?:2\W*)?3\b.*4\W*(?:5\W*)?6\b.*7\W*(?:8\W*)?9",
    "modular": r"modular|mod(?:ulo)?\W*3|1\W*4\W*7\b.*2\W*5\W*8|remainder",
    "parity-line": rf"parity.?line|{_LINE}(?=.*(?:odd|even|parity))"
    rf".*(?:alternat|opposite|different|1 (?:is )?(?:odd|even)|{_BESIDE}.*{ADDS} to an odd|{NOT}.*same parity)",
    "arrow": rf"^(?=.*arrow).*(?:{ADDS}|rules)|^\W*arrows?\W*$",
    "equal-sum-cage": rf"^(?=.*(?:cage|thermo))(?!.*{_REGION})(?=.*{ADDS})"
    r".*(?:\bsame\b|identical)|equal.?sums?\b(?! line)",
    PRODUCT: r"product|multiply",
    "cage": r"cage|(?<!little )killer|(?:dashed|dotted) (?:area|box|region|outline|shape)",
    SUM: rf"^(?=.*cage).*(?:may|can) repeat|^(?=.*(?:dot|circle|line|thread))(?!.*arrow).*{ADDS}",
    FIRST_DIGITS: rf"^(?=.*(?:appear|contain|found)).*{_FIRST_CELLS}|outside sudoku",
    FIRST_SUM: rf"^(?=.*{ADDS}).*{_FIRST_CELLS}|frame sudoku",
    "little-killer": rf"little.?killer|^(?=.*diagonal).*{ADDS}",
    "sandwich": rf"sandwich|^(?=.*{ADDS}).*between (?:the )?(?:digits? |numbers? |a )?1\b",
    "x-sum": r"\bx.?sums?\b(?! (?:to|up))|(?:first|nearest|closest) \W?[xn]\b",
    "skyscraper": r"skyscraper|building",
    "difference": r"kropki|^(?=.*(?:dot|circle|\bbars?\b)).*(?:consecutive|differ|\d apart)",
    "ratio": r"kropki|\bratio|^(?=.*(?:dot|circle)).*(?:double|twice|half|2 times|1 ?: ?2|2 ?: ?1)",
    "xv": rf"\bxv|roman numeral|\b[xv]'?s?\b.*{ADDS}|{ADDS}.*\b[xv]\b",
    "greater": r"inequalit|(?:greater|less).than.{0,3}(?:sign|symbol)|points?\W+(?:to|at).*(?:small|low|less)|[<>]",
    "quadruple": r"quad(?!rant)|^(?=.*(?:circle|intersection))"
    r".*(?:surround|4 (?:\w+ )?cells|touch|around|adjacent to|2x2)",
    "odd": r"\bodd\b|1\W+3\W+5\W+7\b",
    "even": r"(?<!not )\beven\b(?! (?:if|though|diagonally))|2\W+4\W+6\D+8\b",
    "maximum": rf"fortress|maxim(?:um|a)|{_MORE} than.*(?:{_BESIDE}|surround)",
    "minimum": rf"minim(?:um|a)|{_LESS} than.*(?:{_BESIDE}|surround)",
    "column-indexer": r"index|\b159\b|1-5-9|column (?:in which|where|of)",
    "row-indexer": r"index|row (?:in which|where|of)",
    "clone": rf"clone|{SAME} (?:digits|numbers).*(?:{_PLACE}|same (?:order|arrangement)|corresponding)",
    "extra-region": r"extra.?region|windoku|hyper|"
    rf"^(?=.*(?:shaded|colou?red|highlighted|gray|window|{COLOR} (?:region|cells|area|squares|line))).*{_ALL_DIFFER}",
    DIAGONAL: rf"sudoku.?x\b|^(?=.*diagonals?\b).*(?:{_ALL_DIFFER}|differ|rules)",
    "anti-knight": rf"{_DIFFER}.*knight",
    "anti-king": rf"{_DIFFER}.*(?:\bking|antiking)|^(?=.*{SAME})(?=.*{NOT})(?=.*(?:touch|adjacent)).*diagonally",
    "disjoint-groups": rf"disjoint|^(?=.*(?:{NOT}|differ|once)).*{_PLACE}.*{_REGION}",
    "non-consecutive": r"^(?!.*(?:line|dot|cage|diagonal))"
    rf"(?:.*non.?consecutive|^(?=.*{_BESIDE})(?:(?=.*{NOT}).*consecutive|.*differ by at least 2))",
}
# These find the number that goes with a kind.
NUMBERS = {
    "whisper": rf"(?:at least|minimum\D{{0,20}}|{_LESS} than|[≥=]) ?(\d+)|(\d+)(?: or {_MORE}|\+)",
    "difference": r"differ\w* (?:by|of|is) (?:exactly )?(\d+)",
    SUM: r"(?:sums?|adds?)(?: up)? to (\d+)|(?:sum|total) of (\d+)\W*$",
    FIRST_DIGITS: _FIRST_CELLS,
    FIRST_SUM: _FIRST_CELLS,
    "ratio": r"\b1 ?(?::|to) ?(\d)\b|\b(\d) ?(?::|to) ?1\b",
}
# Such a remark only spells out a kind that another sentence states.
REMARKS = {
    "cage": rf"^(?=.*{NOT})^\W*(?:digits|they|repeats).{{0,20}}(?:repeat|allowed)\w*\W*$",
    "renban": rf"{NOT}.{{0,6}}repeat (?:on|along|within) (?:a|the|each|these|any) lines?\W*$|any order|order does",
    "region-sum": r"(?:divide|split|cut|broken).*(?:segments|sections)\W*$|different (?:\w+ )?lines"
    r"|re-?enter|more than once",
    "arrow": r"\bpills?\b|(?:multiple|several|more than 1|2) arrows|circle has .*arrow",
    "quadruple": r"(?:listed|appears|shown) twice",
    "anti-knight": r"knight(?: moves|'s move is) 2",
    "difference": r"\b1 and (?:a )?2\b",
}
