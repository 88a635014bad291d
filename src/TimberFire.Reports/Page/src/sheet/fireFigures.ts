import { at, type Charring, chunks, type Sheet } from "../data";
import { type Child, html, svg } from "../dom";
import { dimensionAcross, dimensionUp, figure, label, line, millimetres, path } from "./drafting";

type State = [time: number, share: number, top: number, bottom: number, left: number, right: number];

const HEIGHT = 190;

function residual(charring: Charring, [time, , top, bottom, left, right]: State): HTMLElement {
  const [width, depth] = charring.section;
  const scale = Math.min(104 / width, 140 / depth);
  const [x, y] = [(130 - width * scale) / 2, 24 + (140 - depth * scale) / 2];
  const [restWidth, restDepth] = [width - left - right, depth - top - bottom];
  const remains = restWidth > 0 && restDepth > 0;
  const box = (across: number, down: number, w: number, h: number, kind: string): SVGElement =>
    svg("rect", {
      x: x + across * scale,
      y: y + down * scale,
      width: w * scale,
      height: h * scale,
      rx: charring.isRound ? w * scale : 0,
      class: kind,
    });
  const size = charring.isRound
    ? `Ø${millimetres(restWidth)}`
    : `${millimetres(restWidth)} × ${millimetres(restDepth)}`;
  return figure(
    `Residual section at ${time} min`,
    175,
    HEIGHT,
    [
      box(0, 0, width, depth, "char"),
      dimensionAcross(x, x + width * scale, y - 8, millimetres(width)),
      remains && [
        box(left, top, restWidth, restDepth, "timber cut"),
        dimensionAcross(x + left * scale, x + (width - right) * scale, y + depth * scale + 20, millimetres(restWidth)),
        dimensionUp(y + top * scale, y + (depth - bottom) * scale, x + width * scale + 10, millimetres(restDepth)),
      ],
    ],
    remains ? `${size} mm is left inside the char and the layer without strength.` : "Nothing is left.",
  );
}

function decline(charring: Charring, states: State[], data: Sheet): HTMLElement {
  const end = at(states, states.length - 1)[0];
  const highest = Math.max(1, Math.min(2, charring.load));
  const x = (time: number): number => 38 + (time / end) * 215;
  const y = (share: number): number => 160 - (Math.min(share, highest) / highest) * 140;
  const step = [5, 10, 15, 30, 60, 120].find((size) => end / size <= 7) ?? 240;
  const fails = data.fireResistance !== null && data.limit.length > 0 ? data.fireResistance : null;
  const failsAt = states.find(([time]) => time === fails);
  return figure(
    "Resistance against time",
    265,
    HEIGHT,
    [
      [0, 0.25, 0.5, 0.75, 1].map((share) => [
        line({ x: x(0), y: y(share) }, { x: x(end), y: y(share) }, "grid"),
        label(`${share * 100}%`, 33, y(share) + 4, "end"),
      ]),
      Array.from({ length: Math.floor(end / step) + 1 }, (_, i) => label(String(i * step), x(i * step), 174)),
      label("minutes of fire", x(end / 2), 188),
      data.fireRequired !== null && [
        line({ x: x(data.fireRequired), y: y(0) }, { x: x(data.fireRequired), y: 16 }, "required"),
        label(`R${data.fireRequired}`, x(data.fireRequired), 12),
      ],
      line({ x: x(0), y: y(charring.load) }, { x: x(end), y: y(charring.load) }, "load"),
      label(
        data.assumed ? "assumed load" : "load",
        x(0) + 3,
        y(charring.load) + (charring.load > 0.15 ? 12 : -4),
        "start",
      ),
      svg("path", { d: path(states.map(([time, share]) => ({ x: x(time), y: y(share) }))), class: "curve" }),
      failsAt && [
        svg("circle", { cx: x(failsAt[0]), cy: y(failsAt[1]), r: 4, class: "limit" }),
        label(`${fails} min`, Math.min(x(failsAt[0]) + 5, 215), y(failsAt[1]) - 8, "start", "strong"),
      ],
    ],
    "By the governing check, as a share of its value when the fire starts.",
  );
}

export function fireFigures(charring: Charring, data: Sheet): Child {
  const states = chunks(charring.curve, 6) as State[];
  const shown = data.fireRequired ?? data.fireResistance ?? 0;
  const state = states.find(([time]) => time >= shown - 0.01);
  return html(
    "div",
    { class: "pair" },
    state && residual(charring, state),
    states.length > 1 && charring.load > 0 && decline(charring, states, data),
  );
}
