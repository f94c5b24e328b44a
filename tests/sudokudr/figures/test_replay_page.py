"""The replay page, in a real browser."""

import json
import os
import shutil
from dataclasses import replace

import numpy as np
import pytest
from selenium import webdriver
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.support.wait import WebDriverWait
from support import NONE, sudoku
from variants import EVERY_DRAWN_RULE

import sudokudr
from ui.cli.main import main

MARKUP = '<img src="x.png"></script><script>document.title = "ran"</script> $script &amp;'
FLAGS = "headless disable-gpu disable-quic no-first-run disable-background-networking disable-component-update"


class Page:
    def __init__(self, browser, path):
        self.browser = browser
        browser.get(path.as_uri())
        self.wait(lambda: self.text("#iteration"))

    def wait(self, condition):
        WebDriverWait(self.browser, 60, 0.05).until(lambda _: condition())

    def ask(self, expression):
        return self.browser.execute_script(f"return {expression}")

    def text(self, selector):
        return self.ask(f"document.querySelector('{selector}').textContent")

    def press(self, *keys):
        ActionChains(self.browser).send_keys(*keys).perform()

    def written(self, layer="labels"):
        shown = "[...document.querySelectorAll('svg')].find((svg) => svg.getBoundingClientRect().width)"
        return self.ask(f"[...{shown}.querySelectorAll('.{layer} text')].map((text) => text.textContent)")

    def lines_in(self, layer):
        return self.ask(f"document.querySelector('.{layer} path').getAttribute('d')").count("M")

    @property
    def iteration(self):
        return int(self.text("#iteration").split()[1].replace(",", ""))

    @property
    def shadow(self):
        canvas = "document.querySelector('#shadow')"
        size = self.ask(f"[{canvas}.height, {canvas}.width]")
        pixels = self.ask(f"[...{canvas}.getContext('2d').getImageData(0, 0, {size[1]}, {size[0]}).data]")
        return np.reshape(pixels, (*size, 4))


@pytest.fixture(scope="module")
def browser(tmp_path_factory):
    chromium, driver = shutil.which("chromium"), shutil.which("chromedriver")
    if not (chromium and driver):
        pytest.skip("chromium and chromedriver are not both on the PATH")
    options = webdriver.ChromeOptions()
    options.binary_location = chromium
    flags = [*FLAGS.split(), "disable-sync", "window-size=1024,740", f"user-data-dir={tmp_path_factory.mktemp('user')}"]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        flags.append("no-sandbox")  # As root it does not start otherwise.
    for flag in flags:
        options.add_argument(f"--{flag}")
    options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
    with webdriver.Chrome(options, webdriver.ChromeService(driver)) as started:
        yield started


@pytest.fixture
def opened(browser, tmp_path):
    """Opens a run's page. Afterwards, no page has reported an error or asked for anything."""
    path = tmp_path / "run.html"

    def open_page(run=None):
        if run:
            run.save_replay(path)
        return Page(browser, path)

    yield open_page
    assert browser.get_log("browser") == []
    events = [json.loads(entry["message"])["message"] for entry in browser.get_log("performance")]
    requests = [event["params"] for event in events if event["method"] == "Network.requestWillBeSent"]
    ours = {request["request"]["url"] for request in requests if request["documentURL"] == path.as_uri()}
    assert ours - {"data:,"} == {path.as_uri()}


@pytest.mark.slow
def test_the_keys_and_the_mouse_go_through_the_run(opened):
    run = sudokudr.Run(sudoku(NONE), formulation="rank", max_iterations=120)
    run.finish()
    page = opened(run)
    assert page.iteration == 120 and run.id == page.text("code")
    page.press(Keys.HOME, Keys.PAGE_DOWN, Keys.RIGHT, Keys.RIGHT, Keys.LEFT)
    frame = run.frame_at(8)
    assert page.iteration == 8 and page.written() == list(map(str, frame.guess))
    by_color = np.argsort(frame.guess, kind="stable")
    assert np.array_equal(page.shadow[..., 0] < 128, frame.shadow[by_color][:, by_color] == 1)
    assert float(page.text("#gap")) == pytest.approx(frame.gap, rel=0.01)
    assert page.text("#faults") == f"{len(frame.clashes)} clashes"
    assert page.lines_in("marks") == len(np.unique(frame.clashes))
    for name in ("curve", "slider"):
        page.press(Keys.HOME)
        page.browser.find_element("id", name).click()
        assert 50 < page.iteration < 70
    page.press(Keys.END, Keys.PAGE_UP, " ")
    page.wait(lambda: page.iteration == 120 and page.text("#play") == "Play")


