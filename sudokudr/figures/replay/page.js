"use strict";
// Shows one still of the run at a time. It computes nothing of the run itself.

const STILLS_A_SECOND = 20;
const LEAPS = 20; // Page Up and Page Down cross the run in so many.
const UNSURE_TYPE = 0.62; // The share of its height that the least sure digit keeps.
const CURVE = { left: 72, right: 8, top: 8, bottom: 20 }; // Its margins, which put it above the slider's track.

const element = (id) => document.getElementById(id);
const count = (number) => number.toLocaleString("en");
const slider = element("slider");
let run, shadows, themeName, timer = null;

async function unpack(id) {
  const bytes = Uint8Array.from(atob(element(id).textContent), (letter) => letter.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

const channels = (color) => [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));
const mixed = (first, second, share) => channels(first).map((level, i) => level + share * (channels(second)[i] - level));
const css = (levels) => `rgb(${levels.map(Math.round)})`;
const inkFor = ([red, green, blue]) => (0.299 * red + 0.587 * green + 0.114 * blue > 135 ? "#10141a" : "#ffffff");

function drawBoard(still, theme) {
  const board = document.querySelector(`svg.${themeName}`);
  const cells = board.querySelector(".cells").children, labels = board.querySelector(".labels").children;
  const [weakest, strongest] = run.strengths;
  still.values.forEach((value, cell) => {
    const isGiven = run.givens[cell] > 0, sure = isGiven ? 1 : still.sureness[cell], label = labels[cell];
    const fill = mixed(theme.panel, run.hues[value], weakest + sure * (strongest - weakest));
    cells[cell].style.fill = css(fill);
    label.textContent = run.symbols[value];
    if (run.hasDigits) {
      label.style.fill = isGiven ? theme.text : css(mixed(theme.muted, theme.accent, sure));
      label.style.fontSize = `${label.getAttribute("font-size") * (UNSURE_TYPE + (1 - UNSURE_TYPE) * sure)}px`;
    } else {
      label.style.fill = inkFor(fill);
    }
  });
  board.querySelector(".marks path").setAttribute("d", still.marks);
}

function drawShadow(index, theme) {
  const [rows, columns] = run.shape, canvas = element("shadow"), image = new ImageData(columns, rows);
  shadows.subarray(index * rows * columns, (index + 1) * rows * columns).forEach((code, entry) => {
    image.data.set(theme.shadow[code], 4 * entry);
    image.data[4 * entry + 3] = 255;
  });
  [canvas.width, canvas.height] = [columns, rows];
  canvas.getContext("2d").putImageData(image, 0, 0);
}

function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(Math.max(least, 1)));
  return [1, 2, 5, 10].map((lead) => lead * power).find((step) => step >= least);
}

// Each tick's logarithm and label. Where there is room, 2 and 5 stand between the powers of ten.
function logTicks(low, high, most) {
  const leads = (high - low) / Math.log10(2) <= most ? [1, 2, 5] : [1], ticks = [];
  for (let power = Math.floor(high); power >= Math.floor(low); power -= Math.ceil((high - low) / most)) {
    for (const lead of leads) {
      const value = Number(`${lead}e${power}`);
      ticks.push([Math.log10(value), Math.abs(power) <= 3 ? count(value) : value.toExponential()]);
    }
  }
  return ticks.filter(([power]) => low <= power && power <= high);
}

