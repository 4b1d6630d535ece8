// What the user has chosen, and the controls that change it.
/* global OutsideView, buffersAfter, describeJourney, loadFrame, paintBuffer */
/* global byId, count, placeOf, stepName, showCounts, showLimits, showPixel, showSource, showState */

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const clamp = (value, low, high) => Math.max(low, Math.min(high, value));

class Inspector {
  constructor(frame) {
    Object.assign(this, { frame, pixel: null, outside: new OutsideView(byId("outside"), frame) });
    Object.assign(byId("picture"), { width: frame.width, height: frame.height });
    byId("picture-frame").style.width = `min(100%, ${55 * frame.width / frame.height}vh)`;
    byId("step").max = frame.steps.length - 1;
    const draws = frame.steps.reduce((sum, step) => sum + step.draws, 0);
    byId("summary").textContent = [`Frame ${frame.number}`, `${frame.width} × ${frame.height}`, count(draws, "draw call"),
      count(frame.tally.primitives, "primitive"), count(frame.tally.fragments, "fragment")].join(" · ");
    showLimits(frame);
    this.listenToSteps();
    this.listenToPicture();
    this.listenToOutside();
    this.goTo(frame.steps.length - 1);
  }

  goTo(number) {
    const { frame } = this;
    this.number = clamp(number, 0, frame.steps.length - 1);
    const step = frame.steps[this.number];
    const name = `${this.number + 1} of ${frame.steps.length}: ${stepName(step)} ${placeOf(step)}`;
    byId("step").value = this.number;
    byId("step").setAttribute("aria-valuetext", name);
    byId("step-name").textContent = step.draws > 1 ? `${name}, ${count(step.draws, "draw")}` : name;
    this.buffers = buffersAfter(frame, this.number);
    this.showPicture();
    showState(step, frame.steps[this.number - 1]);
    showCounts(frame, step);
    this.chooseVertex(1);
    showSource(step);
    if (this.pixel) this.pick(...this.pixel);
  }

  showPicture() {
    const plane = document.querySelector("[name=plane]:checked").value;
    byId("plane-key").textContent = paintBuffer(byId("picture"), this.frame, this.buffers, plane, byId("highlight").checked);
  }

  chooseVertex(ordinal) {
    const step = this.frame.steps[this.number];
    const total = step.endVertex - step.firstVertex;
    const chosen = clamp(Math.round(ordinal) || 1, 1, total);
    const vertex = total ? step.firstVertex + chosen - 1 : null;
    Object.assign(byId("vertex"), { max: total, value: chosen, disabled: !total });
    byId("vertex-count").textContent = `of ${total.toLocaleString("en")} in this call`;
    byId("journey").replaceChildren(...(total ? describeJourney(this.frame, step, vertex) : ["This call has no vertices."]));
    this.outside.choose(this.number, vertex);
  }

  pick(x, y) {
    const { width, height, spacing } = this.frame;
    this.pixel = [clamp(x, 0, width - 1) & -spacing, clamp(y, 0, height - 1) & -spacing];
    byId("cursor").hidden = false;
    byId("cursor").style.left = `${100 * (this.pixel[0] + 0.5) / width}%`;
    byId("cursor").style.top = `${100 - 100 * (this.pixel[1] + 0.5) / height}%`;
    showPixel(this.frame, this.pixel, this.number, number => this.goTo(number));
  }

  listenToSteps() {
    byId("step").addEventListener("input", event => this.goTo(Number(event.target.value)));
    byId("previous").addEventListener("click", () => this.goTo(this.number - 1));
    byId("next").addEventListener("click", () => this.goTo(this.number + 1));
    byId("vertex").addEventListener("input", ({ target }) => target.value && this.chooseVertex(Number(target.value)));
    byId("planes").addEventListener("change", () => this.showPicture());
  }

  listenToPicture() {
    const picture = byId("picture");
    const { width, height, spacing } = this.frame;
    picture.addEventListener("click", event => {
      const box = picture.getBoundingClientRect();
      this.pick(Math.floor((event.clientX - box.left) / box.width * width),
        height - 1 - Math.floor((event.clientY - box.top) / box.height * height));
    });
    picture.addEventListener("keydown", event => {
      if (!ARROWS[event.key]) return;
      event.preventDefault();
      const [dx, dy] = ARROWS[event.key].map(sign => sign * spacing * (event.shiftKey ? 10 : 1));
      if (this.pixel) this.pick(this.pixel[0] + dx, this.pixel[1] + dy);
      else this.pick(width >> 1, height >> 1);
    });
  }

  listenToOutside() {
    const canvas = byId("outside");
    let last = null;
    canvas.addEventListener("pointerdown", event => {
      last = event;
      canvas.setPointerCapture(event.pointerId);
    });
    canvas.addEventListener("pointermove", event => {
      if (!last || !event.buttons) return;
      this.outside.orbit((event.clientX - last.clientX) / 100, (event.clientY - last.clientY) / 100, 1);
      last = event;
    });
    canvas.addEventListener("lostpointercapture", () => { last = null; });
    canvas.addEventListener("wheel", event => {
      event.preventDefault();
      this.outside.orbit(0, 0, event.deltaY < 0 ? 1.15 : 1 / 1.15);
    });
    canvas.addEventListener("keydown", event => {
      const zoom = { "+": 1.25, "=": 1.25, "-": 0.8 }[event.key];
      if ((!zoom && !ARROWS[event.key]) || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      const [dx, dy] = ARROWS[event.key] || [0, 0];
      this.outside.orbit(0.15 * dx, -0.15 * dy, zoom || 1);
    });
  }
}

async function start() {
  const capture = JSON.parse(byId("capture").textContent);
  if (capture) {
    new Inspector(await loadFrame(capture));
  } else {
    byId("summary").textContent = "The program neither cleared nor drew anything.";
    document.querySelectorAll("nav, main").forEach(part => { part.hidden = true; });
  }
  document.body.dataset.ready = "yes";
}

start().catch(error => { byId("summary").textContent = `This page needs a newer browser: ${error}`; });
