"""Run functions in another process, which a crash or a hang of the CAD kernel cannot outlive.

Unlike those of `multiprocessing`, it starts from any script, notebook or daemon process.
"""

import os
import pickle
import signal
import sys
import threading
from collections.abc import Callable
from contextlib import AbstractContextManager
from subprocess import PIPE, Popen
from typing import Any

from geomgen.errors import BuildError, GeomgenError

# Small arrays gain nothing from threads, and workers side by side would fight over the cores.
_ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")


class CrashError(BuildError):
    """The process died, ran out of time or met an unexpected error."""


class Worker(AbstractContextManager["Worker"]):
    """A worker takes one call at a time. It starts with the first, and again after a crash."""

    def __init__(self) -> None:
        self._process: Popen[bytes] | None = None
        self._closed = False

    def call(
        self,
        function: Callable[..., Any],
        *arguments: Any,
        timeout: float,
        progress: Callable[[str], None] | None = None,
    ) -> Any:
        """Return a function's result within `timeout` seconds. It is handed any `progress`."""
        process, late = self._running(), threading.Event()
        assert process.stdin and process.stdout

        def give_up() -> None:
            late.set()
            process.kill()

        timer = threading.Timer(timeout, give_up)
        timer.daemon = True
        timer.start()
        try:
            process.stdin.write(pickle.dumps((function, arguments, progress is not None)))
            process.stdin.flush()
            while (message := pickle.load(process.stdout))[0] == "step" and progress:
                progress(message[1])
        except (EOFError, OSError, pickle.UnpicklingError):
            status = self._stop()
            cause = f"took over {timeout:g} s" if late.is_set() else f"crashed (status {status})"
            raise CrashError(f"the worker process {cause}; change a pinned value") from None
        finally:
            timer.cancel()
        if message[0] == "error":
            raise message[1]
        return message[1]

    def _running(self) -> Popen[bytes]:
        if self._closed:
            raise CrashError("the worker process has been stopped")
        if self._process is None or self._process.poll() is not None:
            self._stop()
            command = [sys.executable, "-P", "-c", f"from {__name__} import serve; serve()"]
            env = os.environ | _ONE_THREAD | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))}
            self._process = Popen(command, stdin=PIPE, stdout=PIPE, env=env)
        return self._process

    def _stop(self) -> int | None:
        process, self._process = self._process, None
        if process is None:
            return None
        process.kill()
        return process.wait()

    def close(self) -> None:
        """Stop the process. Called from another thread, this ends a call with a `CrashError`."""
        self._closed = True
        self._stop()

    def __exit__(self, *details: object) -> None:
        self.close()


def serve() -> None:
    """Answer calls in the worker process, until its input ends."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the caller to act on
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # the kernel prints to standard output

    def send(kind: str, content: Any) -> None:
        try:
            answers.write(pickle.dumps((kind, content)))
            answers.flush()
        except BrokenPipeError:
            os._exit(0)  # the caller is gone

    while sys.stdin.buffer.peek(1):  # type: ignore[union-attr]
        function, arguments, tells = pickle.load(sys.stdin.buffer)
        keywords = {"progress": lambda step: send("step", step)} if tells else {}
        try:
            send("result", function(*arguments, **keywords))
        except GeomgenError as error:
            send("error", error)
        except Exception as error:  # noqa: BLE001 - the caller raises it
            send("error", CrashError(f"unexpected {type(error).__name__}: {error}"))
