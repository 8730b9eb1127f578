"""A mesh laid on a printer's bed, and written as 3MF."""

import io
import math
import zipfile

import numpy as np
import trimesh

_STEEPEST = math.cos(math.radians(45))  # a face that looks further down needs support
_FIRST_LAYER = 0.1  # mm
_SCHEMAS = "http://schemas.openxmlformats.org/package/2006"
_PACKAGE = {
    "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/content-types"><Default Extension="rels" '
    'ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default '
    'Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>'
    "</Types>",
    "_rels/.rels": f'<Relationships xmlns="{_SCHEMAS}/relationships"><Relationship Id="model" '
    'Target="/3D/3dmodel.model" '
    'Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/></Relationships>',
}


def facing_down(mesh: trimesh.Trimesh) -> tuple[float, float]:
    """Return the area in mm² that overhangs by more than 45°, and that which lies on the bed."""
    down = mesh.face_normals[:, 2] < -_STEEPEST
    lying = mesh.triangles[..., 2].max(axis=1) < mesh.bounds[0, 2] + _FIRST_LAYER
    return float(mesh.area_faces[down & ~lying].sum()), float(mesh.area_faces[down & lying].sum())


def on_bed(mesh: trimesh.Trimesh) -> trimesh.Trimesh:
    """Return a mesh upright or turned over, whichever overhangs less, at positive x, y and z."""
    flips = (1, [1, -1, -1])
    ways = [trimesh.Trimesh(mesh.vertices * flip, mesh.faces, process=False) for flip in flips]
    best = min(ways, key=lambda way: facing_down(way)[0] - facing_down(way)[1])
    return trimesh.Trimesh(best.vertices - best.bounds[0], best.faces, process=False)


def three_mf(name: str, mesh: trimesh.Trimesh) -> bytes:
    """Return a mesh in millimetres as 3MF. `name` is a part's, and needs no escaping."""
    vertex, triangle = '<vertex x="%.5f" y="%.5f" z="%.5f"/>', '<triangle v1="%d" v2="%d" v3="%d"/>'
    vertices = vertex * len(mesh.vertices) % tuple(np.ravel(mesh.vertices).tolist())
    triangles = triangle * len(mesh.faces) % tuple(np.ravel(mesh.faces).tolist())
    model = (
        '<model unit="millimeter" xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02">'
        f'<resources><object id="1" name="{name}" type="model"><mesh>'
        f"<vertices>{vertices}</vertices><triangles>{triangles}</triangles></mesh></object></resources>"
        '<build><item objectid="1"/></build></model>'
    )
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for path, text in (_PACKAGE | {"3D/3dmodel.model": model}).items():
            declared = f'<?xml version="1.0" encoding="UTF-8"?>\n{text}\n'
            archive.writestr(zipfile.ZipInfo(path), declared, zipfile.ZIP_DEFLATED, 3)
    return packed.getvalue()