def test_light_and_dark(opened, browser):
    def lightness():
        return int(page.ask("getComputedStyle(document.body).backgroundColor")[4:].split(",")[0])

    dark = {"features": [{"name": "prefers-color-scheme", "value": "dark"}]}
    browser.execute_cdp_cmd("Emulation.setEmulatedMedia", dark)
    page = opened(sudokudr.Run("five"))
    assert lightness() < 50 and len(page.written()) == 5
    page.press("t")
    assert lightness() > 200 and len(page.written()) == 5
    browser.execute_cdp_cmd("Emulation.setEmulatedMedia", {"features": []})


@pytest.mark.slow
def test_every_kind_has_its_board(opened):
    a_map = sudokudr.load("AAB\nCCB\nCCD", kind="map")[0]
    named = [sudokudr.load(name)[0] for name in ("samurai:1", "kenken:1", "futoshiki:1", "queens:5", "mycielski:4")]
    for puzzle in (*named, a_map, EVERY_DRAWN_RULE):
        run = sudokudr.Run(puzzle, max_iterations=2)
        guess = run.finish().solution or run.frame.guess
        page = opened(run)
        assert page.written() == [puzzle.symbol(color) for color in guess]
        assert {rule.clue for rule in puzzle.rules if rule.kind in ("cage", "arithmetic")} <= set(page.written("over"))
        if puzzle.name == "mycielski:4":
            assert page.lines_in("under") == len(puzzle.edges)


def test_users_text_stays_text(opened):
    grid = sudokudr.Sudoku((1, 2, 3, 4) + (0,) * 12, symbols="<&\"'", name=MARKUP, prose=MARKUP)
    page = opened(sudokudr.Run(grid, update="dm"))
    assert page.browser.title.startswith(MARKUP) and page.text("h1").startswith(MARKUP)
    assert MARKUP in page.text("footer") and page.written()[:4] == list("<&\"'")
    assert page.ask("[document.images.length, document.scripts.length]") == [0, 3]
    assert "the difference map" in page.text("header p")
    page = opened(sudokudr.Run(replace(sudokudr.Graph(2, ((0, 1),), 2), labels=("</svg><b>", "&lt;"))))
    assert page.written("over") == ["</svg><b>", "&lt;"]


def test_the_command_writes_the_run_that_it_prints(opened, tmp_path, capsys):
    assert main(["solve", "killer:1", "--json", "--replay", str(tmp_path / "run.html")]) == 0
    printed, page = json.loads(capsys.readouterr().out), opened()
    assert (page.iteration, page.text("#faults")) == (printed["iterations"], "Solved")
    assert page.written() == list(map(str, printed["solution"]))


@pytest.mark.parametrize(
    ("arguments", "code", "words"),
    [
        (["easy", "--replay", "a.html"], 2, "one run"),
        (["five", "--starts", "2", "--replay", "a.html"], 2, "one run"),
        (["five", "--replay", "a.txt"], 2, "must end in .html"),
        (["five", "--replay", "no/a.html"], 2, "folder does not exist"),
        ([NONE, "--replay", "a.html"], 1, "was not written"),
    ],
)
def test_the_command_says_why_there_is_no_page(arguments, code, words, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    assert main(["solve", *arguments]) == code
    assert words in capsys.readouterr().err and not list(tmp_path.glob("a.*"))


class Noise(sudokudr.Method):
    """Its shadow is never the same, and cannot be compressed."""

    def start(self, rng):
        return rng.random((81, 81))

    def project_a(self, x):
        return x * 1e3 % 1

    def project_b(self, x):
        return x % 1

    def scores(self, x):
        return x[:, :9]


@pytest.mark.slow
@pytest.mark.parametrize(("formulation", "steps"), [(Noise, 600), ("adaptive", 100_000)])
def test_a_9_by_9_stays_under_2_mb(formulation, steps, tmp_path, mine):
    run = sudokudr.Run(sudoku(NONE), formulation=formulation, max_iterations=steps)
    assert run.finish().iterations == steps
    run.save_replay(tmp_path / "run.html")
    assert 100_000 < (tmp_path / "run.html").stat().st_size < 2_000_000
