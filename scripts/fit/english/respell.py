"""Makes up the misspellings of a writer who goes by ear."""

import random
from collections import Counter, defaultdict
from typing import Iterator

from sounds import Piece

RESPELLED = 0.3  # of a word's sounds
MISHEARD = 0.03
UNHEARD = 0.015
CLOSE = 0.5  # how often a sound is spelled as it is in the very same setting
FEWEST_SIGHTINGS = 5  # a rarer spelling of a sound is mostly a bad alignment

VOWELS = {"AA", "AE", "AH", "AO", "AW", "AY", "EH", "ER", "EY", "IH", "IY", "OW", "OY", "UH", "UW"}

# Sounds that differ in one feature: neighbouring vowels, voicing, or place.
NEAR_SOUNDS = """
    IH-IY IH-EH IH-AH EH-AE EH-EY EH-AH AE-AH AA-AH AA-AO AO-OW UH-UW UH-AH AH-ER AO-ER AY-IH
    P-B T-D K-G F-V S-Z TH-F DH-V CH-SH CH-JH SH-S ZH-SH M-N N-NG
"""

Setting = tuple[str, str]  # a sound, and what is known of its surroundings


def settings_of(sounds: list[str], at: int) -> list[Setting]:
    """From the most telling to the least."""
    before = "^" if at == 0 else "V" if sounds[at - 1].split()[-1] in VOWELS else "C"
    following = sounds[at + 1] if at + 1 < len(sounds) else "$"
    place = "first" if at == 0 else "last" if following == "$" else "inside"
    return [(sounds[at], before + following), (sounds[at], place), (sounds[at], "")]


class Respeller:
    """Knows how each sound is spelled in each setting."""

    def __init__(self, words: list[list[Piece]], seed: int) -> None:
        self.random = random.Random(seed)
        sightings = Counter(piece for pieces in words for piece in pieces)
        self.spellings: dict[Setting, list[str]] = defaultdict(list)
        for pieces in words:
            sounds = [piece.sound for piece in pieces]
            for at, piece in enumerate(pieces):
                if sightings[piece] >= FEWEST_SIGHTINGS:
                    for setting in settings_of(sounds, at):
                        self.spellings[setting].append(piece.letters)
        self.near: dict[str, list[str]] = defaultdict(list)
        for one, other in (pair.split("-") for pair in NEAR_SOUNDS.split()):
            self.near[one].append(other)
            self.near[other].append(one)

    def pick(self, options: list[str]) -> str:
        # Only random() is promised to give the same numbers in every release of Python.
        return options[int(self.random.random() * len(options))]

    def spell(self, sounds: list[str], at: int) -> str:
        close, loose, anywhere = (self.spellings[s] for s in settings_of(sounds, at))
        trusted = self.random.random() < CLOSE * len(close) / (len(close) + 10)
        return self.pick(close if trusted else loose or anywhere or [""])

    def attempt(self, pieces: list[Piece]) -> Iterator[str]:
        sounds = [piece.sound for piece in pieces]
        for at, (sound, letters) in enumerate(pieces):
            luck = self.random.random()
            if luck < RESPELLED:
                yield self.spell(sounds, at)
            elif luck < RESPELLED + MISHEARD and sound in self.near:
                yield self.spell(sounds[:at] + [self.pick(self.near[sound])] + sounds[at + 1:], at)
            elif luck < 1 - UNHEARD or at == 0:
                yield letters

    def misspell(self, pieces: list[Piece]) -> str:
        """May come out right."""
        return "".join(self.attempt(pieces))
