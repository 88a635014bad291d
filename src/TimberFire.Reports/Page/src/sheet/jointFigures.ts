import { at, type Joint, type Layer, type Report } from "../data";
import { type Child, html, svg } from "../dom";
import { dimensionAcross, dimensionUp, figure, label, line, millimetres, path, type Point } from "./drafting";
import { notation } from "./notation";
import { distinct, type Outline, outlineOf, range, turned } from "./outline";

const WIDTH = 440;
const ROOM = { left: 12, right: 104, top: 8, height: 250 };

interface Span {
  from: number;
  to: number;
  text: string;
  /** An end or edge distance that does not start where the chain stops gets a line of its own. */
  level: number;
}

// Steps too narrow for their text merge: equal ones into "5 × 80", others into their sum.
function chain(places: number[], least: number): Span[] {
  const steps = places
    .slice(1)
    .map((to, i) => ({ from: at(places, i), to, text: millimetres(to - at(places, i)), level: 0 }));
  if (steps.length < 2 || steps.every((step) => step.to - step.from >= least)) return steps;
  const [from, to] = range(places);
  const text = steps.every((step) => step.text === at(steps, 0).text)
    ? `${steps.length} × ${at(steps, 0).text}`
    : millimetres(to - from);
  return [{ from, to, text, level: 0 }];
}

function spans(outline: Outline, axis: "x" | "y", least: number): Span[] {
  const places = distinct(outline.fasteners.map((point) => point[axis]));
  const borders = [1, -1].flatMap((sign, i) => {
    const distance = outline.least[(axis === "x" ? 0 : 2) + i];
    if (!distance) return [];
    const [from, to] = range([distance.from[axis], distance.from[axis] + sign * distance.length]);
    const continues = Math.abs(distance.from[axis] - at(places, sign > 0 ? places.length - 1 : 0)) <= 0.5;
    return [{ from, to, text: millimetres(distance.length), level: continues ? 0 : 1 }];
  });
  return [...chain(places, least), ...borders];
}

function substance(layer: Layer): string {
  if (layer.isTimber) return "timber";
  return layer.isPanel ? "panel" : "steel";
}

/** As in "layers 1, 3 and 5". */
function named(indices: number[]): string {
  const numbers = new Intl.ListFormat("en-GB").format(indices.map((index) => String(index + 1)));
  return `${indices.length > 1 ? "layers" : "layer"} ${numbers}`;
}

/** The joint in the axes of one timber layer. */
class View {
  private readonly own: Outline;
  private readonly outlines: Outline["sides"][];
  private readonly scale: number;
  private readonly corner: Point;
  private readonly size: Point;

  /** @param alike The layers that this one stands for. */
  constructor(
    private readonly report: Report,
    private readonly joint: Joint,
    private readonly layer: Layer,
    private readonly alike: number[],
  ) {
    this.own = outlineOf(joint, layer);
    this.outlines = joint.layers.map((other) =>
      outlineOf(joint, other).sides.map((side) => ({
        ...side,
        points: side.points.map((point) => turned(point, other.direction - layer.direction)),
      })),
    );
    const points = this.outlines.flat().flatMap((side) => side.points);
    const [[left, right], [bottom, top]] = [
      range(points.map((point) => point.x)),
      range(points.map((point) => point.y)),
    ];
    this.scale = Math.min((WIDTH - ROOM.left - ROOM.right) / (right - left), ROOM.height / (top - bottom));
    this.size = { x: (right - left) * this.scale, y: (top - bottom) * this.scale };
    this.corner = { x: left - (WIDTH - ROOM.left - ROOM.right - this.size.x) / 2 / this.scale, y: top };
  }

  private get right(): number {
    return (WIDTH + ROOM.left - ROOM.right + this.size.x) / 2;
  }

  elevation(): HTMLElement {
    const shortfalls = this.joint.shortfalls.filter(
      ({ layer }) => this.alike.includes(layer) || !at(this.joint.layers, layer).isTimber,
    );
    const short = shortfalls.map(({ line: [x1, y1, x2, y2] }) =>
      [
        { x: x1, y: y1 },
        { x: x2, y: y2 },
      ].map((point) => turned(point, -this.layer.direction)),
    );
    const kindOf = (span: Span, axis: "x" | "y"): string =>
      short.some((ends) => {
        const [from, to] = range(ends.map((point) => point[axis]));
        return Math.abs(from - span.from) < 0.6 && Math.abs(to - span.to) < 0.6;
      })
        ? "short"
        : "";
    const along = spans(this.own, "x", 24 / this.scale);
    const bottom = ROOM.top + this.size.y + 26;
    const order = [...this.joint.layers.entries()].sort(
      ([a, one], [b, other]) =>
        Number(other.isTimber) - Number(one.isTimber) ||
        Number(this.alike.includes(a)) - Number(this.alike.includes(b)),
    );
    const least = this.layer.spacings
      .flatMap((spacing, i) => (spacing === null ? [] : [`a_${i + 1} = ${millimetres(spacing)}`]))
      .join(", ");
    return figure(
      `${this.layer.isEndGrain ? "End" : "Side"} view of ${named(this.alike)}`,
      WIDTH,
      bottom + 10 + 20 * Math.max(0, ...along.map((span) => span.level)),
      [
        order.map(([index, layer]) =>
          this.shape(
            at(this.outlines, index),
            layer.isTimber && !this.alike.includes(index) ? "timber other" : substance(layer),
          ),
        ),
        this.own.fasteners.map((point) =>
          svg("circle", {
            cx: this.place(point).x,
            cy: this.place(point).y,
            r: (this.joint.diameter * this.scale) / 2,
            class: "fastener",
          }),
        ),
        short.map((ends) => line(this.place(at(ends, 0)), this.place(at(ends, 1)), "shortfall")),
        along.map((span) =>
          dimensionAcross(this.x(span.from), this.x(span.to), bottom + 20 * span.level, span.text, kindOf(span, "x")),
        ),
        spans(this.own, "y", 11 / this.scale).map((span) =>
          dimensionUp(
            this.y(span.from),
            this.y(span.to),
            this.right + 14 + 44 * span.level,
            span.text,
            kindOf(span, "y"),
          ),
        ),
      ],
      [
        this.layer.isEndGrain
          ? "The grain runs along the fasteners."
          : "The grain is level, and a part runs on past a dashed border.",
        notation(least && ` Least: ${least} mm.`),
        [...new Set(shortfalls.map((shortfall) => shortfall.label))]
          .slice(0, 6)
          .map((text) => html("span", { class: "short" }, " ", notation(this.report.text(text)))),
      ],
    );
  }

