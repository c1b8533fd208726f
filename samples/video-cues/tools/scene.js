// A lighthouse through one day, as SVG.

export const seconds = 20;
export const [width, height] = [640, 360];
const horizon = 236;

/** The light at moments of the film: the colours from the top of the sky down, and how dark the land is. */
const moods = [
  { time: 0, zenith: "2b3577", sky: "b97aa8", haze: "ffc58f", sea: "6a6aa5", deep: "232b5c", shade: 0.6 },
  { time: 2.5, zenith: "4a6fc0", sky: "e9a5b0", haze: "ffe0a3", sea: "7f97c4", deep: "2c4380", shade: 0.3 },
  { time: 5.5, zenith: "1f7fe0", sky: "62b8f5", haze: "d3f1ff", sea: "2fa9d6", deep: "0f5fa3", shade: 0 },
  { time: 9, zenith: "1f7fe0", sky: "62b8f5", haze: "d3f1ff", sea: "2fa9d6", deep: "0f5fa3", shade: 0 },
  { time: 11.5, zenith: "4b3b91", sky: "f0697a", haze: "ffc45e", sea: "c0637a", deep: "3a2a69", shade: 0.45 },
  { time: 13.5, zenith: "2a2068", sky: "b8467f", haze: "ff8a50", sea: "7c4179", deep: "221b50", shade: 0.65 },
  { time: 15.5, zenith: "060a24", sky: "111c4d", haze: "2c3f7d", sea: "172659", deep: "070c28", shade: 0.8 },
  { time: seconds, zenith: "060a24", sky: "111c4d", haze: "2c3f7d", sea: "172659", deep: "070c28", shade: 0.8 },
];

const ramp = (value, from, to) => Math.min(Math.max((value - from) / (to - from), 0), 1);
const repeat = (count, draw) => Array.from({ length: count }, (_, index) => draw(index)).join("");
/** From 0 to 1, and the same in every run. */
const scatter = (seed) => Math.abs(Math.sin(seed * 127.1) * 43758.5) % 1;

function mix(from, to, part) {
  const [start, end] = [Buffer.from(from, "hex"), Buffer.from(to, "hex")];
  return start.map((channel, index) => Math.round(channel + (end[index] - channel) * part)).toString("hex");
}

function lightAt(time) {
  const next = moods.findIndex((mood) => mood.time > time);
  const [from, to] = [moods[next - 1], moods[next]];
  const part = ramp(time, from.time, to.time);
  const shade = from.shade + (to.shade - from.shade) * part;
  const shadow = mix(mix(from.zenith, to.zenith, part), "2a1445", 0.5);
  return {
    color: (name) => `#${mix(from[name], to[name], part)}`,
    shaded: (color) => `#${mix(color, shadow, shade)}`,
    night: ramp(time, 13, 15.5),
  };
}

function sky(time, { color, night }) {
  const arc = (Math.PI * (time + 0.2)) / 14;
  const [x, y] = [245 - 165 * Math.cos(arc), horizon + 4 - 185 * Math.sin(arc)];
  const star = (n) =>
    `<circle cx="${width * scatter(n)}" cy="${200 * scatter(n + 0.5)}" r="${0.5 + scatter(-n - 0.2)}"/>`;
  const cloud = (n) => `<path transform="translate(${n * 210 - 90 + time * (4 + n)} ${60 + 80 * scatter(n + 3.3)})"
    d="M0 0a11 11 0 0 1 13-15a20 20 0 0 1 37-8a15 15 0 0 1 24 7a9 9 0 0 1 8 16z"/>`;
  return `<rect width="${width}" height="${horizon}" fill="url(#sky)"/>
    <g opacity="${night}" fill="#fff">${repeat(70, star)}
      <path transform="translate(150 ${150 - 4 * time})" fill="#fdf3cf" d="M0-20a20 20 0 1 0 17 30a18 18 0 0 1-17-30z"/>
    </g>
    <g opacity="${1 - night}"><circle cx="${x}" cy="${y}" r="95" fill="url(#glow)"/>
      <circle cx="${x}" cy="${y}" r="22" fill="#fff6d6"/></g>
    <g fill="${color("haze")}" opacity="${0.8 - 0.5 * night}">${repeat(4, cloud)}</g>`;
}

function sea(time, { color, shaded }) {
  const ripple = (n) => {
    const depth = scatter(n + 0.7);
    const x = width * scatter(n + 0.1) + 7 * Math.sin(1.3 * time + n) - 20;
    return `M${x} ${horizon + 5 + 120 * depth ** 1.6}h${10 + 34 * depth}`;
  };
  return `<path fill="${shaded("5f86ad")}" opacity=".7" d="M150 236q30-12 52-13t38-9q22 6 40 13t44 9z"/>
    <rect y="${horizon}" width="${width}" height="${height - horizon}" fill="url(#sea)"/>
    <path stroke="${color("haze")}" stroke-width="1.5" stroke-linecap="round" opacity=".4" d="${repeat(46, ripple)}"/>`;
}

