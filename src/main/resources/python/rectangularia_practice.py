"""Test and tune a bot from an ordinary script or notebook: load a position, or play games move by move.

    from rectangularia_practice import Arena, position

Both start rectangularia.jar, so that the referee and the revenue are the real ones. The jar is the one that the
variable RECTANGULARIA_JAR names. Without that, it is looked for in the working folder, in this file's folder, and in
the parent of each.
"""

from __future__ import annotations

import collections
import contextlib
import functools
import json
import operator
import os
import random
import shutil
import subprocess
import sys
import threading
import weakref
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import IO, Any, Union

from rectangularia import Bid, Game, _encode, _Message, _reply

__all__ = ["Arena", "position"]

_Path = Union[str, "os.PathLike[str]"]

_JAR = "rectangularia.jar"
_PATIENCE_SECONDS = 20


def position(record: _Path, at: int) -> Game:
    """The game of a record just before a turn, as the company whose turn it is saw it, with that bot's own seed.

    game = position("game.jsonl", 30)
    move = turn(game)

    The record may be gzipped. at is the turn's number among its events, from 0, as in bot ask --at. The game's time
    bank is infinite, and it has no parameters. A ValueError says if the event is no turn, or the record is wrong.
    """
    request = {"type": "position", "record": os.path.abspath(record), "at": _whole("at", at, 31)}
    referee = _referee_of_positions()
    with referee.talking():
        game = Game(*referee.begin(request))
        for _ in range(2):
            game._follow(referee.read())
    return game


class Arena:
    """Games in which your script makes the moves of company 0, modelled on Gymnasium's reset and step.

    with Arena("grid", ["traffic"]) as arena:
        game, info = arena.reset(seed=1)
        over = False
        while not over:
            game, profit, over, _, info = arena.step(turn(game))

    The map and the rivals are named as for the command play. The rules have the names that they have in a record, as in
    {"briskAfter": 0}. The time limits apply to the rivals, but not to your script.
    """

    def __init__(self, map: _Path, rivals: Sequence[_Path], rules: Mapping[str, Any] | None = None) -> None:
        if isinstance(rivals, (str, os.PathLike)):
            raise TypeError(f"rivals is a list, such as [{os.fspath(rivals)!r}]")
        names = [os.fspath(rival) for rival in rivals]
        self._setup: _Message = {"type": "reset", "map": os.fspath(map), "rivals": names, "rules": dict(rules or {})}
        self._referee = _Referee()
        self._seeds = random.Random()
        self._game: Game | None = None
        self._params = _ParamsWatch()
        weakref.finalize(self, self._params.warn)

    def reset(
        self, *, seed: int | None = None, params: Mapping[str, object] | None = None, save: _Path | None = None
    ) -> tuple[Game, dict[str, Any]]:
        """Starts a game, drops any that is under way, and gives (game, info) at your first turn.

        game, info = arena.reset(seed=1, params={"share": 0.6}, save="game.jsonl")

        Without a seed, one is derived from the last seed given, and info["seed"] tells which. params are what
        game.param reads, and save names a file for the record.
        """
        if seed is None:
            seed = self._seeds.getrandbits(53)
        else:
            seed = _whole("seed", seed, 63)
            self._seeds.seed(seed)
        self._game = None
        request = {**self._setup, "seed": seed, "save": None if save is None else os.path.abspath(save)}
        with self._referee.talking():
            start, ask = self._referee.begin(request)
            if params:
                start["params"] = {name: str(value) for name, value in params.items()}
            game = Game(start, ask, self._params.hear)
            game._follow(self._referee.read())
        self._game = game
        return game, {"seed": seed, "fouls": _fouls(game)}

    def step(self, move: Bid | None) -> tuple[Game, float, bool, bool, dict[str, Any]]:
        """Makes a bid, or passes for None, and plays on to your next turn or the end.

        game, reward, terminated, truncated, info = arena.step(None)

        The game is the same object, brought up to date. The reward is 0 until the end, when it is your profit and
        game.results has everyone's. No game is truncated. info["fouls"] has the step's foul events, by any company.
        """
        game = self._game
        if game is None or not self._referee.is_running():
            raise RuntimeError("No game is under way. Call reset() to start one.")
        reply = _encode(_reply(move))
        fouls = []
        # Under a limit on bids, a game can be over before your first turn.
        if not game.results:
            self._game = None
            with self._referee.talking():
                game._follow(self._referee.ask(reply))
            fouls = _fouls(game)
        if not game.results:
            self._game = game
            return game, 0.0, False, False, {"fouls": fouls}
        self._game = None
        self._params.given.update(game._params)
        return game, game.results[game.me].profit, True, False, {"fouls": fouls}

    def close(self) -> None:
        """Ends the jar's process, as leaving a with block or the script does. A later reset starts another."""
        self._game = None
        self._referee.close()
        self._params.warn()

    def __enter__(self) -> Arena:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()


class _ParamsWatch:
    """Finds the parameters of finished games that no game read."""

    def __init__(self) -> None:
        self.given: set[str] = set()
        self._read: set[str] = set()

    def hear(self, report: _Message) -> None:
        self._read.update(report["read"])

    def warn(self) -> None:
        for name in sorted(self.given - self._read):
            print(f"warning: your bot never read the parameter {name}.", file=sys.stderr)
        self.given.clear()


