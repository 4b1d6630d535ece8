// The buffers as they stood after any step, found by playing the captured fragments again.
/* global PASSED */
/* exported buffersAfter, paintBuffer, historyOf */

const masked = (old, value, mask) => old & ~mask | value & mask;

function applyClear(frame, buffers, clear) {
  const [x0, y0, x1, y1] = clear.area;
  for (const name of ["color", "depth", "stencil"]) {
    const plane = buffers[name], value = clear[name], mask = clear[name + "Mask"];
    for (let y = Math.max(y0, 0); mask && plane.length && y < Math.min(y1, frame.height); y++) {
      const row = y * frame.width;
      for (let i = row + Math.max(x0, 0); i < row + Math.min(x1, frame.width); i++) plane[i] = masked(plane[i], value, mask);
    }
  }
}

/** In a summarised frame, each pixel takes after the nearest one whose fragments were kept. */
function spread(frame, plane) {
  const { width, spacing } = frame;
  for (let i = 0; spacing > 1 && i < plane.length; i++) {
    plane[i] = plane[(Math.floor(i / width) & -spacing) * width + (i % width & -spacing)];
  }
}

function buffersAfter(frame, last) {
  const { fragments, steps } = frame;
  const buffers = { overdraw: new Uint32Array(frame.overdraw.length), marked: new Uint8Array(frame.overdraw.length) };
  for (const name of ["color", "depth", "stencil"]) buffers[name] = frame.before[name].slice();
  for (let number = 0, i = 0; number <= last; number++) {
    if (steps[number].clear) applyClear(frame, buffers, steps[number].clear);
    const { writesDepth } = steps[number].setup;
    for (; fragments.step[i] === number; i++) {
      const pixel = fragments.pixel[i];
      buffers.overdraw[pixel]++;
      if (frame.hasStencil) buffers.stencil[pixel] = fragments.stencil[i];
      if (fragments.fate[i] !== PASSED) continue;
      buffers.color[pixel] = fragments.color[i] ^ fragments.blendChange[i];
      if (writesDepth) buffers.depth[pixel] = fragments.depth[i];
      buffers.marked[pixel] = number === last;
    }
  }
  Object.values(buffers).forEach(plane => spread(frame, plane));
  return last === steps.length - 1 ? { ...buffers, ...frame.after, overdraw: frame.overdraw } : buffers;
}

/** Every clear and fragment at one pixel, in order. */
function historyOf(frame, x, y) {
  const { fragments } = frame;
  const pixel = y * frame.width + x;
  const history = [];
  let depth = frame.before.depth[pixel];
  let i = 0;
  frame.steps.forEach((step, number) => {
    const { clear } = step;
    if (clear && x >= clear.area[0] && y >= clear.area[1] && x < clear.area[2] && y < clear.area[3]) {
      if (clear.depthMask) depth = clear.depth;
      history.push({ number, clear });
    }
    for (; fragments.step[i] === number; i++) {
      if (fragments.pixel[i] !== pixel) continue;
      const [color, fate] = [fragments.color[i], fragments.fate[i]];
      const after = color ^ fragments.blendChange[i];
      history.push({ number, color, fate, after, depth: fragments.depth[i], storedDepth: depth });
      if (fate === PASSED && step.setup.writesDepth) depth = fragments.depth[i];
    }
  });
  return history;
}

/** Black for 0, then from blue through red to pale yellow. */
function heat(value, most) {
  if (value === 0) return 0;
  const t = most > 1 ? (value - 1) / (most - 1) : 0;
  const channel = level => Math.round(255 * Math.min(1, Math.max(0, level)));
  return channel(0.15 + 1.7 * t) | channel(0.3 + 1.4 * t * (t - 0.5)) << 8 | channel(Math.abs(0.8 - 1.3 * t)) << 16;
}

function extremes(values, ignored) {
  let low = Infinity, high = 0;
  for (const value of values) {
    if (value === ignored) continue;
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  return [low, high];
}

/** How to colour a buffer's values, and a sentence on what the colours mean. */
function shadingFor(frame, name) {
  if (name === "color") {
    return frame.hasIndices
      ? [value => heat(value & 255, 15), "Colour indices, from blue (1) to yellow (15 and above)."]
      : [value => value, "Click a pixel, or focus the picture and use the arrow keys."];
  }
  if (name === "overdraw") {
    const most = extremes(frame.overdraw)[1];
    return [value => heat(value, most), `Fragments at each pixel: black is none, blue 1 and yellow ${Math.max(most, 2)}.`];
  }
  if (!frame.after[name].length) return [() => 0x808080, `The window has no ${name} buffer.`];
  if (name === "stencil") {
    const most = extremes(frame.after.stencil.map(value => value & 255))[1];
    return [value => heat(value & 255, most), `Black is 0 and blue 1; the largest value is ${most}.`];
  }
  const [low, high] = extremes(frame.after.depth, frame.maxDepth);
  if (low > high) return [() => 0, "Every depth is 1: nothing has written one."];
  const grey = value => 0x010101 * Math.round(255 - 205 * Math.min(1, Math.max(0, (value - low) / (high - low || 1))));
  const text = value => (value / frame.maxDepth).toFixed(4);
  return [value => (value === frame.maxDepth ? 0 : grey(value)), `White is ${text(low)}, dark grey ${text(high)} and black 1.`];
}

/** Returns the sentence on what the colours mean. */
function paintBuffer(canvas, frame, buffers, name, marksStep) {
  const [shade, meaning] = shadingFor(frame, name);
  const { width, height } = frame;
  const image = new ImageData(width, height);
  const pixels = new Uint32Array(image.data.buffer);
  for (let i = 0; i < pixels.length; i++) {
    const color = shade(buffers[name][i]);
    const shown = marksStep && buffers.marked[i] ? (color >> 2 & 0x3F3F3F) + 0xC000C0 : color;
    pixels[(height - 1 - Math.floor(i / width)) * width + i % width] = 0xFF000000 | shown;
  }
  canvas.getContext("2d").putImageData(image, 0, 0);
  return meaning;
}
