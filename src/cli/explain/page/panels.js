// The panels that are text and tables.
/* global FRAGMENT_FATES, PASSED, historyOf, unpackColor */
/* global byId, count, element, figure, placeOf, stepName, swatch, table */
/* exported showSource, showState, showCounts, showPixel, showLimits */

function showSource(step) {
  const view = byId("source");
  const text = [...byId("sources").children].find(source => source.dataset.file === step.file);
  byId("source-name").textContent = placeOf(step) || "not known";
  if (view.dataset.file !== step.file) {
    view.dataset.file = step.file;
    view.textContent = text ? "" : step.file ? `${step.file} could not be read.` : "The program has no debug information.";
    (text ? text.textContent.split("\n") : []).forEach((line, i) => {
      view.appendChild(element("div", {}, line)).dataset.line = i + 1;
    });
  }
  view.querySelectorAll(".current").forEach(line => line.classList.remove("current"));
  const line = view.children[step.line - 1];
  if (!line) return;
  line.classList.add("current");
  view.scrollTop = line.offsetTop - view.clientHeight / 2;
}

function showState(step, previous) {
  const matrixView = (name, key) => {
    const hasChanged = previous && String(previous[key]) !== String(step[key]);
    const rows = [0, 1, 2, 3].map(row => [0, 4, 8, 12].map(column => figure(step[key][column + row], 3)));
    return element("div", {}, element("h3", {}, name, element("small", {}, hasChanged ? " changed" : "")), table([], rows));
  };
  byId("matrices").replaceChildren(matrixView("Modelview", "modelview"), matrixView("Projection", "projection"));

  const named = Object.entries(step.setup.named);
  const changes = previous
    ? named.map(([name, value]) => [name, previous.setup.named[name], value]).filter(([, was, now]) => was !== now)
    : [];
  byId("changes").replaceChildren(
    element("h3", {}, "Changed since the call before"),
    changes.length ? table(["state", "was", "now"], changes) : element("p", { className: "aside" }, "No other state."));
  byId("state").replaceChildren(table([], named));
}

function showCounts(frame, step) {
  const stages = tally => {
    const [passed, alpha, stencil, depth] = tally.fates;
    return [
      ["vertices", tally.vertices, tally.vertices],
      ["points, lines and triangles", tally.primitives, tally.primitives],
      ["− wholly clipped", tally.outside, tally.primitives],
      ["− culled", tally.culled, tally.primitives],
      ["fragments", tally.fragments, tally.fragments],
      ["− failed the alpha test", alpha, tally.fragments],
      ["− failed the stencil test", stencil, tally.fragments],
      ["− failed the depth test", depth, tally.fragments],
      ["written", passed, tally.fragments],
    ];
  };
  const cells = ([name, value, whole]) => [value.toLocaleString("en"),
    name.startsWith("−") ? element("progress", { max: whole || 1, value, title: `of ${whole}` }) : ""];
  const inFrame = stages(frame.tally);
  byId("counts").replaceChildren(table(["", "this call", "", "whole frame", ""],
    stages(step.tally).map((stage, i) => [stage[0], ...cells(stage), ...cells(inFrame[i])])));
}

function showPixel(frame, [x, y], current, goTo) {
  const depthText = depth => (frame.maxDepth ? (depth / frame.maxDepth).toFixed(6) : "");
  const colorView = color => (frame.hasIndices ? `index ${color & 255}` : swatch(unpackColor(color)));
  const history = historyOf(frame, x, y);
  const rows = history.map(entry => {
    const step = frame.steps[entry.number];
    const label = `${entry.number + 1}. ${placeOf(step) || step.call}`;
    const link = element("button", { type: "button", title: stepName(step), onclick: () => goTo(entry.number) }, label);
    const { clear } = entry;
    let cells;
    if (clear) {
      const color = clear.colorMask ? colorView(clear.color | 0xFF000000) : "";
      cells = [color, clear.depthMask ? depthText(clear.depth) : "", "cleared"];
    } else {
      const outcome = element("span", { className: entry.fate === PASSED ? "passed" : "failed" }, FRAGMENT_FATES[entry.fate]);
      if (FRAGMENT_FATES[entry.fate].includes("depth")) outcome.append(` against ${depthText(entry.storedDepth)}`);
      if (entry.after !== (entry.color | 0)) outcome.append(", leaving ", colorView(entry.after | 0xFF000000));
      cells = [colorView(entry.color), depthText(entry.depth), outcome];
    }
    const className = entry.number === current ? "current" : entry.number > current ? "later" : "";
    return Object.assign([link, ...cells], { className });
  });
  const fragments = history.filter(entry => !entry.clear);
  byId("pixel-name").textContent = `(${x}, ${y}) from the lower left: ${count(fragments.length, "fragment")}`;
  byId("fragments").replaceChildren(table(["call", "colour", "depth", "outcome"], rows));
}

function showLimits(frame) {
  const cuts = [
    frame.hasAllSteps ? "" : `the calls after the first ${frame.steps.length.toLocaleString("en")} are folded into the last step`,
    frame.hasAllGeometry ? "" : `only the first ${count(frame.vertices.x.length, "vertex", "vertices")} are kept`,
    frame.spacing === 1 ? "" : `fragments are kept for one pixel in each ${frame.spacing} × ${frame.spacing}`,
  ].filter(Boolean);
  if (!cuts.length) return;
  const text = `This frame is large, so it is summarised: ${cuts.join("; ")}. The counts and the final pictures are exact.`;
  byId("notes").append(element("p", { className: "note" }, text));
}
