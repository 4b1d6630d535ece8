// The scene in eye coordinates, seen from elsewhere by a parallel projection, with a small depth buffer of its own.
/* global CULLED, add, cross, dot, inverse, objectPosition, scaled, transform, unit */
/* exported OutsideView */

const INK = {
  back: 0xFF2A221C, clipped: 0x4848E0, culled: 0x20A0F0,
  volume: "#8cc8ff", plane: "#c08cff", light: "#ffe45c", vertex: "#5cffb0",
};
/** For each vertex: its eye coordinates, then its clip coordinates. */
const STRIDE = 7;

const divided = v => scaled(v.slice(0, 3), 1 / v[3]);
const dimmed = (color, light) => (color & 255) * light | (color >> 8 & 255) * light << 8 | (color >> 16 & 255) * light << 16;

class OutsideView {
  constructor(canvas, frame) {
    Object.assign(this, { canvas, frame, yaw: -0.95, pitch: 0.45, zoom: 1 });
    this.places = new Float32Array(STRIDE * frame.vertices.x.length);
    for (const step of frame.steps) {
      for (let i = step.firstVertex; i < step.endVertex; i++) {
        const eye = transform(step.modelview, objectPosition(frame.vertices, i));
        this.places.set([...divided(eye), ...scaled(transform(step.projection, eye), 1 / eye[3])], STRIDE * i);
      }
    }
  }

  eyePlace(vertex) {
    return [this.places[STRIDE * vertex], this.places[STRIDE * vertex + 1], this.places[STRIDE * vertex + 2]];
  }

  /** Shows the steps up to `last` that share its projection. */
  choose(last, vertex) {
    const { steps } = this.frame;
    this.step = steps[last].clear ? steps.slice(last).find(step => !step.clear) || steps[last] : steps[last];
    const sharesView = step => step.projectionNumber === this.step.projectionNumber;
    this.shown = steps.slice(0, last + 1).filter(sharesView);
    this.vertex = vertex;
    const undo = inverse(this.step.projection);
    const cubeCorner = i => [i & 1 ? 1 : -1, i & 2 ? 1 : -1, i & 4 ? 1 : -1, 1];
    this.corners = undo ? [0, 1, 2, 3, 4, 5, 6, 7].map(i => divided(transform(undo, cubeCorner(i)))) : [];
    if (this.fitted !== this.step.projectionNumber) this.fit(steps.filter(sharesView));
    this.fitted = this.step.projectionNumber;
    this.paint();
  }

  /** Frames the eye, the near plane and the geometry. A far plane is often a long way off. */
  fit(steps) {
    const low = [0, 0, 0], high = [0, 0, 0];
    const include = (value, axis) => {
      if (!Number.isFinite(value)) return;
      low[axis] = Math.min(low[axis], value);
      high[axis] = Math.max(high[axis], value);
    };
    const size = () => Math.hypot(...add(high, scaled(low, -1)));
    this.corners.slice(0, 4).forEach(corner => corner.forEach(include));
    for (const step of steps) {
      for (let i = step.firstVertex; i < step.endVertex; i++) this.eyePlace(i).forEach(include);
    }
    const farCorners = this.corners.slice(4);
    if (farCorners.every(corner => Math.hypot(...corner) < 1.5 * size())) farCorners.forEach(corner => corner.forEach(include));
    this.centre = scaled(add(low, high), 0.5);
    this.radius = size() / 2 || 1;
  }

  orbit(yaw, pitch, zoom) {
    this.yaw += yaw;
    this.pitch = Math.max(-1.55, Math.min(1.55, this.pitch + pitch));
    this.zoom = Math.max(0.01, Math.min(100, this.zoom * zoom));
    this.paint();
  }

  /** To pixels across, down, and towards the viewer. */
  projector() {
    const { width, height } = this.canvas;
    const back = [-Math.sin(this.yaw) * Math.cos(this.pitch), Math.sin(this.pitch), Math.cos(this.yaw) * Math.cos(this.pitch)];
    const right = unit(cross([0, 1, 0], back));
    const scale = 0.55 * height * this.zoom / this.radius;
    const [u, v, n] = [scaled(right, scale), scaled(cross(back, right), -scale), scaled(back, scale)];
    const [cx, cy, cz] = this.centre;
    const along = (axis, x, y, z) => axis[0] * (x - cx) + axis[1] * (y - cy) + axis[2] * (z - cz);
    return ([x, y, z]) => [width / 2 + along(u, x, y, z), height / 2 + along(v, x, y, z), along(n, x, y, z)];
  }

  paint() {
    const { width, height } = this.canvas;
    const image = new ImageData(width, height);
    this.pixels = new Uint32Array(image.data.buffer).fill(INK.back);
    this.depths = new Float32Array(width * height).fill(-Infinity);
    this.project = this.projector();
    for (const step of this.shown) {
      for (let i = step.firstPrimitive; i < step.endPrimitive; i++) this.paintPrimitive(i, step.setup.planes);
    }
    this.pen = this.canvas.getContext("2d");
    this.pen.putImageData(image, 0, 0);
    this.drawGuides();
  }

