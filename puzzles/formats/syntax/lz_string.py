"""lz-string's Base64 form, in which f-puzzles and SudokuPad put a puzzle into a link.

It is LZW: a stream of codes, each of which names an earlier phrase, and so makes a new one a character longer.
Codes 0 and 1 bring a new character of 8 or 16 bits, and code 2 ends the stream.
"""

from collections.abc import Iterator

_ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"
_CHARACTER_BITS = {0: 8, 1: 16}
_END = 2
_LONGEST = 2_000_000  # Phrases grow, so a short link could unpack to gigabytes.


class TooLongError(ValueError):
    pass


def pack(text: str) -> str:
    """Compress ASCII text, which is all that `json.dumps` writes."""
    codes: dict[str, int] = {}
    unsent: set[str] = set()  # Characters that have a code, which the reader does not know yet.
    bits: list[int] = []
    known = _END + 1  # How many phrases the reader has, counting the three special codes.

    def write(number: int, count: int) -> None:
        bits.extend(number >> place & 1 for place in range(count))

    def send(phrase: str) -> None:
        nonlocal known
        is_first = not bits
        width = 2 if is_first else known.bit_length()
        if phrase in unsent:
            unsent.remove(phrase)
            write(0, width)
            write(ord(phrase), _CHARACTER_BITS[0])
            known += 1
        else:
            write(codes[phrase], width)
        if not is_first:
            known += 1

    phrase = ""
    for character in text:
        if character not in codes:
            codes[character] = _END + 1 + len(codes)
            unsent.add(character)
        if phrase + character in codes:
            phrase += character
        else:
            send(phrase)
            codes[phrase + character] = _END + 1 + len(codes)
            phrase = character
    send(phrase)
    write(_END, known.bit_length())
    bits += [0] * (6 - len(bits) % 6)
    sextets = ("".join(map(str, bits[start : start + 6])) for start in range(0, len(bits), 6))
    packed = "".join(_ALPHABET[int(sextet, 2)] for sextet in sextets)
    return packed + "=" * (-len(packed) % 4)


def unpack(packed: str) -> str:
    """Decompress a text. This raises ValueError if the data is damaged or cut short."""
    bits = (_ALPHABET.index(letter) >> place & 1 for letter in packed.rstrip("=") for place in range(5, -1, -1))
    phrases = ["", "", ""]
    output: list[str] = []
    length = 0
    while True:
        code = _number(bits, len(phrases).bit_length() if output else 2)
        if code == _END:
            return "".join(output).encode("utf-16", "surrogatepass").decode("utf-16", "replace")
        if code in _CHARACTER_BITS:
            phrases.append(chr(_number(bits, _CHARACTER_BITS[code])))
            phrase = phrases[-1]
        elif code < len(phrases):
            phrase = phrases[code]
        elif code == len(phrases) and output:
            phrase = output[-1] + output[-1][0]
        else:
            raise ValueError("a code names no phrase")
        if output:
            phrases.append(output[-1] + phrase[0])
        output.append(phrase)
        length += len(phrase)
        if length > _LONGEST:
            raise TooLongError(f"unpacks to more than {_LONGEST:,} characters, which no puzzle needs")


def _number(bits: Iterator[int], count: int) -> int:
    """Read a number of `count` bits, the lowest first."""
    taken = [bit << place for place, bit in zip(range(count), bits, strict=False)]
    if len(taken) < count:
        raise ValueError("it is cut short")
    return sum(taken)
