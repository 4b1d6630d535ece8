// Vectors are arrays. A matrix is sixteen numbers, column by column, as in OpenGL.
/* exported dot, add, scaled, cross, unit, transform, rowTimes, inverse, unpackColor, objectPosition */

const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
const add = (a, b) => a.map((value, i) => value + b[i]);
const scaled = (v, factor) => v.map(value => value * factor);
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
const unit = v => scaled(v, 1 / (Math.hypot(...v) || 1));

function transform(m, v) {
  return [0, 1, 2, 3].map(row => m[row] * v[0] + m[4 + row] * v[1] + m[8 + row] * v[2] + m[12 + row] * v[3]);
}

function rowTimes(v, m) {
  return [0, 4, 8, 12].map(column => dot(v, m.slice(column, column + 4)));
}

/** By Gauss and Jordan. Null if there is none. */
function inverse(m) {
  const rows = [0, 1, 2, 3].map(r => [m[r], m[4 + r], m[8 + r], m[12 + r], ...[0, 1, 2, 3].map(c => Number(c === r))]);
  for (let c = 0; c < 4; c++) {
    rows.push(...rows.splice(c).sort((a, b) => Math.abs(b[c]) - Math.abs(a[c])));
    if (!rows[c][c]) return null;
    const pivot = scaled(rows[c], 1 / rows[c][c]);
    rows.forEach((row, r) => { rows[r] = r === c ? pivot : add(row, scaled(pivot, -row[c])); });
  }
  return m.map((_, i) => rows[i % 4][4 + (i >> 2)]);
}

/** From 0xAABBGGRR to four fractions. */
const unpackColor = packed => [0, 8, 16, 24].map(shift => (packed >>> shift & 255) / 255);

const objectPosition = (vertices, i) => [vertices.x[i], vertices.y[i], vertices.z[i], vertices.w[i]];
