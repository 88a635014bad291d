import {
  BufferAttribute,
  BufferGeometry,
  Color,
  DoubleSide,
  Group,
  LinearSRGBColorSpace,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshBasicMaterial,
  Vector3,
} from "three";
import { at, chunks, type Report } from "../data";
import { Pass } from "./paint";

/** In mm, for the largest moment and the largest reaction that show. */
const [TALLEST_DIAGRAM, LONGEST_ARROW] = [900, 1100];

const colour = (hex: number): Color => new Color().setHex(hex, LinearSRGBColorSpace);

const DIAGRAM = new MeshBasicMaterial({
  color: colour(0xd97a00),
  side: DoubleSide,
  transparent: true,
  opacity: 0.5,
  depthWrite: false,
});
const ARROWS = new LineBasicMaterial({ color: colour(0x1e252d), transparent: true, depthTest: false });
const HEADS = new MeshBasicMaterial({ color: colour(0x1e252d), side: DoubleSide, transparent: true, depthTest: false });

/** A row and all that carries it, down to the ground. */
export function pathFrom(report: Report, row: number): Set<number> {
  const rows = new Set(report.rows[row]?.supports ? [row] : []);
  for (const one of rows) {
    for (const support of report.row(one).supports ?? []) if (support.row >= 0) rows.add(support.row);
  }

  return rows;
}

/**
 * Moment diagrams on members, and an arrow where each passes its load on. Sizes go by the square root, so that small
 * ones show.
 */
export class Forces extends Group {
  private readonly geometries: BufferGeometry[] = [];

  constructor(report: Report, rows: number[]) {
    super();
    const members = rows.flatMap((index) => {
      const [{ frame, supports = [] }, { path }] = [report.row(index), report.sheetOf(index)];
      return frame && path
        ? [
            {
              frame,
              supports,
              stations: chunks(path.envelope, 7),
              reactions: chunks(path.supports, 2).map((support) => at(support, 1)),
            },
          ]
        : [];
    });
    const largest = (values: number[]): number => values.reduce((most, value) => Math.max(most, Math.abs(value)), 1e-9);
    const moment = largest(members.flatMap(({ stations }) => stations.flatMap((station) => station.slice(5))));
    const reaction = largest(members.flatMap(({ reactions }) => reactions));
    const [diagrams, shafts, heads]: [Vector3[], Vector3[], Vector3[]] = [[], [], []];
    for (const { frame, supports, stations, reactions } of members) {
      const [start, axis, up] = chunks(frame, 3).map((vector) => new Vector3().fromArray(vector)) as [
        Vector3,
        Vector3,
        Vector3,
      ];
      const scale = TALLEST_DIAGRAM / Math.sqrt(moment * largest(stations.flatMap((station) => station.slice(5))));
      const edges = stations.map(
        (station) =>
          [Math.min(0, at(station, 5)), Math.max(0, at(station, 6))].map((value) =>
            start
              .clone()
              .addScaledVector(axis, at(station, 0))
              .addScaledVector(up, -value * scale),
          ) as [Vector3, Vector3],
      );
      edges.slice(1).forEach(([top, bottom], i) => diagrams.push(...at(edges, i), top, at(edges, i)[1], bottom, top));
      supports.forEach(({ point }, i) => {
        const [tip, length] = [new Vector3(...point), LONGEST_ARROW * Math.sqrt(Math.abs(at(reactions, i)) / reaction)];
        const [size, sense] = [35 + length / 9, Math.sign(at(reactions, i))];
        const rim = [
          [1, 0],
          [0, 1],
          [-1, 0],
          [0, -1],
        ].map(([x = 0, y = 0]) => new Vector3(x * size * 0.45, y * size * 0.45, size * sense).add(tip));
        shafts.push(tip, new Vector3(0, 0, length * sense).add(tip));
        heads.push(...rim.flatMap((corner, side) => [tip, corner, at(rim, (side + 1) % 4)]));
      });
    }

    for (const object of [
      new Mesh(this.geometryOf(diagrams), DIAGRAM),
      new LineSegments(this.geometryOf(shafts), ARROWS),
      new Mesh(this.geometryOf(heads), HEADS),
    ]) {
      object.renderOrder = Pass.Pick;
      object.layers.set(Pass.Solid);
      this.add(object);
    }
  }

  discard(): void {
    this.removeFromParent();
    for (const geometry of this.geometries) geometry.dispose();
  }

  private geometryOf(points: Vector3[]): BufferGeometry {
    const geometry = new BufferGeometry().setAttribute(
      "position",
      new BufferAttribute(new Float32Array(points.flatMap((point) => point.toArray())), 3),
    );
    this.geometries.push(geometry);
    return geometry;
  }
}
