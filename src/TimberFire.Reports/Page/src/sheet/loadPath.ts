import { at, chunks, type LoadPath, type Report, type Row } from "../data";
import { type Child, html, svg } from "../dom";
import { figure, label, line, path, type Point } from "./drafting";
import { table } from "./parts";

const [LEFT, RIGHT, WIDTH] = [44, 404, 440];

const DIAGRAMS = [
  ["N", "kN", 1],
  ["Vz", "kN", 3],
  ["My", "kN·m", 5],
] as const;

const rounded = (value: number): string => String(Number(value.toPrecision(3)));

function arrow(x: number, tip: number, length: number): SVGElement {
  return svg("path", { d: `M${x} ${tip - length}V${tip}m-3 -6l3 6l3 -6`, class: "arrow" });
}

// The member laid level, with what it carries above it and what holds it below.
function scheme(data: LoadPath, x: (position: number) => number): SVGElement[] {
  const [level, carries, strips] = [50, chunks(data.carries, 2), chunks(data.strips, 3)];
  const [heaviest, densest] = [
    Math.max(1e-9, ...carries.map((load) => Math.abs(at(load, 1)))),
    Math.max(1e-9, ...strips.map((strip) => at(strip, 2))),
  ];
  const supports = chunks(data.supports, 2);
  const hasRoom = (list: number[][]): boolean =>
    list.every((item, i) => i === 0 || x(at(item, 0)) - x(at(at(list, i - 1), 0)) > 26);
  return [
    ...strips.flatMap(([from = 0, to = 0, load = 0]) => [
      svg("rect", {
        x: x(from),
        y: level - 4 - (14 * load) / densest,
        width: x(to) - x(from),
        height: (14 * load) / densest,
        class: "spread",
      }),
      label(x(to) - x(from) > 60 ? `${rounded(load)} kN/m` : "", (x(from) + x(to)) / 2, level - 22),
    ]),
    ...carries.flatMap(([position = 0, load = 0]) => [
      arrow(x(position), level - 4, 10 + (22 * Math.abs(load)) / heaviest),
      label(hasRoom(carries) ? rounded(load) : "", x(position), level - 18 - (22 * Math.abs(load)) / heaviest),
    ]),
    svg("rect", { x: x(0), y: level - 3, width: x(data.length) - x(0), height: 6, class: "timber cut" }),
    ...supports.flatMap(([position = 0, load = 0]) => [
      svg("path", { d: `M${x(position)} ${level + 3}l-6 11h12z`, class: "fastener" }),
      label(hasRoom(supports) ? rounded(load) : "", x(position), level + 26),
    ]),
  ];
}

// Moments are drawn on the side that they pull.
function diagram(
  stations: number[][],
  [name, unit, column]: (typeof DIAGRAMS)[number],
  top: number,
  x: (position: number) => number,
): Child {
  const values = stations.flatMap((station) => station.slice(column, column + 2));
  const [least, most, sign] = [Math.min(0, ...values), Math.max(0, ...values), name === "My" ? 1 : -1];
  const y = (value: number): number => top + 14 + (44 * (sign > 0 ? value - least : most - value)) / (most - least);
  const edge = (offset: number, pick: (a: number, b: number) => number): Point[] =>
    stations.map((station) => ({ x: x(at(station, 0)), y: y(pick(0, at(station, column + offset))) }));
  const peak = (value: number): Child =>
    Math.abs(value) > 0.02 * (most - least) &&
    label(
      rounded(value),
      x(at(at(stations, Math.floor(values.indexOf(value) / 2)), 0)),
      y(value) + (sign * value > 0 ? 11 : -4),
      "middle",
      "strong",
    );
  return [
    svg("path", { d: `${path([...edge(0, Math.min), ...edge(1, Math.max).reverse()])}Z`, class: "envelope" }),
    line({ x: LEFT, y: y(0) }, { x: RIGHT, y: y(0) }, "axis"),
    label(name, 0, top + 34, "start", "strong"),
    label(unit, 0, top + 46, "start"),
    peak(least),
    peak(most),
  ];
}

/** @param link To the sheet of a row. */
export function loadPath(report: Report, data: LoadPath, row: Row, link: (row: number) => Child): Child[] {
  const stations = chunks(data.envelope, 7);
  const places = [0, data.length, ...chunks(data.supports, 2).map((support) => at(support, 0))];
  const [from, to] = [Math.min(...places), Math.max(...places)];
  const x = (position: number): number => LEFT + ((RIGHT - LEFT) * (position - from)) / (to - from);
  const shown = DIAGRAMS.filter(([, , column]) =>
    stations.some((station) => station.slice(column, column + 2).some((value) => Math.abs(value) >= 0.02)),
  );
  const supports = chunks(
    data.supportTexts.map((text) => report.text(text)),
    5,
  ).map((cells, i): Child[] => {
    const { row: carrier, name } = at(row.supports ?? [], i);
    return [carrier >= 0 ? link(carrier) : report.text(name), ...cells];
  });
  return [
    figure(
      "Loads and forces",
      WIDTH,
      84 + 76 * shown.length,
      [scheme(data, x), shown.map((kind, i) => diagram(stations, kind, 84 + 76 * i, x))],
      "From its start, laid level. Loads and reactions are characteristic and downward, in kN; " +
        "the diagrams enclose all design combinations.",
    ),
    data.loadTexts.map((text) => html("p", {}, report.text(text))),
    supports.length > 0 &&
      table([["Held by", "How", "At, mm", "G, kN", "Q, kN", "S, kN"], ...supports.slice(0, 16)], "inputs listing"),
    supports.length > 16 && html("p", {}, `and ${supports.length - 16} more points`),
  ];
}
