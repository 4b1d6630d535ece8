// Unpacks the capture: see src/explain/capture.
/* exported loadFrame, PASSED, FRAGMENT_FATES, CULLED */

const PASSED = 0;
const FRAGMENT_FATES = ["passed", "failed the alpha test", "failed the stencil test", "failed the depth test"];
const CULLED = 2;

async function inflate(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const stream = new Response(bytes).body.pipeThrough(new DecompressionStream("deflate"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

async function unpackJson(base64) {
  return JSON.parse(new TextDecoder().decode(await inflate(base64)));
}

async function unpackWords(base64, areDifferences) {
  const bytes = await inflate(base64);
  const count = bytes.length / 4;
  const words = new Uint32Array(count);
  for (let i = 0; i < count; i++) {
    const word = bytes[i] | bytes[count + i] << 8 | bytes[2 * count + i] << 16 | bytes[3 * count + i] << 24;
    words[i] = areDifferences && i > 0 ? words[i - 1] + word : word;
  }
  return words;
}

async function unpackColumns(packed, differences, floats = []) {
  const columns = {};
  for (const [name, base64] of Object.entries(packed)) {
    const words = await unpackWords(base64, differences.includes(name));
    columns[name] = floats.includes(name) ? new Float32Array(words.buffer) : words;
  }
  return columns;
}

async function loadFrame(capture) {
  const { geometry, pictures } = capture;
  const values = await unpackJson(geometry.values);
  const steps = await unpackJson(geometry.steps);
  // JSON has no NaN.
  const matrix = number => values[number].map(element => (element === null ? NaN : element));
  steps.forEach((step, i) => {
    step.setup = values[step.setup];
    step.modelview = matrix(step.modelview);
    step.projectionNumber = step.projection;
    step.projection = matrix(step.projection);
    step.firstVertex = i > 0 ? steps[i - 1].endVertex : 0;
    step.firstPrimitive = i > 0 ? steps[i - 1].endPrimitive : 0;
  });
  return {
    ...capture,
    steps,
    vertices: await unpackColumns(geometry.vertices, [], ["x", "y", "z", "w", "nx", "ny", "nz"]),
    primitives: await unpackColumns(geometry.primitives, ["a", "b", "c"]),
    fragments: await unpackColumns(capture.fragments, ["step", "pixel", "depth"]),
    before: await unpackColumns(pictures.before, ["depth"]),
    after: await unpackColumns(pictures.after, ["depth"]),
    overdraw: await unpackWords(pictures.overdraw, false),
  };
}
