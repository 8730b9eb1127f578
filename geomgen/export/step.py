"""STEP (AP214) in millimetres, with named and coloured parts."""

import io
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager

import cadquery as cq
from OCP.IFSelect import IFSelect_ReturnStatus
from OCP.Interface import Interface_Static
from OCP.Message import Message, Message_Gravity
from OCP.Quantity import Quantity_Color, Quantity_TypeOfColor
from OCP.STEPCAFControl import STEPCAFControl_Writer
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDF import TDF_Label
from OCP.TDocStd import TDocStd_Document
from OCP.TopLoc import TopLoc_Location
from OCP.XCAFDoc import XCAFDoc_ColorType, XCAFDoc_DocumentTool

from geomgen.errors import BuildError
from geomgen.views.colours import colour

# The kernel writes text unescaped, so the user's name for the assembly is put in afterwards.
_PLACEHOLDER = "assembly-name"


def part_step(name: str, solid: cq.Solid) -> bytes:
    """Return the STEP file of one part."""
    document = _document()
    _add_part(document, name, solid)
    return _write(document, name)


def assembly_step(name: str, solids: Mapping[str, cq.Solid]) -> bytes:
    """Return the STEP file of an assembly of parts that already lie in their places."""
    document = _document()
    shapes = XCAFDoc_DocumentTool.ShapeTool_s(document.Main())
    assembly = shapes.NewShape()
    _name(assembly, _PLACEHOLDER)
    for part, solid in solids.items():
        label = _add_part(document, part, solid)
        # Some readers take name and colour from the part, and others from its use.
        _describe(shapes.AddComponent(assembly, label, TopLoc_Location()), part)
    shapes.UpdateAssemblies()
    return _write(document, "assembly").replace(_PLACEHOLDER.encode(), _escaped(name).encode())


def _escaped(text: str) -> str:
    r"""Return text for a STEP string, in which no character can be taken for syntax.

    >>> print(_escaped("Kühl 2"))
    K\X2\00FC\X0\hl 2
    """
    return re.sub(
        r"[^A-Za-z0-9 _.+-]+",
        lambda match: f"\\X2\\{match[0].encode('utf-16-be').hex().upper()}\\X0\\",
        text,
    )


def _document() -> TDocStd_Document:
    document = TDocStd_Document(TCollection_ExtendedString("XmlXCAF"))
    XCAFDoc_DocumentTool.SetLengthUnit_s(document, 0.001)
    return document


def _name(label: TDF_Label, name: str) -> None:
    TDataStd_Name.Set_s(label, TCollection_ExtendedString(name, True))


def _add_part(document: TDocStd_Document, name: str, solid: cq.Solid) -> TDF_Label:
    shape = solid.wrapped
    if not shape.Location().IsIdentity():
        # The kernel would write a moved solid as a nameless part inside a further assembly.
        home = solid.located(cq.Location())
        shape = home.transformShape(cq.Matrix(shape.Location().Transformation())).wrapped
    label = XCAFDoc_DocumentTool.ShapeTool_s(document.Main()).AddShape(shape, False)
    _describe(label, name)
    return label


def _describe(label: TDF_Label, name: str) -> None:
    _name(label, name)
    shade = Quantity_Color(*colour(name), Quantity_TypeOfColor.Quantity_TOC_sRGB)
    colours = XCAFDoc_DocumentTool.ColorTool_s(label)
    colours.SetColor(label, shade, XCAFDoc_ColorType.XCAFDoc_ColorSurf)


def _write(document: TDocStd_Document, what: str) -> bytes:
    stream = io.BytesIO()
    with _quiet():
        writer = STEPCAFControl_Writer()
        # These settings are global, and the calling program may have exported in another unit.
        Interface_Static.SetCVal_s("write.step.unit", "MM")
        Interface_Static.SetIVal_s("write.surfacecurve.mode", 1)
        done = IFSelect_ReturnStatus.IFSelect_RetDone
        if not writer.Transfer(document) or writer.WriteStream(stream) != done:
            raise BuildError(
                f"the {what} could not be written as STEP; release pinned dimensions one at a "
                "time to find the cause"
            )
    return stream.getvalue()


@contextmanager
def _quiet() -> Iterator[None]:
    """Keep the kernel's transfer statistics off standard output."""
    printers = list(Message.DefaultMessenger_s().Printers())
    levels = [printer.GetTraceLevel() for printer in printers]
    for printer in printers:
        printer.SetTraceLevel(Message_Gravity.Message_Fail)
    try:
        yield
    finally:
        for printer, level in zip(printers, levels, strict=True):
            printer.SetTraceLevel(level)
