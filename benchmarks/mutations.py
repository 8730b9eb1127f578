"""Change one constant or term of the losses, thrusts and walls at a time, and see if a test fails.

    python benchmarks/mutations.py [PART OF A PATH]

Each mutant makes one number, or one term, 20 % larger in a temporary copy of the project. The
script prints those that the fast tests let pass, and fails if there is one. It needs `os.fork`.
"""

import ast
import importlib
import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
FACTOR = 1.2
LOSSES, AXIAL, THRUST, KINDS = (
    f"tests/hydraulics/test_{name}_by_hand.py" for name in ("losses", "axial", "thrust", "kinds")
)
WALLS = "tests/geometry/test_walls_by_hand.py"
# Each target has its files, the names in them to change (or all, if none is given), and its tests.
TARGETS = (
    ("hydraulics/losses/default.py", "", LOSSES),
    ("hydraulics/losses/friction.py", "", LOSSES),
    ("hydraulics/machine.py", "ring_clearance exit_area incidence_factor npsh", LOSSES),
    ("hydraulics/eye.py", "_INLET_FACTOR depression npsh_required", LOSSES),
    ("hydraulics/casing/collector.py", "CasingTraits wetted_area", LOSSES),
    ("hydraulics/axial/model.py", "", AXIAL),
    ("hydraulics/axial/cascade.py", "SECONDARY_DRAG _WALL_FRICTION wall_drag at _element", AXIAL),
    ("hydraulics/thrust.py", "", THRUST),
    ("geomgen/pumps/impellers/*.py", "traits", KINDS),
    ("geomgen/pumps/casings/*.py", "traits", KINDS),
    ("geomgen/geometry/casings/pressure.py", "", WALLS),
    ("geomgen/geometry/casings/walls.py", "Scroll plate_wall cover_wall joint_flange", WALLS),
)
# The numbers in these pieces of code are no part of the physics, and are left alone.
EXEMPT = (
    "0.6 * spouting",  # the first guess of an iteration
    "max(relative, 0.5 * meridional)",  # these three keep a pump without head or swirl finite
    "0.05 * self._probes.euler_head[0]",
    "0.1 * unit",
    "np.linspace(coarse.angle[0], coarse.angle[-1], 80)",  # the steps and the ends of a table
    "math.radians(87)",
    "machine.outflow_angle < 90",  # tells mixed flow from radial flow
)


def name_of(node: ast.AST) -> str:
    """Return the name that a statement defines, if it defines one."""
    if isinstance(node, ast.Assign):
        return ast.unparse(node.targets[0])
    return getattr(node, "name", "")


def places(node: ast.AST, names: list[str], parent: ast.AST | None = None) -> Iterator[ast.expr]:
    """Yield the numbers, the named terms and the results of formulas under a node."""
    if name_of(node) in names:
        names = []
    text = ast.unparse(node) if isinstance(node, ast.expr) else ""
    wording = isinstance(node, ast.Raise | ast.JoinedStr) or name_of(node) == "remarks"
    if wording or text in EXEMPT or text.startswith("Range("):
        return
    if not names:
        value = getattr(node, "value", None)
        if isinstance(node, ast.Constant) and isinstance(value, float) and value > 1e-8:
            yield node
        elif isinstance(node, ast.Constant) and isinstance(value, int) and value > 2:
            if isinstance(parent, ast.BinOp):  # and so no index or count of rounds
                yield node
        elif isinstance(node, ast.BinOp) and isinstance(parent, ast.Dict | ast.Return):
            yield node
    for child in ast.iter_child_nodes(node):
        yield from places(child, names, node)


def mutants(path: Path, names: str) -> Iterator[tuple[str, bytes]]:
    """Yield a label and the changed source for each mutant of a file."""
    source = path.read_bytes()
    lines = source.splitlines(keepends=True)
    for node in places(ast.parse(source), names.split()):
        start = len(b"".join(lines[: node.lineno - 1])) + node.col_offset
        end = len(b"".join(lines[: node.end_lineno - 1])) + node.end_col_offset
        changed = b"(%g * (%s))" % (FACTOR, source[start:end])
        yield f"{node.lineno}: {ast.unparse(node)}", source[:start] + changed + source[end:]


def passes(folder: Path, tests: str) -> bool:
    """Run tests on the copy, in a fork that has the libraries loaded but none of the project."""
    if (child := os.fork()) == 0:
        os.chdir(folder)
        sys.path.insert(0, str(folder))
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        options = "-x --noconftest --assert=plain --tb=no -p no:cacheprovider -o addopts="
        os._exit(pytest.main([*options.split(), *tests.split()]))
    return os.waitpid(child, 0)[1] == 0


def load_libraries() -> None:
    """Import once what every run needs, so that a mutant takes only a fraction of a second."""
    os.environ["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"
    importlib.import_module("geomgen.pumps.impellers")
    for name in [name for name in sys.modules if name.startswith(("geomgen", "hydraulics"))]:
        del sys.modules[name]


def try_file(folder: Path, path: Path, names: str, tests: str) -> tuple[int, int]:
    """Print the survivors of one file, and return the counts of its mutants and of them."""
    source, tried, survivors = path.read_bytes(), list(mutants(path, names)), 0
    for label, changed in [*tried, ("", source)]:
        # The cache of compiled code cannot tell two sources of one size and second apart.
        for cached in path.parent.glob(f"__pycache__/{path.stem}.*"):
            cached.unlink()
        path.write_bytes(changed)
        if label and passes(folder, tests):
            survivors += 1
            print(f"survived  {path.relative_to(folder)}:{label}", flush=True)
    return len(tried), survivors


def main(only: str = "") -> int:
    load_libraries()
    sys.dont_write_bytecode = False
    counts = []
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        for name in ("geomgen", "hydraulics", "tests"):
            shutil.copytree(ROOT / name, folder / name)
        for pattern, names, tests in (target for target in TARGETS if only in target[0]):
            if not passes(folder, tests):
                sys.exit(f"{tests} fails before any change")
            found = [try_file(folder, path, names, tests) for path in sorted(folder.glob(pattern))]
            counts.append([sum(column) for column in zip(*found, strict=True)])
            print(f"{pattern}: {counts[-1][0]} mutants, {counts[-1][1]} survived", flush=True)
    tried, survivors = map(sum, zip(*counts, strict=True))
    print(f"In all: {tried} mutants, {survivors} survived")
    return 1 if survivors else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
