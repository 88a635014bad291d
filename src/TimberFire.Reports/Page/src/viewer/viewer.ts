import { Box3, LinearSRGBColorSpace, Color, Scene, Vector3, WebGLRenderer, WebGLRenderTarget } from "three";
import { at, type PackedScene, type Report } from "../data";
import { Forces, pathFrom } from "./forces";
import { Markers } from "./markers";
import { Orbit } from "./orbit";
import { Look, Paint, Pass } from "./paint";
import { boundsOf, type Item, matrixOf, Role, triangleCount, unpack } from "./scene";
import { Solids } from "./solids";

/** Past this, plates and fasteners are drawn only for the chosen element. */
const STEEL_TRIANGLES = 300_000;

const SHADOW_TRIANGLES = 100_000;

const BACKGROUND = new Color().setRGB(0.969, 0.965, 0.953, LinearSRGBColorSpace);

function cornersOf(item: Item): Vector3[] {
  const [{ min, max }, matrix] = [item.surface.bounds, matrixOf(item)];
  return [0, 1, 2, 3, 4, 5, 6, 7].map((i) =>
    new Vector3(i & 1 ? max.x : min.x, i & 2 ? max.y : min.y, i & 4 ? max.z : min.z).applyMatrix4(matrix),
  );
}

/** Draws the model when something changes, and finds what is under a click. */
export class Viewer {
  readonly hasContext: boolean;
  private readonly canvas: HTMLCanvasElement;
  private readonly renderer: WebGLRenderer;
  private readonly scene = new Scene();
  private readonly pixel = new WebGLRenderTarget(1, 1);
  private readonly items: Item[];
  private readonly steelOnDemand: Item[];
  private readonly castsShadow: boolean;
  private readonly paint: Paint;
  private readonly context: Solids;
  private readonly markers: Markers;
  private readonly orbit: Orbit;
  private detail?: Solids;
  private forces?: Forces;
  private showsForces = false;
  private listed?: Set<number>;
  private palette = 0;
  private selected = -1;
  private isSized = false;
  private isDue = false;

  constructor(
    private readonly report: Report,
    packed: PackedScene,
    context: WebGL2RenderingContext,
    onPick: (row: number) => void,
  ) {
    this.canvas = context.canvas as HTMLCanvasElement;
    this.renderer = new WebGLRenderer({ canvas: this.canvas, context });
    // The shaders work in the legend's own colours.
    this.renderer.outputColorSpace = LinearSRGBColorSpace;
    this.items = unpack(packed);
    const having = (...roles: Role[]): Item[] => this.items.filter((item) => roles.includes(item.role));
    const world = this.items.reduce((box, item) => box.union(boundsOf(item)), new Box3());
    const [members, steel, building] = [having(Role.Member), having(Role.Plate, Role.Fastener), having(Role.Context)];
    this.steelOnDemand = triangleCount(steel) > STEEL_TRIANGLES ? steel : [];
    this.hasContext = building.length > 0;
    this.castsShadow = triangleCount(members) <= SHADOW_TRIANGLES;
    this.paint = new Paint(report.rows.length, world.min.z);
    this.context = new Solids(building, this.paint);
    this.markers = new Markers(report, members);
    this.scene.add(
      new Solids(this.steelOnDemand.length > 0 ? members : [...members, ...steel], this.paint),
      this.context,
      this.markers,
    );
    this.orbit = new Orbit(
      this.canvas,
      world,
      () => this.redraw(),
      () => this.showAll(),
    );
    new ResizeObserver(() => this.resize()).observe(this.canvas);
    this.canvas.addEventListener("webglcontextrestored", () => this.redraw());
    let pressed = new Vector3();
    this.canvas.addEventListener("pointerdown", (event) => (pressed = new Vector3(event.offsetX, event.offsetY)));
    this.canvas.addEventListener("click", (event) => {
      if (pressed.distanceTo(new Vector3(event.offsetX, event.offsetY)) < 5)
        onPick(this.rowAt(event.offsetX, event.offsetY));
    });
    this.canvas.addEventListener("dblclick", () => this.approach(true));
  }

  colourBy(palette: number): void {
    this.palette = palette;
    this.repaint();
  }

  filter(rows: number[]): void {
    this.listed = rows.length < this.report.rows.length ? new Set(rows) : undefined;
    this.repaint();
  }

  showMarkers(isOn: boolean): void {
    this.markers.visible = isOn;
    this.redraw();
  }

  /** Of every listed member; those under a chosen member always show. */
  showForces(isOn: boolean): void {
    this.showsForces = isOn;
    this.repaint();
  }

  showContext(isOn: boolean): void {
    this.context.visible = isOn;
    this.redraw();
  }

  select(row: number, flies: boolean): void {
    this.selected = row;
    this.detail?.discard();
    const near = this.neighbours();
    this.scene.add(
      (this.detail = new Solids(
        this.steelOnDemand.filter((item) => near.has(item.element)),
        this.paint,
      )),
    );
    this.repaint();
    if (flies && this.isSized) this.approach(true);
  }

  /** The timber, from the side that shows it widest. */
  showAll(flies = true): void {
    const timber = this.items.filter((item) => item.role !== Role.Context && item.role !== Role.Fastener);
    const corners = (timber.length > 0 ? timber : this.items).flatMap(cornersOf);
    const size = new Box3().setFromPoints(corners).getSize(new Vector3());
    this.orbit.frame(
      corners,
      (size.x >= size.y ? new Vector3(-1, -0.82, 0.6) : new Vector3(0.82, -1, 0.6)).normalize(),
      flies,
    );
  }

