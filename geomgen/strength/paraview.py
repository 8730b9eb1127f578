"""A solved part as a VTK grid, and as a .vtu file for ParaView."""

from typing import Any

import numpy as np
from vtkmodules.util import numpy_support
from vtkmodules.vtkCommonCore import vtkPoints
from vtkmodules.vtkCommonDataModel import VTK_QUADRATIC_TETRA, vtkCellArray, vtkUnstructuredGrid
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridWriter

from geomgen.strength.analysis import Analysed
from geomgen.strength.linearising import equivalent


def as_grid(solved: Analysed) -> Any:
    """Return the mesh in millimetres, like the STEP files, with its results on the nodes."""
    mesh, solution = solved.mesh, solved.solution
    points, cells, grid = vtkPoints(), vtkCellArray(), vtkUnstructuredGrid()
    points.SetData(numpy_support.numpy_to_vtk(1000 * mesh.nodes, deep=True))
    cells.SetData(10, numpy_support.numpy_to_vtkIdTypeArray(mesh.cells.ravel(), deep=True))
    grid.SetPoints(points)
    grid.SetCells(VTK_QUADRATIC_TETRA, cells)
    for name, values in {
        "displacement_mm": 1000 * solution.displacements,
        "stress_mpa": solution.stresses / 1e6,
        "equivalent_mpa": equivalent(solution.stresses, solved.part.material.brittle) / 1e6,
        "wetted": np.isin(np.arange(len(mesh.nodes)), mesh.faces[solved.loads.wetted]),
    }.items():
        array = numpy_support.numpy_to_vtk(values.astype(np.float32), deep=True)
        array.SetName(name)
        grid.GetPointData().AddArray(array)
    grid.GetPointData().SetActiveScalars("equivalent_mpa")
    return grid


def vtu_file(solved: Analysed) -> bytes:
    """Return the content of the .vtu file."""
    writer = vtkXMLUnstructuredGridWriter()
    writer.SetInputData(as_grid(solved))
    writer.SetDataModeToBinary()
    writer.WriteToOutputStringOn()
    writer.Write()
    return writer.GetOutputString().encode("ascii")
