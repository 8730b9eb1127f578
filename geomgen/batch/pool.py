"""Run tasks in worker processes, here or on a Dask cluster, and give each result as it comes.

The result of a task that has raised one of our errors, crashed or hung is that error.
"""

import itertools
import os
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from queue import SimpleQueue
from typing import Any, TypeVar

from geomgen.batch.worker import CrashError, Worker
from geomgen.errors import BuildError, GeomgenError, InputError
from geomgen.spec.words import quoted

Key = TypeVar("Key")
Tasks = Iterable[tuple[Key, tuple[Any, ...]]]


_ON_CLUSTER = threading.local()
_AHEAD = 2000  # tasks that a cluster is given at a time


def worker_count(asked: int | None) -> int:
    """Return the number of workers: by default, one for each core that this process may use."""
    if asked is not None and not 1 <= asked <= 1024:
        raise InputError(f"--workers {asked}: give 1 to 1024, or leave it out for all cores")
    affinity = getattr(os, "sched_getaffinity", None)
    return asked or (len(affinity(0)) if affinity else os.cpu_count() or 1)


def _attempt(
    worker: Worker, function: Callable[..., Any], arguments: tuple[Any, ...], timeout: float
) -> Any:
    try:
        return worker.call(function, *arguments, timeout=timeout)
    except GeomgenError as error:
        return error


def _as_ended(
    submit: Callable[..., Any], tasks: Tasks[Key], limit: int
) -> Iterator[tuple[Key, Any]]:
    """Yield each task's key and future as it ends, with at most `limit` tasks under way."""
    waiting, ended, running = iter(tasks), SimpleQueue[Any](), dict[Any, Key]()
    while True:
        for key, arguments in itertools.islice(waiting, limit - len(running)):
            running[future := submit(arguments)] = key
            future.add_done_callback(ended.put)
        if not running:
            return
        future = ended.get()
        yield running.pop(future), future


class Pool:
    """These are local worker processes, each of which starts when it is first needed."""

    def __init__(self, count: int, timeout: float) -> None:
        self._count, self._timeout, self._stack = count, timeout, ExitStack()
        self._threads = self._stack.enter_context(ThreadPoolExecutor(count))
        self._idle = SimpleQueue[Worker]()
        for _ in range(count):
            self._idle.put(self._stack.enter_context(Worker()))

    def _run(self, function: Callable[..., Any], arguments: tuple[Any, ...]) -> Any:
        worker = self._idle.get()
        try:
            return _attempt(worker, function, arguments, self._timeout)
        finally:
            self._idle.put(worker)

    def results(self, function: Callable[..., Any], tasks: Tasks[Key]) -> Iterator[tuple[Key, Any]]:
        """Yield each task's key and result. No more tasks are under way than there are workers."""

        def submit(arguments: tuple[Any, ...]) -> Any:
            return self._threads.submit(self._run, function, arguments)

        return ((key, future.result()) for key, future in _as_ended(submit, tasks, self._count))

    def close(self) -> None:
        self._stack.close()


def _on_cluster(function: Callable[..., Any], arguments: tuple[Any, ...], timeout: float) -> Any:
    """Run a task in this Dask thread's own process, so that a crash spares the Dask worker."""
    if not hasattr(_ON_CLUSTER, "worker"):
        _ON_CLUSTER.worker = Worker()
    return _attempt(_ON_CLUSTER.worker, function, arguments, timeout)


class Cluster:
    """This works like a `Pool`, on the workers of a Dask scheduler."""

    def __init__(self, address: str, timeout: float) -> None:
        try:
            from distributed import Client
        except ImportError as error:
            raise BuildError('--scheduler needs Dask: pip install "geomgen[cluster]"') from error
        try:
            self._client = Client(address, timeout=15, set_as_default=False)
        except (OSError, ValueError) as error:
            raise InputError(
                f"--scheduler {quoted(address)}: {error}",
                "give the address that `dask scheduler` prints, such as tcp://127.0.0.1:8786",
            ) from error
        self._timeout = timeout

    def results(self, function: Callable[..., Any], tasks: Tasks[Key]) -> Iterator[tuple[Key, Any]]:
        from distributed import KilledWorker

        def submit(arguments: tuple[Any, ...]) -> Any:
            return self._client.submit(_on_cluster, function, arguments, self._timeout, pure=False)

        for key, future in _as_ended(submit, tasks, _AHEAD):
            try:
                result = future.result()
            except KilledWorker:
                result = CrashError("the Dask workers that took it have died")
            except Exception as error:
                raise BuildError(
                    f"the cluster failed ({error!r}); see that it runs, with this version of "
                    "geomgen on its workers, and give the command again to go on"
                ) from error
            yield key, result

    def close(self) -> None:
        self._client.close()
