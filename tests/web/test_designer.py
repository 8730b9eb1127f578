"""The designer's server, its form and its preview."""

import base64
import http.client
import json
import time
import tomllib
from urllib.parse import urlsplit

import numpy as np
import psutil
import pytest
import trimesh
from measuring import blade_angle
from scipy.spatial import KDTree

import geomgen
from geomgen.spec.keys import flatten
from geomgen.views.preview import preview
from geomgen.web.server import Form, update

DUTY = {"duty.flow": "200 m3/h", "duty.head": "30 m", "duty.speed": 1450}


def ask(designer, path, body=None, **headers):
    """The status, and the answer if that is JSON."""
    connection = http.client.HTTPConnection(urlsplit(designer.address).netloc, timeout=60)
    content = json.dumps(body) if isinstance(body, dict) else body
    headers = {"Content-Type": "application/json"} | headers
    connection.request("GET" if body is None else "POST", path, content, headers)
    answer = connection.getresponse()
    is_json = answer.getheader("content-type") == "application/json"
    return answer.status, json.load(answer) if is_json else None


def values_of(template):
    return flatten(tomllib.loads(geomgen.template(template)))


def test_only_small_requests_of_its_own_page_are_let_in(designer):
    form = {"values": DUTY}
    assert ask(designer, "/api/design", form, Origin=designer.address.rstrip("/"))[0] == 200
    assert ask(designer, "/", Host="pumps.example")[0] == 403
    assert ask(designer, "/api/design", form, Origin="http://pumps.example")[0] == 403
    assert ask(designer, "/api/design", form, **{"Content-Type": "text/plain"})[0] == 415
    assert ask(designer, "/api/design", iter([b" " * 1024] * 513))[0] == 413
    assert ask(designer, "/api/design", "{")[0] == 422
    for path in ("/static/..%2Fserver.py", "/api/templates/..%2Fpyproject", "/api/builds/a/b"):
        assert ask(designer, path)[0] == 404
    process = psutil.Process(designer.pid)
    assert {link.laddr.ip for link in process.net_connections()} == {"127.0.0.1"}
    assert not any("OCP" in part.path for part in process.memory_maps())


def test_an_opened_spec_is_read_like_a_file(designer):
    def opened(text, encoding):
        return ask(
            designer, "/api/open", {"content": base64.b64encode(text.encode(encoding)).decode()}
        )

    assert opened('[duty]\r\nflow = "2 m³/h"', "utf-16")[1] == {"values": {"duty.flow": "2 m³/h"}}
    assert opened("[duty]\nflow = nan", "utf-8")[1] == {"values": {"duty.flow": "NaN"}}
    assert "not valid TOML" in opened("flow 2", "utf-8")[1]["errors"][""]


def test_a_crash_of_the_worker_is_reported_and_the_next_build_succeeds(designer):
    def wait(token, key):
        for _ in range(1200):
            job = ask(designer, f"/api/builds/{token}")[1]
            if job[key] or job["error"]:
                return job
            time.sleep(0.1)
        raise TimeoutError

    token = ask(designer, "/api/builds", {"values": DUTY})[1]["token"]
    wait(token, "steps")
    (worker,) = psutil.Process(designer.pid).children()
    worker.kill()
    assert "crashed" in wait(token, "files")["error"]
    job = wait(ask(designer, "/api/builds", {"values": DUTY})[1]["token"], "files")
    assert {"all.zip", "impeller.stl", "report.html"} <= set(job["files"])


@pytest.mark.parametrize(
    ("key", "value", "words"),
    [
        ("duty.head", 30, "the unit is missing"),
        ("duty.speed", "90", "raise duty.speed"),
        ("impeller.aerofoil", "section.dat", "opens no files"),
        ("impeller.hub_points", "[[0, 0.5]]", "four pairs"),
        ("impeller.hub_points", [[0, 0.5], [0.3, 0.4], [0.5, 1], [0.7, 1]], "turn back"),
        ("impeller.angle_law", [20, "a", 20], "three angles"),
        ("impeller.eye_diameter", "20 mm", "eye_diameter"),
    ],
    ids=str,
)
def test_bad_input_comes_back_at_its_field(key, value, words):
    errors = update(Form(values=DUTY | {key: value}, changed=key))["errors"]
    assert list(errors) == [key]
    assert words in errors[key]


@pytest.mark.parametrize(
    "template",
    [
        name if name == "double-suction" else pytest.param(name, marks=pytest.mark.slow)
        for name in geomgen.template_names()
    ],
)
def test_pinning_an_automatic_value_leaves_the_pump_as_it_is(template):
    values = values_of(template)
    usual = geomgen.size(overrides=values).to_dict()
    for key, text in update(Form(values=values, units="us"))["automatic"].items():
        if text and key not in values:
            pinned = geomgen.size(overrides=values | {key: text}).to_dict()
            for section, name in (("impeller", "outlet_diameter_m"), ("performance", "head_m")):
                assert pinned[section][name] == pytest.approx(usual[section][name], rel=0.03), key


@pytest.mark.parametrize("template", geomgen.template_names())
def test_the_preview_lies_on_the_built_parts(built, template):
    pump = built(template)
    design = geomgen.size(pump.path / "spec.toml")
    assert "page" in update(Form(values=values_of(template)))
    for name, mesh in preview(design.pump).items():
        shown, real = trimesh.Trimesh(1000 * mesh.points, mesh.triangles), pump.mesh(name)
        assert shown.bounds == pytest.approx(real.bounds, abs=0.01 * pump.radius), name
        apart = KDTree(shown.sample(60_000)).query(real.sample(400))[0]
        assert np.quantile(apart, 0.9) < 1.3 * (shown.area / 60_000) ** 0.5, name


def test_dragged_points_and_angles_reach_the_solid(built):
    hub = ((0, 0.5), (0.1, 0.9), (0.4, 1), (0.7, 1))
    pump = built("end-suction", impeller__hub_points=hub, impeller__angle_law=(24, 27, 25))
    assert {"impeller.hub_points", "impeller.angle_law"} == set(pump.design["pinned"])
    rotor = geomgen.size(pump.path / "spec.toml").pump.rotor
    lines, mesh = rotor.camber.lines, pump.mesh()
    for share, angle in ((0.5, 27), (0.75, 25)):
        ends = (
            [1000 * np.interp(at, lines.progress[:, 2], x) for x in lines.points[:, 2].T]
            for at in (share - 0.03, share + 0.03)
        )
        assert blade_angle(mesh, *ends) == pytest.approx(angle, abs=0.7)
    (r1, z1), (r2, z2) = 1000 * rotor.row.meridian.hub.poles[[0, -1]]
    r, z = np.array([1, 5, 10, 10, 5, 1]) @ [(0, 0), *hub, (1, 1)] / 32 * (r2 - r1, z2 - z1) + (
        r1,
        z1,
    )
    ring = [(r * np.cos(a), r * np.sin(a), z) for a in np.linspace(0, 1, 9)]
    assert np.median(trimesh.proximity.closest_point(mesh, ring)[1]) < 0.05


def test_a_notebook_shows_the_summary_and_a_picture_with_the_name_as_text():
    html = geomgen.size(overrides=DUTY | {"name": "<b>"})._repr_html_()
    assert "&lt;b&gt;" in html
    assert "Outlet diameter" in html
    assert html.count("<svg") == 3
