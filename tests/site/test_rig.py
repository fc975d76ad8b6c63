"""The test rig, used as a student uses it."""

import json
import re

import numpy as np
import pytest
from playwright.sync_api import expect

from pumpcourse.rig import loop, read_readings, true_pump
from pumpcourse.rig.instruments import CONTROLS, INSTRUMENTS
from pumplib.units import from_si
from tests.rig_analysis import assert_best_point, run_page, stated
from tests.site.test_pages import OVERFLOW, serious_findings
from tests.site.visits import PHONE

pytestmark = pytest.mark.site

ADDRESS = "book/projects/test-rig.html"
KEY = "pump-hydraulics:rig:1"
SEEDED = "{let s = 12345; Math.random = () => (s = s * 48271 % 2147483647) / 2147483647}"
BLOCKED = "Object.defineProperty(window, 'localStorage', {get() { throw new Error('denied') }})"
FULL = "() => { Storage.prototype.setItem = () => { throw new Error('quota') } }"


class Student:
    def __init__(self, page, site_url):
        self.page, self.rows = page, page.locator(".rig tbody tr")
        page.goto(site_url + ADDRESS)
        self.wait()

    def wait(self):
        self.page.locator(".rig-body").wait_for()

    def reload(self):
        self.page.reload()
        self.wait()

    def button(self, name):
        return self.page.locator(f'.rig button:is([aria-label="{name}"], :text-is("{name}"))')

    def choose(self, rig):
        self.page.locator(".rig select").select_option(str(rig))

    def set(self, **settings):
        for name, value in settings.items():
            stop = CONTROLS[name].stops.tolist().index(value)
            self.page.locator(f".rig [name={name}]").fill(str(stop))

    def read(self, name):
        return float(self.page.locator(f"[data-meter={name}]").text_content().replace("−", "-"))

    def record(self, times=1):
        for _ in range(times):
            self.page.locator(".rig [name=record]").press("Enter")

    def hold(self, flow):
        """Turn the discharge valve until the meter shows `flow`, if it can."""
        valve = self.page.locator(".rig [name=discharge_valve]")
        for _ in range(25):
            error = self.read("flow") - flow
            if abs(error) <= 0.1:
                return True
            valve.press("ArrowLeft" if error > 0 else "ArrowRight")
        return False

    def rise(self):
        return self.read("outlet_pressure") - self.read("inlet_pressure")

    def table(self):
        return self.rows.all_inner_texts()

    def download(self, folder, button="Download CSV"):
        with self.page.expect_download() as started:
            self.button(button).click()
        path = folder / started.value.suggested_filename
        started.value.save_as(path)
        return path


@pytest.fixture
def arrive(open_page, site_url):
    def student(script=SEEDED, **options):
        page = open_page(**{"reduced_motion": "reduce"} | options)
        page.add_init_script(script)
        return Student(page, site_url)

    return student


def test_three_experiments_recover_the_pump(arrive, tmp_path):
    student = arrive()
    student.choose(5)
    student.record()
    student.set(set_speed=2900)
    for opening in (100, 85, 72, 61, 52, 43, 35, 27, 20, 13, 7, 0):
        student.set(discharge_valve=opening)
        student.record()

    student.set(discharge_valve=50)
    for speed in (1450, 1950, 2450, 2900):
        student.set(set_speed=speed)
        student.record(3)

    flow = float(re.search(r"([\d.]+)\sL/s", student.page.locator(".rig-plate").inner_text())[1])
    assert student.hold(flow)
    student.record(3)
    start = student.rise()
    for opening in (50, 36, 30, 28, 27, *np.arange(26, 21, -0.25)):
        student.set(suction_valve=opening)
        if not student.hold(flow):
            break
        student.record()
        if student.rise() < 0.9 * start:
            break
    expect(student.page.locator(".rig-note")).to_contain_text("stones")

    path, truth = student.download(tmp_path), true_pump(5)
    laboratory, analysis = run_page("laboratory.md", path), run_page("test-rig.md", path)
    assert_best_point(laboratory["best"], truth)
    assert laboratory["verdict"].accepted
    assert_best_point(analysis["best"], truth)
    assert analysis["npsh3"] == pytest.approx(truth.npsh3, abs=stated("NPSH3"))
    slow = true_pump(5, truth.speed / 2)
    power = np.log2(truth.curve.power(truth.best_flow) / slow.curve.power(truth.best_flow / 2))
    expected = {"flow": 1, "head": 2, "power": power}
    assert analysis["exponents"] == pytest.approx(expected, abs=stated("Each exponent"))


def test_readings_scatter_about_pythons_state_as_stated(arrive, tmp_path):
    student = arrive()
    student.set(set_speed=2450, suction_valve=36, discharge_valve=71)
    student.button("Record").evaluate("button => { for (let i = 0; i < 100; i++) button.click() }")
    columns = read_readings(student.download(tmp_path)).columns
    at = 3, loop.SUCTION_OPENINGS.tolist().index(36), 71
    for name, meter in INSTRUMENTS.items():
        true = from_si(loop.states(1)[name][at], meter.unit)
        spread = from_si(meter.standard_uncertainty, meter.unit)
        assert columns[name].mean() == pytest.approx(true, abs=0.45 * spread)
        assert columns[name].std() == pytest.approx(spread, rel=0.25)
        assert columns[name][-1] == student.read(name)
    needle = student.page.locator("[data-needle=outlet_pressure]")
    angle = float(needle.evaluate("needle => parseFloat(needle.style.rotate)"))
    assert angle == pytest.approx(-135 + 270 * student.read("outlet_pressure") / 400, abs=0.01)


