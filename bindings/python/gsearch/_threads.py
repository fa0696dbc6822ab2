"""Lends handles to one thread at a time, and keeps Ctrl-C working."""

import threading
from collections.abc import Callable
from concurrent.futures import Future
from typing import Any, TypeVar

Result = TypeVar("Result")


class Pool:
    """Makes a further handle whenever all are in use. A list's pop and append need no lock."""

    def __init__(self, make: Callable[[], Any]) -> None:
        self.make = make
        self.idle = [make()]

    def call(self, function: Callable[..., Result], *arguments: object) -> Result:
        try:
            handle = self.idle.pop()
        except IndexError:
            handle = self.make()
        try:
            return function(handle, *arguments)
        finally:
            self.idle.append(handle)


def interruptibly(function: Callable[..., Result], *arguments: object) -> Result:
    """For work that the library cannot stop, and that changes nothing of the caller's. After
    Ctrl-C it runs on in its own thread, and its result is dropped."""
    if threading.current_thread() is not threading.main_thread():
        return function(*arguments)
    outcome: Future[Result] = Future()

    def work() -> None:
        try:
            outcome.set_result(function(*arguments))
        except Exception as problem:
            outcome.set_exception(problem)

    worker = threading.Thread(target=work, daemon=True)
    try:
        worker.start()
    except RuntimeError:  # no more threads can be had
        return function(*arguments)
    worker.join()
    return outcome.result()