  paintPrimitive(number, planes) {
    const { primitives, vertices } = this.frame;
    const { places } = this;
    const corners = [primitives.a[number], primitives.b[number], primitives.c[number]];
    const [a, b, c] = corners.map(i => this.project(this.eyePlace(i)));
    const regions = corners.map(i => vertices.region[i]);
    const isAllOutside = regions[0] & regions[1] & regions[2];
    const isCut = !isAllOutside && regions[0] | regions[1] | regions[2];
    const isClippedAt = (s, t) => {
      const at = offset => (1 - s - t) * places[STRIDE * corners[0] + offset] +
        s * places[STRIDE * corners[1] + offset] + t * places[STRIDE * corners[2] + offset];
      return Math.max(Math.abs(at(3)), Math.abs(at(4)), Math.abs(at(5))) > at(6) ||
        planes.some(plane => dot(plane.equation, [at(0), at(1), at(2), 1]) < 0);
    };

    const isFlat = corners[1] !== corners[2];
    const normal = cross([b[0] - a[0], b[1] - a[1], b[2] - a[2]], [c[0] - a[0], c[1] - a[1], c[2] - a[2]]);
    const light = isFlat ? 0.5 + 0.5 * Math.abs(normal[2]) / Math.hypot(...normal) : 1;
    // Pale, so that neither a black nor a red surface can be mistaken.
    const own = (vertices.litColor[corners[2]] >> 1 & 0x7F7F7F) + 0x787878;
    const kept = dimmed(primitives.fate[number] === CULLED ? INK.culled : own, light), clipped = dimmed(INK.clipped, light);
    const plot = (x, y, s, t) => {
      const pixel = y * this.canvas.width + x, depth = a[2] + s * (b[2] - a[2]) + t * (c[2] - a[2]);
      if (x < 0 || x >= this.canvas.width || !(depth >= this.depths[pixel] - 0.01)) return;
      this.depths[pixel] = depth;
      this.pixels[pixel] = 0xFF000000 | (isAllOutside || (isCut && isClippedAt(s, t)) ? clipped : kept);
    };
    if (isFlat) this.fillTriangle(a, b, c, plot);
    else this.traceLine(a, b, plot);
  }

  fillTriangle(a, b, c, plot) {
    const [ux, uy, vx, vy] = [b[0] - a[0], b[1] - a[1], c[0] - a[0], c[1] - a[1]];
    const area = ux * vy - uy * vx;
    const first = axis => Math.max(0, Math.ceil(Math.min(a[axis], b[axis], c[axis])));
    const last = (axis, size) => Math.min(size - 1, Math.max(a[axis], b[axis], c[axis]));
    const [left, right, bottom] = [first(0), last(0, this.canvas.width), last(1, this.canvas.height)];
    for (let y = first(1); area && y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        const s = ((x - a[0]) * vy - (y - a[1]) * vx) / area, t = (ux * (y - a[1]) - uy * (x - a[0])) / area;
        if (s >= 0 && t >= 0 && s + t <= 1) plot(x, y, s, t);
      }
    }
  }

  traceLine(a, b, plot) {
    const steps = Math.min(4000, Math.ceil(Math.hypot(b[0] - a[0], b[1] - a[1])));
    for (let i = 0; i <= steps; i++) {
      const s = i / (steps || 1);
      const x = Math.round(a[0] + s * (b[0] - a[0])), y = Math.round(a[1] + s * (b[1] - a[1]));
      for (const corner of [0, 1, 2, 3]) plot(x + (corner & 1), y + (corner >> 1), s, 0);
    }
  }

  drawGuides() {
    const { corners, step } = this;
    corners.forEach((corner, i) => {
      for (const axis of [1, 2, 4]) if (!(i & axis)) this.stroke([corner, corners[i | axis]], INK.volume);
      if (i < 4 && step.projection[15] === 0) this.stroke([[0, 0, 0], corner], INK.volume, [3, 5]);
    });
    if (corners.length) {
      this.mark(corners[3], INK.volume, "near", 0);
      this.mark(corners[7], INK.volume, "far", 0);
    }
    step.setup.planes.forEach(plane => this.drawPlane(plane));
    for (const { number, position } of step.setup.lighting ? step.setup.lighting.lights : []) {
      const place = position[3] ? divided(position) : add(this.centre, scaled(unit(position.slice(0, 3)), 0.8 * this.radius));
      if (!position[3]) this.stroke([place, add(scaled(place, 0.6), scaled(this.centre, 0.4))], INK.light, [6, 4]);
      this.mark(place, INK.light, position[3] ? `light ${number}` : `light ${number}, far away`, 6, 18);
    }
    this.mark([0, 0, 0], "#fff", "eye", 5);
    if (this.vertex !== null) this.mark(this.eyePlace(this.vertex), INK.vertex, "", 5);
  }

  drawPlane({ number, equation }) {
    const size = Math.hypot(...equation.slice(0, 3));
    if (!size) return;
    const normal = unit(equation.slice(0, 3));
    const middle = add(this.centre, scaled(normal, -dot(equation, [...this.centre, 1]) / size));
    const u = unit(cross(normal, Math.abs(normal[1]) < 0.9 ? [0, 1, 0] : [1, 0, 0])), v = cross(normal, u);
    const square = [[1, 1], [1, -1], [-1, -1], [-1, 1], [1, 1]].map(([s, t]) =>
      add(middle, scaled(add(scaled(u, s), scaled(v, t)), 0.5 * this.radius)));
    this.stroke(square, INK.plane);
    this.pen.fillStyle = INK.plane + "28";
    this.pen.fill();
    this.mark(square[0], INK.plane, `clip plane ${number}`, 0);
  }

  stroke(points, color, dashes = []) {
    const { pen } = this;
    Object.assign(pen, { strokeStyle: color, lineWidth: 1.5 });
    pen.setLineDash(dashes);
    pen.beginPath();
    points.forEach(point => pen.lineTo(...this.project(point).slice(0, 2)));
    pen.stroke();
  }

  mark(point, color, label, radius, drop = -8) {
    const { pen } = this;
    const [x, y] = this.project(point);
    Object.assign(pen, { fillStyle: color, font: "16px system-ui, sans-serif" });
    pen.beginPath();
    pen.arc(x, y, radius, 0, 2 * Math.PI);
    pen.fill();
    pen.fillText(label, x + 8, y + drop);
  }
}
