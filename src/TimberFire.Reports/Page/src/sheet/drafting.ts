// The parts that all drawings share, in pixels with y down.
import { type Child, html, svg } from "../dom";

export interface Point {
  x: number;
  y: number;
}

export function millimetres(value: number): string {
  return String(Math.round(value * 10) / 10);
}

export function line(from: Point, to: Point, kind: string): SVGElement {
  return svg("line", { x1: from.x, y1: from.y, x2: to.x, y2: to.y, class: kind });
}

export function path(points: Point[]): string {
  return points.map((point, i) => `${i === 0 ? "M" : "L"}${point.x.toFixed(1)} ${point.y.toFixed(1)}`).join("");
}

export function label(text: string, x: number, y: number, anchor = "middle", kind = ""): SVGElement {
  return svg("text", { x, y, "text-anchor": anchor, class: kind }, text);
}

/** A level dimension line, with its text above. */
export function dimensionAcross(from: number, to: number, y: number, text: string, kind = ""): SVGElement {
  const ticks = [from, to].map((x) => `M${x} ${y - 5}v10M${x - 3} ${y + 3}l6 -6`).join("");
  return svg(
    "g",
    { class: `dimension ${kind}` },
    svg("path", { d: `M${from} ${y}H${to}${ticks}` }),
    label(text, (from + to) / 2, y - 6),
  );
}

/** An upright dimension line, with its text to the right. */
export function dimensionUp(from: number, to: number, x: number, text: string, kind = ""): SVGElement {
  const ticks = [from, to].map((y) => `M${x - 5} ${y}h10M${x - 3} ${y + 3}l6 -6`).join("");
  return svg(
    "g",
    { class: `dimension ${kind}` },
    svg("path", { d: `M${x} ${from}V${to}${ticks}` }),
    label(text, x + 8, (from + to) / 2 + 4, "start"),
  );
}

export function figure(title: string, width: number, height: number, content: Child, caption: Child): HTMLElement {
  return html(
    "figure",
    {},
    svg(
      "svg",
      {
        viewBox: `0 0 ${width} ${Math.ceil(height)}`,
        role: "img",
        "aria-label": title,
        style: `max-width:${width * 1.15}px`,
      },
      content,
    ),
    html("figcaption", {}, html("b", {}, `${title}.`), " ", caption),
  );
}
