"""Reads DXF files strictly with ezdxf, audits them, and prints what they hold as JSON."""

import json
import math
import sys
from typing import TypedDict

import ezdxf
from ezdxf import bbox
from ezdxf.entities import Dimension


class Measure(TypedDict):
    value: float  # between the definition points, in mm or degrees
    label: str  # of the picture


class Drawing(TypedDict):
    faults: list[str]
    units: int
    texts: list[str]
    # The width and height of each outline, by view and then by layer.
    outlines: dict[str, dict[str, list[tuple[float, float]]]]
    dimensions: dict[str, list[Measure]]


def measure(dimension: Dimension) -> Measure:
    points = dimension.dxf
    if dimension.dimtype == 5:
        value = math.degrees((points.defpoint3 - points.defpoint4).angle - (points.defpoint2 - points.defpoint4).angle)
    else:
        value = dimension.get_measurement()
    return {"value": value, "label": dimension.get_geometry_block().query("TEXT").first.dxf.text}


def read(path: str) -> Drawing:
    doc = ezdxf.readfile(path)
    audit = doc.audit()
    drawing: Drawing = {
        "faults": [fault.message for fault in audit.errors + audit.fixes],
        "units": doc.units,
        "texts": [text.plain_text() for text in doc.modelspace().query("TEXT")],
        "outlines": {view.dxf.name: {} for view in doc.views},
        "dimensions": {view.dxf.name: [] for view in doc.views},
    }
    for entity in doc.modelspace():
        if entity.dxf.layer not in doc.layers:
            drawing["faults"].append(f"{entity} is on a layer that is not declared")
        if entity.dxftype() in ("TEXT", "INSERT"):
            continue
        box = None if entity.dxftype() == "DIMENSION" else bbox.extents([entity])
        at = entity.dxf.defpoint if box is None else box.center
        for view in doc.views:
            offset = at - view.dxf.center
            if abs(offset.x) > view.dxf.width / 2 or abs(offset.y) > view.dxf.height / 2:
                continue
            if box is None:
                drawing["dimensions"][view.dxf.name].append(measure(entity))
            else:
                drawing["outlines"][view.dxf.name].setdefault(entity.dxf.layer, []).append((box.size.x, box.size.y))
    return drawing


json.dump([read(path) for path in sys.argv[1:]], sys.stdout)
