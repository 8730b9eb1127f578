"""The designer and the report in headless Chromium, with no console error or outside request."""

import json
import shutil
import tomllib

import cadquery as cq
import pytest
from playwright.sync_api import expect, sync_playwright
from typer.testing import CliRunner

import geomgen
from geomgen.cli.commands import app

CHROMIUM = shutil.which("chromium")
NAME = '</script><img src=x onerror="alert(1)">'
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="needs `apt-get install chromium`")
expect.set_options(timeout=120_000)


@pytest.fixture
def page():
    faults = []
    with sync_playwright() as playwright:
        arguments = ["--enable-unsafe-swiftshader"]
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=arguments)
        page = browser.new_page(viewport={"width": 1300, "height": 900})
        page.set_default_timeout(120_000)
        inside = ("http://127.0.0.1:", "file:", "data:", "blob:")
        page.on("request", lambda r: r.url.startswith(inside) or faults.append(r.url))
        page.on("console", lambda m: m.type == "error" and faults.append(m.text))
        page.on("pageerror", lambda error: faults.append(error))
        page.on("dialog", lambda dialog: faults.append(dialog))
        yield page
        browser.close()
    assert faults == []


def field(page, key):
    return page.locator(f'[id="{key}"]')


def tile(page, label):
    return page.locator(".tiles div", has_text=label).locator("dd")


def settle(page):
    expect(page.locator("body")).to_have_attribute("aria-busy", "false")


def drag(page, label, across, down):
    handle = page.get_by_role("button", name=label, exact=True)
    handle.hover()
    box = handle.bounding_box()
    page.mouse.down()
    page.mouse.move(box["x"] + 7 + across, box["y"] + 7 + down, steps=2)
    page.mouse.up()
    settle(page)


def download(page, locator, folder):
    with page.expect_download() as event:
        locator.click()
    event.value.save_as(folder / event.value.suggested_filename)
    return folder / event.value.suggested_filename


def test_from_a_typed_duty_to_a_step_file(page, designer, tmp_path):
    page.goto(designer.address)
    for key, text in (("flow", "200"), ("head", "30 m"), ("speed", "1450")):
        field(page, f"duty.{key}").fill(text)
    usual = geomgen.size(flow="200 m3/h", head=30, speed=1450).to_dict()["impeller"]
    expect(tile(page, "Outlet diameter")).to_have_text(f"{usual['outlet_diameter_m'] * 1e3:.4g} mm")
    expect(page.locator("#model canvas")).to_have_attribute("data-parts", "impeller volute cover")

    field(page, "impeller.outlet_width.pin").click()
    expect(page.locator(".origin.pinned")).to_have_count(1)
    field(page, "impeller.outlet_width.pin").click()
    expect(page.locator(".origin.pinned")).to_have_count(0)
    field(page, "impeller.outlet_diameter").fill("320")
    expect(tile(page, "Outlet diameter")).to_have_text("320 mm")

    field(page, "impeller.blades").fill("60")
    expect(field(page, "impeller.blades.error")).to_contain_text("from 1 to 24")
    expect(tile(page, "Outlet diameter")).to_have_text("320 mm")
    field(page, "impeller.blades.pin").click()
    expect(field(page, "impeller.blades.error")).to_be_hidden()
    field(page, "name").fill(NAME)
    expect(page.locator("#summary h1")).to_have_text(NAME)

    drag(page, "hub point 2", -14, 0)
    drag(page, "blade angle at 50%", 0, -15)
    saved = download(page, page.locator("#save"), tmp_path)
    stored = tomllib.loads(saved.read_text())["impeller"]
    assert stored["hub_points"][1][1] < 0.92
    assert stored["angle_law"][1] > stored["angle_law"][0]

    page.locator("#build").click()
    step = download(page, page.get_by_role("link", name="impeller.step"), tmp_path)
    (solid,) = cq.importers.importStep(str(step)).solids().vals()
    assert solid.isValid()
    assert solid.BoundingBox().xlen == pytest.approx(320, abs=0.1)
    built = download(page, page.get_by_role("link", name="design.json"), tmp_path)
    assert json.loads(built.read_text())["impeller"] == geomgen.size(saved).to_dict()["impeller"]

    page.select_option("#template", "axial")
    expect(page.locator("#summary .words")).to_contain_text("Axial pump")
    page.set_input_files("#file", saved)
    expect(tile(page, "Outlet diameter")).to_have_text("320 mm")
    page.set_viewport_size({"width": 390, "height": 800})
    page.wait_for_timeout(1000)
    assert page.evaluate("document.documentElement.scrollWidth") <= 390


def test_a_design_json_keeps_its_dimensions_through_the_form(page, designer, tmp_path):
    hub = [[0, 0.3], [0.1, 0.7], [0.4, 0.95], [0.7, 1]]
    duty = ["--flow", "200 m3/h", "--head", "30 m", "--speed", "1450"]
    printed = CliRunner().invoke(app, ["size", *duty, f"--set=impeller.hub_points={hub}", "--json"])
    (tmp_path / "design.json").write_text(printed.stdout)
    record = json.loads(printed.stdout)

    page.goto(designer.address)
    assert ".json" in page.locator("#file").get_attribute("accept").split(",")
    page.set_input_files("#file", tmp_path / "design.json")
    expect(page.locator("#save")).to_be_enabled()
    settle(page)
    assert json.loads(field(page, "impeller.hub_points").input_value()) == hub
    opened = download(page, page.locator("#save"), tmp_path / "opened")
    recorded = tomllib.loads(opened.read_text())["recorded"]
    lists = [f"recorded.{key}" for key, value in recorded.items() if isinstance(value, list)]
    assert lists

    # An edited field sends its list as text.
    page.get_by_text("Other", exact=True).click()
    for key in (*lists, "impeller.hub_points"):
        field(page, key).fill(field(page, key).input_value().replace(",", ", "))
        field(page, key).blur()
    settle(page)
    expect(page.locator("#message")).to_be_hidden()
    retyped = download(page, page.locator("#save"), tmp_path / "retyped")
    assert tomllib.loads(retyped.read_text())["recorded"] == recorded
    for saved in (opened, retyped):
        again = geomgen.size(saved).to_dict()
        for section in ("impeller", "casing"):
            sizes = {k: v for k, v in record[section].items() if isinstance(v, int | float)}
            assert {key: again[section][key] for key in sizes} == pytest.approx(sizes, rel=1e-6)


def test_the_report_works_offline(page, built):
    pump = built("end-suction", name=NAME, duty__npsh_available="1 m")
    page.context.set_offline(True)
    page.goto((pump.path / "report.html").as_uri())
    assert page.title().startswith(NAME)
    expect(page.locator(".verdicts li").first).to_contain_text("NPSH margin")
    expect(page.locator(".plot canvas")).to_have_count(15)
    canvas = page.locator("#model canvas[data-parts]")
    pictures = {canvas.screenshot()}
    for change in (
        lambda: page.select_option(".cut", "x"),
        lambda: page.get_by_label("Volute").uncheck(),
        lambda: canvas.drag_to(canvas, target_position={"x": 30, "y": 30}),
    ):
        change()
        pictures.add(canvas.screenshot())
    assert len(pictures) == 4
    page.select_option("#units", "us")
    expect(tile(page, "Outlet diameter")).to_have_text(f"{2 * pump.radius / 25.4:.4g} in")