def test_each_rig_keeps_its_own_table_through_a_reload(arrive):
    student = arrive()
    student.record(2)
    first = student.table()
    student.choose(2)
    assert student.table() == []
    student.set(set_speed=2900)
    student.record(3)
    student.button("Remove reading 2").click()
    second = student.table()
    assert [row.split()[0] for row in second] == ["1", "3"]
    student.reload()
    assert student.table() == second
    student.button("Remove all").click()
    expect(student.button("Download CSV")).to_be_disabled()
    student.button("Undo removal").click()
    assert student.table() == second
    student.choose(1)
    assert student.table() == first


def test_two_tabs_keep_each_others_readings(arrive, site_url):
    one = arrive()
    two = Student(one.page.context.new_page(), site_url)
    one.record()
    expect(two.rows).to_have_count(1)
    two.record()
    expect(one.rows).to_have_count(2)


def test_an_unreadable_table_is_kept_apart(arrive, tmp_path):
    student = arrive()
    student.record()
    good = json.loads(student.page.evaluate("key => localStorage[key]", KEY))
    assert good["format"] == 1
    changes = {"format": 2}, {"pump": "another"}, {"rows": [[1, "x"]]}
    texts = ['{"format": 1, "ro', "null", *(json.dumps(good | change) for change in changes)]
    for text in texts:
        student.page.evaluate("([key, text]) => localStorage[key] = text", [KEY, text])
        student.reload()
        expect(student.page.locator(".rig-warning")).to_contain_text("kept apart")
        student.record()
        expect(student.rows).to_have_count(1)
    kept = student.download(tmp_path, "Download the unreadable data")
    assert kept.read_text(encoding="utf-8").splitlines() == texts


def test_full_storage_warns_and_loses_nothing(arrive, tmp_path):
    student = arrive()
    student.record()
    student.page.evaluate(FULL)
    student.record(2)
    student.choose(2)
    student.choose(1)
    expect(student.page.locator(".rig-warning")).to_contain_text("not saving")
    assert read_readings(student.download(tmp_path)).columns["flow"].size == 3


def test_blocked_storage_warns_and_the_bench_works(browser, site_url, tmp_path):
    with browser.new_context() as context:  # not `open_page`: the theme's own scripts complain
        context.add_init_script(BLOCKED)
        student = Student(context.new_page(), site_url)
        expect(student.page.locator(".rig-warning")).to_contain_text("not saving")
        student.record(2)
        assert read_readings(student.download(tmp_path)).columns["flow"].size == 2


def test_the_keyboard_alone_works_it_and_a_screen_reader_is_told(arrive):
    student = arrive()
    page = student.page

    def press(keys):
        for key in keys.split():
            page.keyboard.press(key)

    page.locator(".rig select").focus()
    press("ArrowDown Tab End Tab ArrowLeft Tab ArrowRight")
    expect(page.get_by_role("slider", name="Suction valve")).to_have_attribute(
        "aria-valuetext", "80 %"
    )
    expect(page.locator(".rig-spoken")).to_contain_text(re.compile(r"Flow \d.*L/s.*smoothly"))
    press("Enter Tab Space")
    expect(page.locator(".rig-status")).to_contain_text("Reading 2: Flow")
    assert student.table()[0].split()[6:9] == ["2900", "80", "11"]
    press("Tab Tab Enter")
    expect(student.button("Remove reading 2")).to_be_focused()
    with page.expect_download() as started:
        press("Tab Enter")
    assert started.value.suggested_filename == "rig-2.csv"


def test_a_phone_in_the_dark_shows_instruments_and_controls_together(arrive):
    student = arrive(color_scheme="dark", **PHONE)
    page = student.page
    for name in ("Increase set speed", "Decrease suction valve", "Increase discharge valve"):
        student.button(name).tap()
    student.button("Record").tap()
    assert student.table()[0].split()[6:9] == ["1450", "80", "11"]
    top, bottom = (
        page.locator(".rig-meters").bounding_box(),
        student.button("Record").bounding_box(),
    )
    assert bottom["y"] + bottom["height"] - top["y"] < 620
    assert page.evaluate(OVERFLOW) == 0
    sizes = "all => all.map(x => parseFloat(getComputedStyle(x).fontSize) * x.getScreenCTM().a)"
    assert min(page.locator(".rig svg text").evaluate_all(sizes)) >= 11
    assert serious_findings(page) == []


@pytest.mark.parametrize(("motion", "moves"), [("no-preference", True), ("reduce", False)])
def test_the_meters_flicker_only_on_screen_and_if_motion_is_welcome(
    open_page, site_url, motion, moves
):
    page = open_page(reduced_motion=motion)
    page.clock.install()
    Student(page, site_url).set(set_speed=2900)
    meters = page.locator(".rig-meters")

    def flickers():
        # When a new observer first reports, the rig's own has heard of the scrolling too.
        meters.evaluate("x => new Promise(go => new IntersectionObserver(() => go()).observe(x))")
        before = meters.text_content()
        page.clock.run_for(3000)
        return meters.text_content() != before

    meters.evaluate("x => x.scrollIntoView({behavior: 'instant'})")
    assert flickers() == moves
    page.evaluate("scrollTo({top: 1e5, behavior: 'instant'})")
    assert not flickers()


def test_no_other_page_carries_the_bench(site):
    files = (path for kind in ("html", "js") for path in site.rglob(f"*.{kind}"))
    carriers = [path for path in files if b"function startBench" in path.read_bytes()]
    assert carriers == [site / ADDRESS]