function boat(time, { shaded }) {
  const x = 190 - 120 * Math.cos((Math.PI * Math.min(time, 15)) / 15);
  return `<g transform="translate(${x} ${276 + 1.5 * Math.sin(2 * time)}) rotate(${2 * Math.sin(1.6 * time)})">
    <path fill="${shaded("fff7ea")}" d="M-1-8v-54q-18 24-27 54z"/><path fill="${shaded("ffb648")}" d="M3-8v-46q18 20 24 46z"/>
    <path stroke="${shaded("3a3350")}" stroke-width="1.5" d="M1-4v-61"/>
    <path fill="${shaded("e0483f")}" d="M-31-5h65q-6 12-18 12h-36q-9-2-11-12z"/></g>`;
}

function birds(time, { shaded }) {
  const bird = (n) => {
    const lift = 5 * Math.sin(7 * time + 2 * n);
    return `<path transform="translate(${62 * time - 20 - 21 * n} ${105 + 55 * scatter(n + 5.2) + 4 * Math.sin(time + n)})"
      d="M-11 ${-lift}Q-5-6 0 0Q5-6 11 ${-lift}"/>`;
  };
  return `<g fill="none" stroke="${shaded("ffffff")}" stroke-width="2" stroke-linecap="round" stroke-linejoin="round">
    ${repeat(6, bird)}</g>`;
}

function headland({ shaded }) {
  const shape = (color, path) => `<path fill="${shaded(color)}" d="${path}"/>`;
  return [
    shape("7d7189", "M384 330l24-44 16-8 12-42 22-24 182-14v162H372z"),
    shape("5d5474", "M470 222l-12 50-22 30-8 58h212V204l-48 62-26-40-30 66-24-22z"),
    shape("463f5e", "M318 360l22-26 26 6 22-18 40 16 52-24 58 18 44-30 58 14v44z"),
    shape("58b368", "M446 222q8-18 50-20t144-14v32q-50 10-96 4t-98-2z"),
    shape("f4ead8", "M548 180h54v28h-54z"),
    shape("c8423b", "M542 181l13-17h30v-8h7v8h4l12 17z"),
    shape("fff7ea", "M483 210l8-104h26l8 104z"),
    shape("e0483f", "M484.7 188l1.600-21h35.4l1.6 21zM487.9 146l1.600-21h29l1.6 21z"),
    shape("3a3350", "M485 101h38v6h-38zM491 86q13-20 26 0zM503 68h2v10h-2zM499 210v-11a5 5 0 0 1 10 0v11z"),
  ].join("");
}

function lamp(time, { shaded, night }) {
  const reach = 520 * Math.cos(0.9 * (time - 17));
  const panes = "M494 86h9v15h-9zM505 86h9v15h-9zM557 188h10v10h-10zM582 188h10v10h-10z";
  return `<path fill="${shaded("8fc4e0")}" d="${panes}"/>
    <g opacity="${night}" transform="translate(504 93)">
      <path transform="scale(${-reach} 1)" fill="url(#beam)" d="M0-4L1-52V52L0 4z"/><circle r="46" fill="url(#glow)"/></g>
    <path opacity="${night}" fill="#ffefad" d="${panes}"/>`;
}

function gradient(kind, attributes, stops) {
  const stop = ([color, opacity = 1], index) =>
    `<stop offset="${index / (stops.length - 1)}" stop-color="${color}" stop-opacity="${opacity}"/>`;
  return `<${kind}Gradient ${attributes}>${stops.map(stop).join("")}</${kind}Gradient>`;
}

/** `view` is the part of the scene to show, as x, y, width and height. `size` is that of the picture. */
export function scene(time, view = [0, 0, width, height], size = [width, height]) {
  const light = lightAt(time);
  const colors = (...names) => names.map((name) => [light.color(name)]);
  const fading = (...opacities) => opacities.map((opacity) => ["#ffefb8", opacity]);
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${size[0]}" height="${size[1]}" viewBox="${view.join(" ")}">
    ${gradient("linear", 'id="sky" x2="0" y2="1"', colors("zenith", "sky", "haze"))}
    ${gradient("linear", 'id="sea" x2="0" y2="1"', colors("sea", "deep"))}
    ${gradient("linear", 'id="beam"', fading(0.75, 0.2, 0))}
    ${gradient("radial", 'id="glow"', fading(0.9, 0.25, 0))}
    ${sky(time, light)}${sea(time, light)}${boat(time, light)}${birds(time, light)}${headland(light)}${lamp(time, light)}
  </svg>`;
}
