import { Box3, MathUtils, PerspectiveCamera, Vector3 } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";

const FLIGHT_MILLISECONDS = 550;

const UP = new Vector3(0, 0, 1);

/** The camera, and how the mouse, the keys and a choice move it. */
export class Orbit {
  readonly camera = new PerspectiveCamera(30);
  private readonly controls: OrbitControls;
  private flight = 0;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly world: Box3,
    onMove: () => void,
    onHome: () => void,
  ) {
    this.camera.up.copy(UP);
    this.camera.position.set(-1, -1, 1);
    this.controls = new OrbitControls(this.camera, canvas);
    this.controls.zoomToCursor = true;
    this.controls.minDistance = 100;
    this.controls.addEventListener("change", onMove);
    this.controls.addEventListener("start", () => this.land());
    canvas.addEventListener("keydown", (event) => this.press(event, onHome));
  }

  /** From the target to the eye. */
  get direction(): Vector3 {
    return this.camera.position.clone().sub(this.controls.target).normalize();
  }

  /** Sets the depth range for the present place. */
  focus(): void {
    const distance = this.camera.position.distanceTo(this.controls.target);
    this.camera.near = Math.max(10, distance / 30);
    this.camera.far =
      this.world.distanceToPoint(this.camera.position) + 3 * this.world.getSize(new Vector3()).length() + distance;
    this.camera.updateProjectionMatrix();
  }

  /** Moves until all points show from a direction. */
  frame(points: Vector3[], direction: Vector3, flies: boolean): void {
    const right = UP.clone().cross(direction).normalize();
    const up = direction.clone().cross(right);
    const tall = Math.tan(MathUtils.degToRad(this.camera.fov / 2)) * 0.88;
    const target = new Box3().setFromPoints(points).getCenter(new Vector3());

    // The frustum's sides are pushed in until each touches a point.
    const fit = (axis: Vector3, slope: number): { shift: number; distance: number } => {
      const [high, low] = [1, -1].map((sign) =>
        points.reduce(
          (most, point) =>
            Math.max(
              most,
              sign * (point.dot(axis) - target.dot(axis)) + slope * (point.dot(direction) - target.dot(direction)),
            ),
          -Infinity,
        ),
      ) as [number, number];
      return { shift: (high - low) / 2, distance: (high + low) / 2 / slope };
    };
    const [across, upright] = [fit(right, tall * this.camera.aspect), fit(up, tall)];
    target.addScaledVector(right, across.shift).addScaledVector(up, upright.shift);
    this.move(
      target,
      target.clone().addScaledVector(direction, Math.max(across.distance, upright.distance, 200)),
      flies,
    );
  }

  private land(): void {
    cancelAnimationFrame(this.flight);
    this.canvas.removeAttribute("aria-busy");
  }

  private move(target: Vector3, eye: Vector3, flies: boolean): void {
    const [fromTarget, fromEye, start] = [
      this.controls.target.clone(),
      this.camera.position.clone(),
      performance.now(),
    ];
    const isInstant = !flies || matchMedia("(prefers-reduced-motion: reduce)").matches;
    const step = (): void => {
      const share = isInstant ? 1 : MathUtils.smootherstep(performance.now() - start, 0, FLIGHT_MILLISECONDS);
      this.controls.target.lerpVectors(fromTarget, target, share);
      this.camera.position.lerpVectors(fromEye, eye, share);
      this.controls.update();
      if (share < 1) this.flight = requestAnimationFrame(step);
      else this.land();
    };
    this.land();
    this.canvas.setAttribute("aria-busy", "true");
    step();
  }

  private press(event: KeyboardEvent, onHome: () => void): void {
    const steps: Record<string, [number, number, number]> = {
      ArrowLeft: [-1, 0, 1],
      ArrowRight: [1, 0, 1],
      ArrowUp: [0, 1, 1],
      ArrowDown: [0, -1, 1],
      "+": [0, 0, 0.8],
      "=": [0, 0, 0.8],
      "-": [0, 0, 1.25],
    };
    const step = steps[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey || (!step && event.key !== "Home")) return;
    event.preventDefault();
    if (!step) return onHome();

    const [across, upward, zoom] = step;
    const [target, offset] = [this.controls.target.clone(), this.camera.position.clone().sub(this.controls.target)];
    const right = UP.clone().cross(offset).normalize();
    if (event.shiftKey) {
      target
        .addScaledVector(right, (across * offset.length()) / 25)
        .addScaledVector(offset.clone().cross(right), upward / 25);
    } else {
      const polar = offset.angleTo(UP);
      offset
        .applyAxisAngle(right, MathUtils.clamp(polar - upward * 0.12, 0.02, Math.PI - 0.02) - polar)
        .applyAxisAngle(UP, across * 0.15);
    }

    this.move(target, target.clone().addScaledVector(offset, zoom), false);
  }
}
