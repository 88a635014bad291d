import { at, chunks, type Step } from "../data";
import { svg } from "../dom";
import { dimensionAcross, dimensionUp, figure, label, line, millimetres, path, type Point } from "./drafting";
import { notation } from "./notation";
import { range } from "./outline";

const WIDTH = 440;
const ROOM = { left: 12, right: 60, top: 8, height: 250 };

/** A step joint from the side. In mm from the top of the beam's end, with y down; the strut rises to the right. */
export function stepFigure(step: Step): HTMLElement {
  const [angle, face] = [(step.angle * Math.PI) / 180, (step.faceAngle * Math.PI) / 180];
  const teeth = chunks(step.teeth, 2).map((tooth) => ({ x: at(tooth, 1), y: at(tooth, 0) }));
  const cut = teeth.flatMap((bottom, i) => [
    { x: bottom.x - bottom.y * Math.tan(i === 0 ? face : angle), y: 0 },
    bottom,
  ]);
  const toe = at(cut, 0);
  const throat = { x: Math.max(toe.x + step.strutDepth / Math.sin(angle), ...teeth.map((tooth) => tooth.x)), y: 0 };
  const along = (from: Point, length: number): Point => ({
    x: from.x + length * Math.cos(angle),
    y: from.y - length * Math.sin(angle),
  });
  const [under, over] = [
    along(throat, step.strutDepth),
    along(toe, step.strutDepth + (throat.x - toe.x) * Math.cos(angle)),
  ];
  const far = Math.max(under.x, throat.x + step.beamDepth);
  const [[left, right], [top, bottom]] = [range([0, toe.x, over.x, far]), range([over.y, under.y, step.beamDepth])];
  const scale = Math.min((WIDTH - ROOM.left - ROOM.right) / (right - left), ROOM.height / (bottom - top));
  const place = ({ x, y }: Point): Point => ({ x: ROOM.left + (x - left) * scale, y: ROOM.top + (y - top) * scale });
  const [start, end, corner] = [place({ x: 0, y: 0 }), place({ x: far, y: step.beamDepth }), place(throat)];
  const part = (border: Point[]): SVGElement =>
    svg(
      "g",
      { class: "timber" },
      svg("path", { d: `${path(border)}Z`, class: "area" }),
      svg("path", { d: path(border), class: "border" }),
      line(at(border, 0), at(border, border.length - 1), "border runs-on"),
    );
  return figure(
    "Side view",
    WIDTH,
    end.y + 16 + 20 * teeth.length,
    [
      part([{ x: end.x, y: start.y }, corner, ...cut.map(place).reverse(), start, { x: start.x, y: end.y }, end]),
      part([over, ...cut, throat, under].map(place)),
      teeth
        .map(place)
        .map((point, i) => [
          line(point, { x: point.x, y: end.y }, "grid"),
          label(millimetres(at(teeth, i).y), point.x - 4, point.y + 12, "end"),
          dimensionAcross(start.x, point.x, end.y + 24 + 20 * i, millimetres(at(teeth, i).x)),
        ]),
      dimensionUp(start.y, end.y, end.x + 14, millimetres(step.beamDepth)),
    ],
    notation(
      `The strut meets the beam at ${step.angle}°. ` +
        "Under each tooth stands its depth t_v, and under the beam its heel l_v, in mm.",
    ),
  );
}
