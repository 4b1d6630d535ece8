// One vertex on its way through the pipeline (OpenGL 1.5, sections 2.11 to 2.14).
/* global add, dot, inverse, objectPosition, rowTimes, scaled, transform, unit, unpackColor */
/* global element, figure, figures, swatch, table */
/* exported describeJourney */

const REGION_NAMES = ["left", "right", "bottom", "top", "near", "far", ...[0, 1, 2, 3, 4, 5].map(i => `clip plane ${i}`)];

function regionText(code) {
  const outside = REGION_NAMES.filter((_, bit) => code >> bit & 1);
  return `${code.toString(2).padStart(6, "0")}: ${outside.length ? "outside " + outside.join(", ") : "inside"}`;
}

function eyeNormal(step, normal) {
  const undo = inverse(step.modelview);
  if (!undo) return normal;
  const turned = rowTimes([...normal, 0], undo).slice(0, 3);
  const { normalize, rescale } = step.setup.lighting;
  if (normalize) return unit(turned);
  return rescale ? scaled(turned, 1 / Math.hypot(undo[2], undo[6], undo[10])) : turned;
}

/** Section 2.14.1, for the front of a face. Each term is a name and a colour. */
function lightingTerms(lighting, eye, normal, color) {
  const times = (part, light) => (lighting[part] || color).slice(0, 3).map((channel, i) => channel * light[i]);
  const point = scaled(eye.slice(0, 3), 1 / (eye[3] || 1));
  const terms = [["emission", times("emission", [1, 1, 1])], ["scene ambient", times("ambient", lighting.sceneAmbient)]];
  for (const light of lighting.lights) {
    const w = light.position[3];
    const offset = w ? add(scaled(light.position.slice(0, 3), 1 / w), scaled(point, -1)) : light.position.slice(0, 3);
    const toLight = unit(offset), distance = Math.hypot(...offset);
    let strength = w ? 1 / dot([1, distance, distance * distance], light.attenuation) : 1;
    if (light.cutoff !== 180) {
      const cosine = -dot(toLight, unit(light.direction.slice(0, 3)));
      strength *= cosine >= Math.cos(light.cutoff * Math.PI / 180) ? Math.max(cosine, 0) ** light.exponent : 0;
    }
    const halfway = unit(add(toLight, lighting.localViewer ? unit(scaled(point, -1)) : [0, 0, 1]));
    const facing = dot(normal, toLight), glint = dot(normal, halfway);
    const name = `light ${light.number}${strength === 1 ? "" : ` × ${figure(strength, 2)}`}`;
    terms.push(
      [`${name} ambient`, scaled(times("ambient", light.ambient), strength)],
      [`${name} diffuse, N·L = ${figure(facing, 3)}`, scaled(times("diffuse", light.diffuse), strength * Math.max(facing, 0))],
      [`${name} specular, N·H = ${figure(glint, 3)}`,
        scaled(times("specular", light.specular), facing > 0 ? strength * Math.max(glint, 0) ** lighting.shininess : 0)]);
  }
  return terms;
}

function describeJourney(frame, step, i) {
  const { vertices } = frame;
  const { viewport, depthRange, lighting } = step.setup;
  const object = objectPosition(vertices, i);
  const eye = transform(step.modelview, object);
  const clip = transform(step.projection, eye);
  const device = scaled(clip.slice(0, 3), 1 / clip[3]);
  const between = (from, size, t) => from + size * (t + 1) / 2;
  const onScreen = [between(viewport[0], viewport[2], device[0]), between(viewport[1], viewport[3], device[1]),
    between(depthRange[0], depthRange[1] - depthRange[0], device[2])];
  const color = unpackColor(vertices.color[i]);
  const stages = [
    ["object", figures(object)], ["eye", figures(eye)], ["clip", figures(clip)],
    ["region code", regionText(vertices.region[i])],
    ["normalised", figures(device)], ["window", figures(onScreen)],
  ];
  if (!lighting) return [table([], [...stages, ["colour", swatch(color)], ["lighting", "off"]])];

  const normal = [vertices.nx[i], vertices.ny[i], vertices.nz[i]];
  const turned = eyeNormal(step, normal);
  const terms = lightingTerms(lighting, eye, turned, color);
  terms.push(["sum", terms.map(term => term[1]).reduce(add)], ["as drawn", unpackColor(vertices.litColor[i])]);
  return [
    table([], [...stages, ["normal", `${figures(normal, 3)}, in eye coordinates ${figures(turned, 3)}`]]),
    element("h3", {}, "Lighting, from the front"),
    table([], terms.map(([name, value]) => [name, swatch(value)])),
  ];
}