  // The chosen element, and the connections that share a member with it.
  private neighbours(): Set<number> {
    const members = this.selected < 0 ? [] : [this.selected, ...this.report.row(this.selected).members];
    return new Set(
      [...this.report.rows.keys()].filter(
        (row) => row === this.selected || this.report.row(row).members.some((member) => members.includes(member)),
      ),
    );
  }

  private approach(flies: boolean): void {
    const row = this.report.rows[this.selected];
    const corners = this.items
      .filter((item) => row && item.element === this.selected && item.role !== Role.Plate)
      .flatMap(cornersOf);
    if (row?.centre) corners.push(new Vector3(...row.centre));
    if (!row || corners.length === 0) return;

    // Seen at a slant from the camera's side: a connection along its fasteners, a member across its length.
    const box = new Box3().setFromPoints(corners);
    const farthest = (from: Vector3): Vector3 =>
      corners.reduce((best, point) => (point.distanceTo(from) > best.distanceTo(from) ? point : best));
    const end = farthest(at(corners, 0));
    const run = farthest(end).clone().sub(end).normalize();
    const facing = row.axis ? new Vector3(...row.axis).normalize().setZ(0) : new Vector3(-run.y, run.x, 0);
    const side =
      facing.length() > 0.3
        ? facing
            .normalize()
            .multiplyScalar(facing.dot(this.orbit.direction) < 0 ? -1 : 1)
            .applyAxisAngle(new Vector3(0, 0, 1), 0.5)
        : this.orbit.direction.setZ(0).normalize();
    const margin = row.centre ? 190 : 150 + box.getSize(new Vector3()).length() / 12;
    const padded = corners.flatMap((point) =>
      [-margin, margin].flatMap((by) =>
        [0, 1, 2].map((axis) => point.clone().setComponent(axis, point.getComponent(axis) + by)),
      ),
    );
    this.orbit.frame(padded, side.setZ(0.38).normalize(), flies);
  }

  private repaint(): void {
    const near = this.neighbours();
    const members = this.report.rows[this.selected]?.members ?? [];
    const path = pathFrom(this.report, this.selected);
    this.forces?.discard();
    this.scene.add(
      (this.forces = new Forces(this.report, [
        ...(this.showsForces && this.selected < 0 ? (this.listed ?? this.report.rows.keys()) : path),
      ])),
    );
    const lookOf = (row: number): Look =>
      row === this.selected || path.has(row)
        ? Look.Solid
        : members.includes(row)
          ? Look.Tinted
          : this.listed?.has(row) === false
            ? Look.FilteredOut
            : this.selected < 0 || (near.has(row) && members.length === 0)
              ? Look.Solid
              : Look.SeeThrough;
    this.report.rows.forEach((_, row) => this.paint.set(row, this.report.colourOf(row, this.palette), lookOf(row)));
    this.markers.repaint(
      this.palette,
      (row) => ({ [Look.FilteredOut]: 0, [Look.SeeThrough]: 0.25, [Look.Tinted]: 0, [Look.Solid]: 1 })[lookOf(row)],
    );
    this.redraw();
  }

  private resize(): void {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (width === 0 || height === 0) return;
    const { camera } = this.orbit;
    this.renderer.setPixelRatio(Math.min(2, devicePixelRatio));
    this.renderer.setSize(width, height, false);
    camera.aspect = width / height;
    this.markers.resize(this.renderer.getPixelRatio(), height / 2 / Math.tan((camera.fov * Math.PI) / 360));
    if (!this.isSized) {
      this.isSized = true;
      this.showAll(false);
      this.approach(false);
    }

    this.draw();
  }

  private redraw(): void {
    if (this.isDue) return;
    this.isDue = true;
    requestAnimationFrame(() => {
      if (this.isDue) this.draw();
    });
  }

  private draw(): void {
    this.isDue = false;
    const { camera } = this.orbit;
    const hasGlass = this.selected >= 0 || this.listed !== undefined;
    camera.layers.disableAll();
    for (const pass of [Pass.Solid, Pass.Edges, ...(hasGlass ? [Pass.Glass] : this.castsShadow ? [Pass.Shadow] : [])])
      camera.layers.enable(pass);
    this.orbit.focus();
    this.renderer.setClearColor(BACKGROUND);
    this.renderer.render(this.scene, camera);
  }

  // Draws the one pixel with each element's number as its colour.
  private rowAt(x: number, y: number): number {
    const { camera } = this.orbit;
    const marked = this.markers.rowAt(x, y, camera, this.canvas);
    if (marked >= 0) return marked;

    const bytes = new Uint8Array(4);
    camera.layers.set(Pass.Pick);
    camera.setViewOffset(this.canvas.clientWidth, this.canvas.clientHeight, x, y, 1, 1);
    this.renderer.setRenderTarget(this.pixel);
    this.renderer.setClearColor(0);
    this.renderer.render(this.scene, camera);
    this.renderer.readRenderTargetPixels(this.pixel, 0, 0, 1, 1, bytes);
    this.renderer.setRenderTarget(null);
    camera.clearViewOffset();
    return (new DataView(bytes.buffer).getUint32(0) >>> 8) - 1;
  }
}
