"""Finds which letters of a word spell which of its sounds, by expectation maximisation."""

from collections import defaultdict
from typing import Iterator, NamedTuple

LONGEST_SPELLING = 4
ROUNDS = 5
WORDS_A_ROUND = 8000

# Pairs of phonemes that English often spells as one: x, qu, u in "cute", le in "table".
COMPOUNDS = {"K S", "G Z", "K W", "K SH", "Y UW", "Y UH", "Y AH", "Y ER", "AH L", "AH M", "W AH"}

# These spell one sound, so no piece ends between them.
DOUBLES = {2 * letter for letter in "bdflmnprstz"}


class Piece(NamedTuple):
    sound: str
    letters: str


Pronounced = tuple[str, list[str]]  # a word and its phonemes
Arc = tuple[int, int, Piece]  # from one state to another; a state is a place in both
Chances = dict[Piece, float]


def arcs_of(word: str, phonemes: list[str]) -> Iterator[Arc]:
    """Every way to give a sound some letters, in an order that reaches a state before leaving."""
    width = len(word) + 1
    for at, phoneme in enumerate(phonemes):
        pair = " ".join(phonemes[at:at + 2])
        sounds = [(phoneme, at + 1)] + ([(pair, at + 2)] if pair in COMPOUNDS else [])
        for sound, after in sounds:
            for start in range(at // 2, min(len(word), LONGEST_SPELLING * at + 1)):
                for end in range(start + 1, min(start + LONGEST_SPELLING, len(word)) + 1):
                    if word[end - 1:end + 1] not in DOUBLES:
                        piece = Piece(sound, word[start:end])
                        yield at * width + start, after * width + end, piece


def count_pieces(arcs: list[Arc], states: int, chances: Chances, counts: Chances) -> None:
    """Adds how often each piece is expected in one word, over all of its alignments."""
    forward = [1.0] + [0.0] * (states - 1)
    backward = forward[::-1]
    for source, target, piece in arcs:
        forward[target] += forward[source] * chances.get(piece, 0.0)
    for source, target, piece in reversed(arcs):
        if forward[source] > 0 and backward[target] > 0:
            rest = chances.get(piece, 0.0) * backward[target]
            backward[source] += rest
            if rest > 0:
                counts[piece] += forward[source] * rest / forward[-1]


def state_count(word: str, phonemes: list[str]) -> int:
    return (len(word) + 1) * (len(phonemes) + 1)


def learn_chances(words: list[Pronounced]) -> Chances:
    sample = words[::max(1, len(words) // WORDS_A_ROUND)]
    lattices = [(list(arcs_of(*entry)), state_count(*entry)) for entry in sample]
    chances = {piece: 0.1 ** piece.sound.count(" ") * 0.1 ** len(piece.letters)
               for arcs, _ in lattices for _, _, piece in arcs}
    for _ in range(ROUNDS):
        counts: Chances = defaultdict(float)
        for arcs, states in lattices:
            count_pieces(arcs, states, chances, counts)
        total = sum(counts.values())
        chances = {piece: count / total for piece, count in counts.items() if count > 0.01}
    return chances


def best_pieces(entry: Pronounced, chances: Chances) -> list[Piece]:
    """Empty if the letters cannot spell the sounds, as in an abbreviation."""
    best: dict[int, tuple[float, list[Piece]]] = {0: (1.0, [])}
    for source, target, piece in arcs_of(*entry):
        if source in best and piece in chances:
            chance = best[source][0] * chances[piece]
            if target not in best or chance > best[target][0]:
                best[target] = (chance, best[source][1] + [piece])
    return best.get(state_count(*entry) - 1, (0.0, []))[1]


def split_into_pieces(words: list[Pronounced]) -> list[list[Piece]]:
    chances = learn_chances(words)
    return [pieces for entry in words if (pieces := best_pieces(entry, chances))]
