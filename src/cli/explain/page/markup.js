// Builds elements. Whatever comes from the program goes in as text.
/* exported byId, element, table, figure, figures, swatch, count, stepName, placeOf */

const byId = id => document.getElementById(id);

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** A row is an array of cells, and may have a `className`. */
function table(headings, rows) {
  const head = headings.length ? [element("tr", {}, ...headings.map(text => element("th", { scope: "col" }, text)))] : [];
  const body = rows.map(row =>
    element("tr", { className: row.className || "" }, ...row.map(cell => element("td", {}, cell))));
  return element("table", {}, ...head, ...body);
}

function figure(value, digits = 4) {
  if (!Number.isFinite(value)) return String(value);
  return Math.abs(value) < 1e-7 ? "0" : String(Number(value.toPrecision(digits))).replace("-", "−");
}

const figures = (values, digits) => `(${values.map(value => figure(value, digits)).join(", ")})`;
const count = (number, one, many = one + "s") => `${number.toLocaleString("en")} ${number === 1 ? one : many}`;

/** A colour of three or four fractions, as a patch and as numbers. */
function swatch(color) {
  const patch = element("span", { className: "swatch" });
  patch.style.background = `rgb(${color.slice(0, 3).map(channel => 255 * channel).join(" ")})`;
  const shown = color[3] < 1 ? color : color.slice(0, 3);
  return element("span", {}, patch, figures(shown.map(channel => Math.round(channel * 100) / 100)));
}

const stepName = step => (step.mode && !step.call.startsWith("glu") ? `${step.call}(${step.mode})` : step.call);
const placeOf = step => (step.file ? `${step.file.split("/").pop()}:${step.line}` : "");
