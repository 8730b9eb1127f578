"""Run tasks in worker processes, here or on a Dask cluster, and give each result as it comes.

The result of a task that has raised one of our errors, crashed or hung is that error.
"""

import itertools
import os
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from contextlib import ExitStack
from queue import SimpleQueue
from typing import Any, TypeVar

from geomgen.batch.worker import CrashError, Worker
from geomgen.errors import BuildError, GeomgenError, InputError
from geomgen.spec.words import quoted

Key = TypeVar("Key")
Tasks = Iterable[tuple[Key, tuple[Any, ...]]]

_ON_CLUSTER = threading.local()


def worker_count(asked: int | None) -> int:
    """By default, one for each core that this process may use."""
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


class Pool:
    """Worker processes on this machine, each of which starts when it is first needed."""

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
        """No more tasks are under way than there are workers."""
        waiting = iter(tasks)
        running: dict[Future[Any], Key] = {}
        while True:
            for key, arguments in itertools.islice(waiting, self._count - len(running)):
                running[self._threads.submit(self._run, function, arguments)] = key
            if not running:
                return
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                yield running.pop(future), future.result()

    def close(self) -> None:
        self._stack.close()


def _on_cluster(function: Callable[..., Any], arguments: tuple[Any, ...], timeout: float) -> Any:
    """Each thread of a Dask worker keeps a process, so that a crash does not take the worker."""
    if not hasattr(_ON_CLUSTER, "worker"):
        _ON_CLUSTER.worker = Worker()
    return _attempt(_ON_CLUSTER.worker, function, arguments, timeout)


class Cluster:
    """Like `Pool`, on the workers of a Dask scheduler."""

    _AHEAD = 2000  # tasks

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
        from distributed import KilledWorker, as_completed

        waiting, keys, ended = iter(tasks), {}, as_completed(loop=self._client.loop)

        def submit(count: int) -> None:
            for key, arguments in itertools.islice(waiting, count):
                future = self._client.submit(
                    _on_cluster, function, arguments, self._timeout, pure=False
                )
                keys[future.key] = key
                ended.add(future)

        submit(self._AHEAD)
        for future in ended:
            try:
                result = future.result()
            except KilledWorker:
                result = CrashError("the Dask workers that took it have died")
            except Exception as error:
                raise BuildError(
                    f"the cluster failed ({error!r}); see that it runs, with this version of "
                    "geomgen on its workers, and give the command again to go on"
                ) from error
            yield keys.pop(future.key), result
            submit(1)

    def close(self) -> None:
        self._client.close()