class _Referee:
    """The connection to the jar, which is started when it is first needed and again if it has ended."""

    def __init__(self) -> None:
        self._command = [_find_java(), "-jar", str(_find_jar()), "practice"]
        self._folder = os.getcwd()
        self._lock = threading.RLock()
        self._jar: _JarProcess | None = None
        self._priced: _Message | None = None

    def is_running(self) -> bool:
        # A forked child must not use its parent's pipes.
        return self._jar is not None and self._jar.owner == os.getpid()

    @contextlib.contextmanager
    def talking(self) -> Iterator[None]:
        with self._lock:
            if not self.is_running():
                self._jar, self._priced = _JarProcess(self._command, self._folder), None
            try:
                yield
            except _Refusal as refusal:
                raise ValueError(str(refusal)) from None
            except BaseException:
                # After Ctrl-C an answer may be on its way, and would be taken for the next question's.
                if self._jar is not None:
                    self._jar.process.terminate()
                self.close()
                raise

    def ask(self, line: bytes) -> _Message:
        assert self._jar is not None
        with contextlib.suppress(OSError):  # If the jar has ended, read() reports why.
            self._jar.input.write(line)
            self._jar.input.flush()
        return self.read()

    def read(self) -> _Message:
        assert self._jar is not None
        message = self._jar.read()
        if message["type"] == "error":
            raise _Refusal(message["detail"])
        return message

    def begin(self, request: _Message) -> tuple[_Message, Any]:
        """Gives the start event of a game or position, and the function through which it asks for prices."""
        self._priced = None
        start = self._priced = self.ask(_encode(request))

        def price(question: _Message) -> _Message:
            line = _encode(question)
            with self.talking():
                if self._priced is not start:
                    self.ask(_encode(start))
                    self._priced = start
                return self.ask(line)

        return start, price

    def close(self) -> None:
        jar, self._jar = self._jar, None
        if jar is not None:
            jar.end()


class _Refusal(Exception):
    """The jar has refused a request, and waits for the next."""


class _JarProcess:
    """One run of the jar. What it says on standard error goes to sys.stderr, where a notebook shows it too."""

    def __init__(self, command: list[str], folder: str) -> None:
        self.owner = os.getpid()
        pipe = subprocess.PIPE
        # In a session of its own, so that a Ctrl-C which stops the script's own code leaves the game as it is.
        self.process = subprocess.Popen(
            [*command, f"--script={self.owner}"],
            stdin=pipe,
            stdout=pipe,
            stderr=pipe,
            cwd=folder,
            start_new_session=True,
        )
        assert self.process.stdin and self.process.stdout
        self.input, self._output = self.process.stdin, self.process.stdout
        self._said: collections.deque[str] = collections.deque(maxlen=5)
        self._echo = threading.Thread(target=_echo, args=(self.process.stderr, self._said), daemon=True)
        self._echo.start()
        self.end = weakref.finalize(self, _end, self.process, self._echo, self.owner)
        self._command = command

    def read(self) -> _Message:
        for line in self._output:
            if line.startswith(b'{"type"') and line.endswith(b"\n"):
                message: _Message = json.loads(line)
                return message
            # Options such as -Xlog make Java itself print here.
            sys.stderr.write(line.decode(errors="replace"))
        self.end()
        raise RuntimeError(
            f"{self._command[2]} has ended with status {self.process.returncode}. It needs Java 17 or later, and must"
            f" be as new as this kit. It was run by {self._command[0]}, and said:\n{''.join(self._said) or 'nothing'}"
        )


def _echo(stream: IO[bytes], last_lines: collections.deque[str]) -> None:
    # Not through the stream's buffer, whose lock a forked child would inherit while it is held.
    with stream, open(stream.fileno(), "rb", buffering=0, closefd=False) as raw:
        for line in raw:
            text = line.decode(errors="replace")
            last_lines.append(text)
            with contextlib.suppress(OSError, ValueError):
                sys.stderr.write(text)


def _end(process: subprocess.Popen[bytes], echo: threading.Thread, owner: int) -> None:
    if owner != os.getpid():
        return
    assert process.stdin and process.stdout
    with contextlib.suppress(OSError), process.stdin:
        process.stdin.write(b'{"type":"quit"}\n')
    process.stdout.close()
    try:
        process.wait(_PATIENCE_SECONDS)
    except subprocess.TimeoutExpired:
        process.kill()
        process.wait()
    if echo is not threading.current_thread():
        echo.join(1)


@functools.lru_cache(maxsize=None)
def _referee_of_positions() -> _Referee:
    return _Referee()


def _find_jar() -> Path:
    named = os.environ.get("RECTANGULARIA_JAR")
    if named:
        if not os.path.isfile(named):
            raise FileNotFoundError(f"RECTANGULARIA_JAR names {os.path.abspath(named)}, which is no file.")
        return Path(named).resolve()
    here, kit = Path.cwd(), Path(__file__).resolve().parent
    folders = list(dict.fromkeys([here, here.parent, kit, kit.parent]))
    for folder in folders:
        if (folder / _JAR).is_file():
            return folder / _JAR
    raise FileNotFoundError(
        f"There is no {_JAR} in {' or '.join(str(folder) for folder in folders)}. Get it from your server's page"
        " /downloads/ and put it there, or set the variable RECTANGULARIA_JAR to its path."
    )


def _find_java() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java") or (home and shutil.which("java", path=os.path.join(home, "bin")))
    if not java:
        raise FileNotFoundError("There is no java on the PATH or in JAVA_HOME. Install a JDK, 17 or later.")
    return os.path.abspath(java)


def _whole(name: str, value: int, bits: int) -> int:
    number = operator.index(value)
    if not -(2**bits) <= number < 2**bits:
        raise ValueError(f"{name} is out of range: {number}")
    return number


def _fouls(game: Game) -> list[_Message]:
    return [event for event in game.events if event["type"] == "foul"]
