// A layer's outline near the fasteners, rebuilt from the distances measured at each. In mm, with y up.
import { at, chunks, type Joint, type Layer } from "../data";
import type { Point } from "./drafting";

/** From a fastener to the outline. */
export interface Distance {
  from: Point;
  length: number;
}

export interface Outline {
  /** In the layer's own axes, like all else here. */
  fasteners: Point[];
  /** The least distance ahead, behind, left and right; undefined where that side is unknown or out of sight. */
  least: (Distance | undefined)[];
  /** Anticlockwise; a side that is not the layer's true border is a cut. */
  sides: { points: Point[]; isCut: boolean }[];
}

export function turned(point: Point, degrees: number): Point {
  const [sine, cosine] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
  return { x: point.x * cosine - point.y * sine, y: point.x * sine + point.y * cosine };
}

export function range(values: number[]): [number, number] {
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

/** Rising, without those that are all but equal. */
export function distinct(values: number[]): number[] {
  return [...values].sort((a, b) => a - b).filter((value, i, all) => i === 0 || value - at(all, i - 1) > 0.5);
}

// A bevel is carried on to the edges, if the measured points lie on one line.
function end(measured: Point[], bottom: number, top: number): Point[] {
  const points = measured.sort((a, b) => a.y - b.y);
  const [first, last] = [at(points, 0), at(points, points.length - 1)];
  const slope = last.y - first.y > 1 ? (last.x - first.x) / (last.y - first.y) : 0;
  const isStraight =
    Math.abs(slope) < 3 && points.every((point) => Math.abs(first.x + slope * (point.y - first.y) - point.x) < 1);
  const lean = isStraight ? slope : 0;
  return [
    { x: first.x + lean * (bottom - first.y), y: bottom },
    ...(isStraight ? [] : points),
    { x: last.x + lean * (top - last.y), y: top },
  ];
}

export function outlineOf(joint: Joint, layer: Layer): Outline {
  const fasteners = chunks(joint.positions, 2).map((pair) =>
    turned({ x: at(pair, 0), y: at(pair, 1) }, -layer.direction),
  );
  const [[back, front], [low, high]] = [
    range(fasteners.map((point) => point.x)),
    range(fasteners.map((point) => point.y)),
  ];
  const sight = Math.max(25 * joint.diameter, 400, front - back);
  const measured = [0, 1, 2, 3].map((side) =>
    fasteners.flatMap((from, i) => {
      const length = layer.clearances[4 * i + side];
      return typeof length === "number" ? [{ from, length }] : [];
    }),
  );
  const least = measured.map((distances, side) =>
    [...distances]
      .sort((a, b) => a.length - b.length)
      .find((distance) => distance.length <= (side < 2 || !layer.isTimber ? sight : 3 * sight)),
  );
  const [ahead, behind, left, right] = least;
  const margin = (layer.isTimber ? 7 : 4) * joint.diameter;
  const reach = margin + (joint.lean === null ? 0 : layer.thickness * Math.tan((joint.inclination * Math.PI) / 180));
  const top = left ? left.from.y + left.length : high + margin / 2;
  const bottom = right ? right.from.y - right.length : low - margin / 2;
  const endAt = (side: number, sign: number): Point[] =>
    end(
      at(measured, side)
        .filter(({ length }) => length <= 2 * sight)
        .map(({ from, length }) => ({ x: from.x + sign * length, y: from.y })),
      bottom,
      top,
    );
  const head = ahead ? endAt(0, 1) : end([{ x: front + reach, y: 0 }], bottom, top);
  const tail = (behind ? endAt(1, -1) : end([{ x: back - reach, y: 0 }], bottom, top)).reverse();
  return {
    fasteners,
    least,
    sides: [
      { points: head, isCut: !ahead },
      { points: [at(head, head.length - 1), at(tail, 0)], isCut: !left },
      { points: tail, isCut: !behind },
      { points: [at(tail, tail.length - 1), at(head, 0)], isCut: !right },
    ],
  };
}