  section(): HTMLElement {
    const { layers, diameter, hasHeads, lean, inclination } = this.joint;
    const whole = layers.reduce((sum, layer) => sum + layer.thickness + layer.beyond, 0);
    const down = Math.min(this.scale, ROOM.height / whole);
    const [width, top] = [diameter * this.scale, ROOM.top + 0.7 * diameter * this.scale];
    const levels = layers.reduce(
      (sums, layer) => [...sums, at(sums, sums.length - 1) + (layer.thickness + layer.beyond) * down],
      [top],
    );
    const bottom = at(levels, layers.length);
    const point = bottom - at(layers, layers.length - 1).beyond * down;
    let lastText = -Infinity;
    const bands = layers.map((layer, index) => {
      const [left, right] = range(
        at(this.outlines, index)
          .flatMap((side) => side.points)
          .map((point) => this.x(point.x)),
      );
      const [from, to] = [at(levels, index), at(levels, index + 1)];
      lastText = Math.max(lastText + 12, (from + to) / 2 + 4);
      return [
        svg("rect", { x: left, y: from, width: right - left, height: to - from, class: `${substance(layer)} cut` }),
        dimensionUp(from, to, this.right + 14, ""),
        label(
          `${millimetres(layer.thickness + layer.beyond)} ${this.report.text(layer.material).slice(0, 9)}`,
          this.right + 22,
          lastText,
          "start",
        ),
      ];
    });

    // Inclined screws are placed where they cross the shear plane.
    const slope =
      lean === null
        ? 0
        : (turned({ x: 1, y: 0 }, lean - this.layer.direction).x *
            Math.tan((inclination * Math.PI) / 180) *
            this.scale) /
          down;
    const shanks = distinct(this.own.fasteners.map(({ x }) => x)).map((place) => {
      const side = (y: number, sign: number): Point => ({
        x: this.x(place) + slope * (y - at(levels, 1)) + (sign * width * Math.hypot(1, slope)) / 2,
        y,
      });
      return [
        svg("path", {
          d: `${path([side(top, -1), side(top, 1), side(point, 1), side(point, -1)])}Z`,
          class: "fastener",
        }),
        hasHeads &&
          [top - 0.65 * width, bottom].map((y) =>
            svg("rect", {
              x: this.x(place) - 0.85 * width,
              y,
              width: 1.7 * width,
              height: 0.65 * width,
              class: "fastener",
            }),
          ),
      ];
    });
    const shortened = down < this.scale ? " Drawn shorter along the fasteners." : "";
    const caption = `Layer 1 is at the top. ${this.own.fasteners.length} × Ø${millimetres(diameter)} mm.${shortened}`;
    return figure("Section along the fasteners", WIDTH, Math.max(bottom + top, lastText + 4), [bands, shanks], caption);
  }

  private x(value: number): number {
    return ROOM.left + (value - this.corner.x) * this.scale;
  }

  private y(value: number): number {
    return ROOM.top + (this.corner.y - value) * this.scale;
  }

  private place(point: Point): Point {
    return { x: this.x(point.x), y: this.y(point.y) };
  }

  private shape(sides: Outline["sides"], kind: string): SVGElement {
    return svg(
      "g",
      { class: kind },
      svg("path", {
        d: `${path(sides.flatMap((side) => side.points).map((point) => this.place(point)))}Z`,
        class: "area",
      }),
      sides.map((side) =>
        svg("path", {
          d: path(side.points.map((point) => this.place(point))),
          class: side.isCut ? "border runs-on" : "border",
        }),
      ),
    );
  }
}

/** A side view for each different timber, the loaded one first, with a section under it. */
export function jointFigures(report: Report, joint: Joint): Child[] {
  const kinds = new Map<string, number[]>();
  for (const index of new Set([joint.loadedLayer, ...joint.layers.keys()])) {
    const layer = at(joint.layers, index);
    const key = JSON.stringify([layer.direction, layer.clearances]);
    if (layer.isTimber) kinds.set(key, [...(kinds.get(key) ?? []), index].sort());
  }

  return [...kinds.values()].map((alike, i) => {
    const view = new View(report, joint, at(joint.layers, at(alike, 0)), alike);
    return [view.elevation(), i === 0 && view.section()];
  });
}
