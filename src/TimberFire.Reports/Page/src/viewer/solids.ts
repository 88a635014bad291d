import {
  BufferAttribute,
  BufferGeometry,
  Group,
  InstancedBufferAttribute,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
  LineSegments,
  Mesh,
  Vector3,
} from "three";
import { at } from "../data";
import { type Paint, Pass } from "./paint";
import { type Item, matrixOf, Role, type Surface } from "./scene";

/** A surface that stands in this many places is instanced; the rest are merged, to save draw calls. */
const INSTANCED_FROM = 8;

function instanced(items: Item[], points: ArrayLike<number>): BufferGeometry {
  const geometry = new InstancedBufferGeometry();
  const placements = new InstancedInterleavedBuffer(new Float32Array(12 * items.length), 12);
  items.forEach((item, i) => placements.set(item.placement, 12 * i));
  ["axisX", "axisY", "axisZ", "origin"].forEach((name, i) =>
    geometry.setAttribute(name, new InterleavedBufferAttribute(placements, 3, 3 * i)),
  );
  geometry.instanceCount = items.length;
  return geometry.setAttribute("position", new BufferAttribute(Float32Array.from(points), 3)).setAttribute(
    "element",
    new InstancedBufferAttribute(
      Float32Array.from(items, (item) => item.element),
      1,
    ),
  );
}

function merged(items: Item[], pointsOf: (surface: Surface) => ArrayLike<number>): BufferGeometry {
  const size = items.reduce((sum, item) => sum + pointsOf(item.surface).length, 0);
  const [positions, elements, point] = [new Float32Array(size), new Float32Array(size / 3), new Vector3()];
  let filled = 0;
  for (const item of items) {
    const [points, matrix] = [pointsOf(item.surface), matrixOf(item)];
    for (let i = 0; i < points.length; i += 3)
      point
        .fromArray(points, i)
        .applyMatrix4(matrix)
        .toArray(positions, filled + i);
    elements.fill(item.element, filled / 3, (filled += points.length) / 3);
  }

  return new BufferGeometry()
    .setAttribute("position", new BufferAttribute(positions, 3))
    .setAttribute("element", new BufferAttribute(elements, 1));
}

function mergedTriangles(items: Item[]): BufferAttribute {
  const corners = new Uint32Array(items.reduce((sum, item) => sum + item.surface.triangles.length, 0));
  let [filled, first] = [0, 0];
  for (const { surface } of items) {
    for (const corner of surface.triangles) corners[filled++] = first + corner;
    first += surface.points.length / 3;
  }

  return new BufferAttribute(corners, 1);
}

/** Items of any roles, ready to draw. Each pass is a camera layer. */
export class Solids extends Group {
  private readonly geometries: BufferGeometry[] = [];

  constructor(
    items: Item[],
    private readonly paint: Paint,
  ) {
    super();
    for (const role of new Set(items.map((item) => item.role))) {
      const bySurface = new Map<Surface, Item[]>();
      for (const item of items.filter((one) => one.role === role)) {
        if (bySurface.get(item.surface)?.push(item) === undefined) bySurface.set(item.surface, [item]);
      }

      for (const alike of [...bySurface.values()].filter((one) => one.length >= INSTANCED_FROM)) {
        const { surface } = at(alike, 0);
        this.include(
          role,
          instanced(alike, surface.points).setIndex(new BufferAttribute(surface.triangles, 1)),
          instanced(alike, surface.edges),
        );
      }

      const rest = [...bySurface.values()].filter((alike) => alike.length < INSTANCED_FROM).flat();
      if (rest.length > 0)
        this.include(
          role,
          merged(rest, (surface) => surface.points).setIndex(mergedTriangles(rest)),
          merged(rest, (surface) => surface.edges),
        );
    }
  }

  discard(): void {
    this.removeFromParent();
    for (const geometry of this.geometries) geometry.dispose();
  }

  private include(role: Role, faces: BufferGeometry, edges: BufferGeometry): void {
    this.geometries.push(faces, edges);
    const passes =
      role === Role.Context
        ? [Pass.Edges, Pass.Glass]
        : [Pass.Solid, Pass.Edges, Pass.Pick, ...(role === Role.Member ? [Pass.Shadow, Pass.Glass] : [])];
    for (const pass of passes) {
      const material = this.paint.material(role, pass, faces instanceof InstancedBufferGeometry);
      const object = pass === Pass.Edges ? new LineSegments(edges, material) : new Mesh(faces, material);
      object.frustumCulled = false;
      object.renderOrder = pass;
      // The context is always glass, while the members' glass pass is left out when none is.
      object.layers.set(role === Role.Context ? Pass.Solid : pass);
      this.add(object);
    }
  }
}
