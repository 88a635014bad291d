import { BufferAttribute, BufferGeometry, type PerspectiveCamera, Points, ShaderMaterial, Vector3 } from "three";
import { at, type Report } from "../data";
import { Pass } from "./paint";
import { boundsOf, type Item } from "./scene";

/** Also the order of drawing, so that nothing hides a failure. */
const SHAPES = ["pass", "incomplete", "fail"];

/** In mm. From here inward the fasteners themselves show. */
const NEAREST = 2600;

const REACH_PIXELS = 9;

const VERTEX = `
  uniform float pixelRatio, pixelsAtUnitDistance;
  attribute vec4 tint;
  attribute float shape;
  flat varying vec4 colour;
  flat varying vec2 form;

  void main() {
    vec4 seen = viewMatrix * vec4(position, 1.0);
    float size = (shape > 1.5 ? 1.75 : 1.0) * clamp(520.0 * pixelsAtUnitDistance / -seen.z, 6.0, 13.0);
    colour = vec4(tint.rgb, tint.a * smoothstep(${NEAREST}.0, ${1.5 * NEAREST}.0, length(seen.xyz)));
    form = vec2(shape, size);
    gl_PointSize = size * pixelRatio;
    gl_Position = projectionMatrix * seen;
  }`;

const FRAGMENT = `
  flat varying vec4 colour;
  flat varying vec2 form;

  void main() {
    vec2 from = abs(gl_PointCoord - 0.5);
    float inside = form.y * (form.x > 1.5 ? (0.5 - from.x - from.y) * 0.8
      : form.x > 0.5 ? 0.44 - max(from.x, from.y) : 0.5 - length(from));
    vec3 rim = form.x > 1.5 ? vec3(1.0) : vec3(0.1, 0.13, 0.17);
    gl_FragColor = vec4(mix(rim, colour.rgb, smoothstep(0.9, 1.9, inside / (form.y < 9.0 ? 0.6 : 1.0))),
      colour.a * smoothstep(0.0, 0.8, inside));
  }`;

/** A mark of constant size on each joint and failing element, in front of everything. Its shape tells the status. */
export class Markers extends Points<BufferGeometry, ShaderMaterial> {
  private readonly rows: number[];
  private readonly tints: BufferAttribute;
  private readonly sizing = { pixelRatio: { value: 1 }, pixelsAtUnitDistance: { value: 1 } };

  constructor(
    private readonly report: Report,
    members: Item[],
  ) {
    super();
    const failing = new Map(
      members
        .filter((item) => report.sheetOf(item.element).status === "fail")
        .map((item) => [item.element, boundsOf(item).getCenter(new Vector3()).toArray()]),
    );
    const centreOf = (row: number): number[] => report.row(row).centre ?? failing.get(row) ?? [];
    const shapeOf = (row: number): number => SHAPES.indexOf(report.sheetOf(row).status);
    this.rows = [...report.rows.keys()]
      .filter((row) => centreOf(row).length > 0)
      .sort(
        (a, b) =>
          shapeOf(a) - shapeOf(b) || (report.sheetOf(a).utilization ?? 0) - (report.sheetOf(b).utilization ?? 0),
      );
    this.tints = new BufferAttribute(new Uint8Array(4 * this.rows.length), 4, true);
    this.geometry = new BufferGeometry()
      .setAttribute("position", new BufferAttribute(new Float32Array(this.rows.flatMap(centreOf)), 3))
      .setAttribute("shape", new BufferAttribute(Float32Array.from(this.rows, shapeOf), 1))
      .setAttribute("tint", this.tints);
    this.material = new ShaderMaterial({
      vertexShader: VERTEX,
      fragmentShader: FRAGMENT,
      uniforms: this.sizing,
      transparent: true,
      depthTest: false,
    });
    this.frustumCulled = false;
    this.renderOrder = Pass.Pick;
    this.layers.set(Pass.Solid);
  }

  resize(pixelRatio: number, pixelsAtUnitDistance: number): void {
    this.sizing.pixelRatio.value = pixelRatio;
    this.sizing.pixelsAtUnitDistance.value = pixelsAtUnitDistance;
  }

  repaint(palette: number, opacityOf: (row: number) => number): void {
    this.rows.forEach((row, i) => {
      const colour = this.report.colourOf(row, palette);
      this.tints.array.set([colour >> 16, (colour >> 8) & 255, colour & 255, 255 * opacityOf(row)], 4 * i);
    });
    this.tints.needsUpdate = true;
  }

  /** The row of the marker under a pixel, a failing one first; -1 for none. */
  rowAt(x: number, y: number, camera: PerspectiveCamera, canvas: HTMLElement): number {
    const point = new Vector3();
    let [best, least] = [-1, REACH_PIXELS];
    this.rows.forEach((row, i) => {
      point.fromBufferAttribute(this.geometry.getAttribute("position"), i);
      if (
        !this.visible ||
        at(this.tints.array, 4 * i + 3) === 0 ||
        point.distanceTo(camera.position) < NEAREST ||
        Math.abs(point.project(camera).z) > 1
      )
        return;
      const pixels = Math.hypot(
        ((point.x + 1) / 2) * canvas.clientWidth - x,
        ((1 - point.y) / 2) * canvas.clientHeight - y,
      );
      const distance =
        this.report.sheetOf(row).status === "fail" && pixels < REACH_PIXELS ? pixels - REACH_PIXELS : pixels;
      if (distance <= least) [best, least] = [row, distance];
    });
    return best;
  }
}
