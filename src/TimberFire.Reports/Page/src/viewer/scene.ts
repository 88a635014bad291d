import { Box3, BufferAttribute, BufferGeometry, EdgesGeometry, Matrix4 } from "three";
import { at, bytesOf, type PackedScene } from "../data";

/** As SceneRole in TimberFire.Bim. */
export enum Role {
  Member,
  Fastener,
  Plate,
  Context,
}

/** Degrees between two faces from which their edge is drawn. */
const CREASE = 32;

export class Surface {
  readonly bounds: Box3;
  private creases?: ArrayLike<number>;

  constructor(
    readonly points: Float32Array,
    readonly triangles: Uint32Array,
  ) {
    this.bounds = new Box3().setFromArray(points);
  }

  /** Pairs of points. */
  get edges(): ArrayLike<number> {
    const geometry = (): BufferGeometry =>
      new BufferGeometry()
        .setAttribute("position", new BufferAttribute(this.points, 3))
        .setIndex(new BufferAttribute(this.triangles, 1));
    return (this.creases ??= new EdgesGeometry(geometry(), CREASE).getAttribute("position").array);
  }
}

export interface Item {
  surface: Surface;
  role: Role;
  /** Its row; -1 for context. */
  element: number;
  /** The three axes and the origin. */
  placement: Float32Array;
}

export function unpack(scene: PackedScene): Item[] {
  const [sizes, items] = [new Int32Array(bytesOf(scene.sizes).buffer), new Int32Array(bytesOf(scene.items).buffer)];
  const [points, matrices] = [
    new Float32Array(bytesOf(scene.points).buffer),
    new Float32Array(bytesOf(scene.matrices).buffer),
  ];
  const triangles = new Uint32Array(bytesOf(scene.triangles).buffer);
  let [point, corner] = [0, 0];
  const surfaces = Array.from(
    { length: sizes.length / 2 },
    (_, i) =>
      new Surface(
        points.subarray(point, (point += 3 * at(sizes, 2 * i))),
        triangles.subarray(corner, (corner += at(sizes, 2 * i + 1))),
      ),
  );
  return Array.from({ length: items.length / 3 }, (_, i) => ({
    surface: at(surfaces, at(items, 3 * i)),
    role: at(items, 3 * i + 1),
    element: at(items, 3 * i + 2),
    placement: matrices.subarray(12 * i, 12 * i + 12),
  }));
}

export function matrixOf({ placement }: Item): Matrix4 {
  return new Matrix4().fromArray(
    [0, 1, 2, 3].flatMap((column) => [...placement.subarray(3 * column, 3 * column + 3), column === 3 ? 1 : 0]),
  );
}

export function boundsOf(item: Item): Box3 {
  return item.surface.bounds.clone().applyMatrix4(matrixOf(item));
}

export function triangleCount(items: Item[]): number {
  return items.reduce((sum, item) => sum + item.surface.triangles.length / 3, 0);
}