function drawCurves(still, theme) {
  const canvas = element("curve"), width = canvas.clientWidth, height = canvas.clientHeight;
  [canvas.width, canvas.height] = [width * devicePixelRatio, height * devicePixelRatio];
  const pen = canvas.getContext("2d");
  pen.scale(devicePixelRatio, devicePixelRatio);
  const last = Math.max(run.stills.at(-1).iteration, 1), floor = height - CURVE.bottom;
  const powers = [...run.curves.error[1], ...run.curves.gap[1]].filter((value) => value > 0).map(Math.log10);
  const low = (powers.length ? Math.min(...powers) : 0) - 0.25, high = Math.max(...powers, low + 0.5) + 0.05;
  const x = (iteration) => CURVE.left + (iteration / last) * (width - CURVE.left - CURVE.right);
  const y = (power) => floor - ((Math.max(power, low) - low) / (high - low)) * (floor - CURVE.top);
  const line = (points, color, thickness, dashes = []) => {
    [pen.strokeStyle, pen.lineWidth, pen.lineJoin] = [color, thickness, "round"];
    pen.setLineDash(dashes);
    pen.beginPath();
    points.forEach((point) => pen.lineTo(...point));
    pen.stroke();
  };
  [pen.font, pen.fillStyle, pen.textBaseline, pen.textAlign] = ["12px system-ui, sans-serif", theme.muted, "middle", "right"];
  for (const [power, label] of logTicks(low, high, (floor - CURVE.top) / 16)) {
    line([[x(0), y(power)], [x(last), y(power)]], theme.line, 1);
    pen.fillText(label, CURVE.left - 8, y(power));
  }
  pen.textAlign = "center";
  for (let tick = 0; x(tick) < width - 30; tick += roundStep((last * 110) / width)) {
    pen.fillText(count(tick), x(tick), floor + 12);
  }
  for (const [name, color, dashes] of [["gap", theme.warm, [5, 3]], ["error", theme.accent, []]]) {
    const [iterations, values] = run.curves[name];
    line(iterations.map((iteration, i) => [x(iteration), y(Math.log10(values[i]))]), color, 1.4, dashes);
  }
  line([[x(still.iteration), 0], [x(still.iteration), floor]], theme.text, 1.5);
}

function draw() {
  const index = slider.valueAsNumber, still = run.stills[index], theme = run.themes[themeName];
  drawBoard(still, theme);
  drawShadow(index, theme);
  drawCurves(still, theme);
  const isSolved = run.isSolved && index === run.stills.length - 1;
  element("iteration").value = `Iteration ${count(still.iteration)}`;
  element("error").value = still.error;
  element("gap").value = still.gap;
  element("faults").value = isSolved ? "Solved" : `${count(still.faults)} ${still.faults === 1 ? "clash" : "clashes"}`;
  slider.setAttribute("aria-valuetext", element("iteration").value);
}

function goTo(index) {
  slider.value = index; // The slider keeps it within the run.
  draw();
}

function pause() {
  clearInterval(timer);
  timer = null;
  element("play").textContent = "Play";
  element("iteration").removeAttribute("aria-live");
}

function playOrPause() {
  if (timer !== null) return pause();
  if (slider.value === slider.max) goTo(0);
  element("play").textContent = "Pause";
  element("iteration").setAttribute("aria-live", "off");
  timer = setInterval(() => {
    goTo(slider.valueAsNumber + 1);
    if (slider.value === slider.max) pause();
  }, 1000 / STILLS_A_SECOND);
}

function useTheme(name) {
  themeName = name;
  document.documentElement.className = name;
  element("theme").textContent = name === "dark" ? "Light" : "Dark";
  draw();
}

const switchTheme = () => useTheme(themeName === "dark" ? "light" : "dark");

function press(event) {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const all = run.stills.length, leap = Math.ceil(all / LEAPS);
  const move = { ArrowLeft: -1, ArrowRight: 1, PageUp: -leap, PageDown: leap, Home: -all, End: all }[event.key];
  if (move) {
    pause();
    goTo(slider.valueAsNumber + move);
  } else if (event.key === " " && event.target.tagName !== "BUTTON") {
    playOrPause();
  } else if (event.key.toLowerCase() === "t") {
    switchTheme();
  } else {
    return;
  }
  event.preventDefault();
}

function pointAt(event) {
  if (event.buttons !== 1) return;
  const share = (event.offsetX - CURVE.left) / (event.target.clientWidth - CURVE.left - CURVE.right);
  const distances = run.stills.map((still) => Math.abs(still.iteration - share * run.stills.at(-1).iteration));
  pause();
  goTo(distances.indexOf(Math.min(...distances)));
}

async function start() {
  run = JSON.parse(new TextDecoder().decode(await unpack("data")));
  shadows = await unpack("shadows");
  const last = run.stills.at(-1).iteration, kept = run.stills.length;
  element("trouble").remove();
  element("spacing").textContent = kept > last ? "The slider has every iteration."
    : `The slider has ${count(kept)} of the ${count(last + 1)} iterations.`;
  slider.max = kept - 1;
  slider.value = slider.max;
  const system = matchMedia("(prefers-color-scheme: dark)");
  system.onchange = () => useTheme(system.matches ? "dark" : "light");
  system.onchange();
  slider.oninput = () => { pause(); draw(); };
  element("play").onclick = playOrPause;
  element("theme").onclick = switchTheme;
  element("curve").onpointerdown = element("curve").onpointermove = pointAt;
  new ResizeObserver(draw).observe(element("curve"));
  onkeydown = press;
}

start();
