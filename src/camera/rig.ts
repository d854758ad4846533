import { Box3, Frustum, Matrix4, Plane, Vector3, type Ray } from 'three';
import { createCamera } from '../formats/w3c.ts';
import { heightAt, type HeightGrid } from '../math/grid.ts';
import { clamp, lerp, radians } from '../math/scalar.ts';
import { areaOf, fitted, freePart, inset, isInSight, MARGIN, panned } from './framing.ts';
import type { Area, Point, Subject } from './framing.ts';
import { pickGround } from './pick-ground.ts';
import { cameraFor, eyeOf, forwardOf, NORTH, ORBIT_FOV, poseOfCamera, rayThrough } from './pose.ts';
import type { Pose, ViewCamera, Viewport } from './pose.ts';

export type ViewName = 'whole' | 'top' | 'game';

/** A view for a saved picture. It is drawn at exactly its size, with time stopped, and with no selection or fog. */
export interface Shot {
  pose: Pose;
  viewport: Viewport;
  camera: ViewCamera;
  /** How many times larger than on screen its lines or markers come out. */
  penScale: number;
}

/** What lies over the view: cards and sheets, which come and go, and the controls along its edges. */
export interface Covers {
  panels: readonly Area[];
  controls: readonly Area[];
}

/** A look through one of the map's cameras, and the view to return to. */
export interface Visit {
  name: string;
  before: { pose: Pose; view: Rig['view'] };
}

/** What the layer bar takes at the top, in pixels. */
const LAYER_BAR_STRIP = 55;
const BACKING_STEPS = [1.15, 1.3, 1.5];
const MIN_DISTANCE = 180;
const MIN_PITCH = radians(4);
const CLEARANCE = 36;
/** Seconds for the camera to cover about two thirds of the way to its goal. */
const DRAG_LAG = 0.055;
const FLIGHT_LAG = 0.16;
const EASED = ['x', 'y', 'z', 'yaw', 'pitch', 'roll', 'fov'] as const;

/**
 * The camera's movement. Gestures change a goal, which the shown pose eases toward. three's OrbitControls would not
 * do: it knows no terrain to grab, zoom to or stay above, has no roll, and damps by frames rather than by time.
 */
export class Rig {
  goal: Pose = { x: 0, y: 0, z: 0, distance: 1650, yaw: NORTH, pitch: 1, roll: 0, fov: ORBIT_FOV, orthographic: false };
  /** Whether changes are eased, or shown at once. */
  isEased = true;
  /** The named view that is shown, until the user moves. */
  view: ViewName | 'camera' | null = null;
  readonly #listeners = new Set<() => void>();
  #surface: HeightGrid | undefined;
  #box = new Box3();
  #lag = DRAG_LAG;
  #pose = this.goal;
  #viewport: Viewport = { width: 1, height: 1 };
  #camera = cameraFor(this.#pose, this.#viewport, 1);
  #shot: Shot | null = null;
  #visit: Visit | null = null;
  #covers: Covers = { panels: [], controls: [] };
  #coveredViewport = this.#viewport;
  #subject: Subject | null = null;

  get visit(): Visit | null {
    return this.#visit;
  }

  get shot(): Shot | null {
    return this.#shot;
  }

  get pose(): Pose {
    return this.#shot?.pose ?? this.#pose;
  }

  get viewport(): Viewport {
    return this.#shot?.viewport ?? this.#viewport;
  }

  get camera(): ViewCamera {
    return this.#shot?.camera ?? this.#camera;
  }

  get isMoving(): boolean {
    return this.#pose !== this.goal;
  }

  get #depth(): number {
    return this.#box.getSize(new Vector3()).length() + 4000;
  }

  /** Hears of every change of the shown pose. */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** A map position in pixels of the view; undefined if it is outside. */
  project(x: number, y: number, z: number): [x: number, y: number] | undefined {
    const seen = new Vector3(x, y, z).project(this.camera);
    if (Math.max(Math.abs(seen.x), Math.abs(seen.y), Math.abs(seen.z)) > 1) return undefined;
    return [((seen.x + 1) * this.viewport.width) / 2, ((1 - seen.y) * this.viewport.height) / 2];
  }

  frustum(): Frustum {
    return new Frustum().setFromProjectionMatrix(
      new Matrix4().multiplyMatrices(this.camera.projectionMatrix, this.camera.matrixWorldInverse),
    );
  }

  /** With no `aim` the pose is kept, if there was terrain before. */
  setTerrain(surface: HeightGrid, minZ: number, maxZ: number, aim: Pose | ViewName | null = 'whole'): void {
    const isFirst = !this.#surface;
    const { left, bottom, columns, rows, step } = surface;
    this.#surface = surface;
    this.#box.min.set(left, bottom, minZ);
    this.#box.max.set(left + (columns - 1) * step, bottom + (rows - 1) * step, maxZ);
    if (aim || isFirst) this.jumpTo(aim ?? 'whole');
    else this.#setPose(this.#pose);
  }

  /** Shows a shot in place of the user's view, which goes on unchanged beneath it and returns with null. */
  shoot(shot: Shot | null): void {
    this.#shot = shot;
    this.#setPose(this.#pose);
  }

  clearTerrain(): void {
    this.#surface = undefined;
  }

  resize(viewport: Viewport): void {
    this.#viewport = viewport;
    this.#reframe(true);
    this.finish();
  }

  /** Moves the shown pose on by that many seconds. */
  step(seconds: number): void {
    const [pose, goal] = [this.#pose, this.goal];
    if (pose === goal) return;
    const t = 1 - Math.exp(-seconds / this.#lag);
    const next = { ...goal, distance: pose.distance * (goal.distance / pose.distance) ** t };
    for (const key of EASED) next[key] = lerp(pose[key], goal[key], t);
    const offset = eyeOf(next).distanceTo(eyeOf(goal)) + Math.hypot(next.x - goal.x, next.y - goal.y);
    const left = offset / goal.distance + Math.abs(next.fov - goal.fov) + Math.abs(next.yaw - goal.yaw);
    this.#setPose(left < 5e-4 ? goal : this.view === 'camera' ? next : this.#aboveGround(next));
  }

  finish(): void {
    this.#setPose(this.goal);
  }

  #setPose(pose: Pose): void {
    this.#pose = pose;
    this.#camera = cameraFor(pose, this.#viewport, this.#depth);
    for (const listener of this.#listeners) listener();
  }

  /** To put something beside a card, a framed pose may have to aim past the map's edge. */
  #aim(goal: Pose, lag: number, view: Rig['view'] = null, isFramed = false): void {
    const turns = Math.round((goal.yaw - this.#pose.yaw) / (2 * Math.PI));
    const isJump = !this.isEased || goal.orthographic !== this.#pose.orthographic;
    const allowed = isFramed ? goal : lag === FLIGHT_LAG ? undefined : this.goal;
    this.goal = view === 'camera' ? goal : this.#aboveGround(this.#onMap(goal, allowed));
    this.#subject = null;
    this.view = view;
    this.#lag = lag;
    // A flight takes the short way round.
    const yaw = this.#pose.yaw + (lag === FLIGHT_LAG ? turns * 2 * Math.PI : 0);
    this.#setPose(isJump ? this.goal : { ...this.#pose, yaw });
  }

  /** The target may lie off the map as far as that of `allowed` does. */
  #onMap(pose: Pose, allowed?: Pose): Pose {
    const { min, max } = allowed ? this.#box.clone().expandByPoint(new Vector3(allowed.x, allowed.y)) : this.#box;
    const farthest = (this.#depth * 2.2) / Math.tan(pose.fov / 2);
    return {
      ...pose,
      x: clamp(pose.x, min.x, max.x),
      y: clamp(pose.y, min.y, max.y),
      distance: clamp(pose.distance, MIN_DISTANCE, farthest),
      pitch: clamp(pose.pitch, MIN_PITCH, Math.PI / 2),
      roll: 0,
    };
  }

  /** Tilts the camera up over whatever ground it would be inside, and as a last resort lifts it. */
  #aboveGround(pose: Pose): Pose {
    const surface = this.#surface;
    if (!surface || pose.orthographic) return pose;
    const lacking = (tried: Pose): number => {
      const eye = eyeOf(tried);
      return heightAt(surface, eye.x, eye.y) + CLEARANCE - eye.z;
    };
    let raised = pose;
    while (lacking(raised) > 0 && raised.pitch < Math.PI / 2) {
      raised = { ...raised, pitch: Math.min(Math.PI / 2, raised.pitch + 0.005) };
    }
    return lacking(raised) > 0 ? { ...raised, z: raised.z + lacking(raised) } : raised;
  }

  #goalRay(x: number, y: number): Ray {
    return rayThrough(cameraFor(this.goal, this.#viewport, this.#depth), this.#viewport, x, y);
  }

  /** The point that a gesture at this pixel takes hold of: the ground or, beside the map, the level of the target. */
  grab(x: number, y: number): Vector3 {
    const ray = this.#goalRay(x, y);
    const { goal } = this;
    const level = ray.intersectPlane(new Plane(new Vector3(0, 0, 1), -goal.z), new Vector3());
    const isNear = level && level.distanceTo(ray.origin) < goal.distance * 3 + this.#depth;
    return (this.#surface && pickGround(this.#surface, ray)) ?? (isNear ? level : new Vector3(goal.x, goal.y, goal.z));
  }

  /** Moves so that a grabbed point lies under the pixel. */
  dragTo(point: Vector3, x: number, y: number): void {
    const ray = this.#goalRay(x, y);
    // Near the horizon a pixel spans the whole map.
    if (ray.direction.z > -0.03) return;
    const hit = ray.at((point.z - ray.origin.z) / ray.direction.z, new Vector3());
    const shift = point.clone().sub(hit).clampLength(0, this.goal.distance);
    this.#aim({ ...this.goal, x: this.goal.x + shift.x, y: this.goal.y + shift.y }, DRAG_LAG);
  }

  /** By pixels to the right and up the screen. */
  pan(right: number, up: number): void {
    this.#aim(this.#grounded(panned(this.goal, this.#viewport, right, up)), DRAG_LAG * 2);
  }

  orbit(yaw: number, pitch: number): void {
    const { goal } = this;
    const orthographic = goal.orthographic && pitch >= 0;
    this.#aim({ ...goal, yaw: goal.yaw + yaw, pitch: goal.pitch + pitch, orthographic }, DRAG_LAG);
  }

  /** Multiplies the distance, keeping what is under the pixel in its place. */
  zoom(factor: number, x = this.#viewport.width / 2, y = this.#viewport.height / 2): void {
    const { goal } = this;
    const point = this.grab(x, y);
    const { distance } = this.#onMap({ ...goal, distance: goal.distance * factor });
    const target = point.lerp(new Vector3(goal.x, goal.y, goal.z), distance / goal.distance);
    this.#aim({ ...goal, ...target, distance }, DRAG_LAG * 1.6);
  }

  /** Slides the target along the line of sight onto the ground, which changes the pivot but not the picture. */
  settle(): void {
    const [goal, viewport] = [this.goal, this.#viewport];
    const hit = this.#surface && pickGround(this.#surface, this.#goalRay(viewport.width / 2, viewport.height / 2));
    const distance = hit ? hit.clone().sub(eyeOf(goal)).dot(forwardOf(goal)) : 0;
    if (!hit || goal.orthographic || distance < MIN_DISTANCE) return;
    const settled = { ...goal, ...hit, distance };
    if (!this.isMoving) this.#pose = settled;
    this.goal = settled;
  }

  #grounded(pose: Pose): Pose {
    return this.#surface ? { ...pose, z: heightAt(this.#surface, pose.x, pose.y) } : pose;
  }

  /** `outline` is of what is flown to, which is then kept in view. */
  flyTo(x: number, y: number, distance = this.goal.distance, outline?: readonly Point[]): void {
    const fov = this.view === 'camera' ? ORBIT_FOV : this.goal.fov;
    const pitch = this.view === 'camera' ? radians(56) : this.goal.pitch;
    this.#visit = null;
    this.#aim(this.#grounded({ ...this.goal, x, y, distance, fov, pitch }), FLIGHT_LAG);
    if (outline) this.keepInView(outline);
  }

  faceNorth(): void {
    if (this.goal.yaw !== NORTH) this.#aim({ ...this.goal, yaw: NORTH }, FLIGHT_LAG);
  }

  /** Takes a camera's pose exactly, even one inside the ground or off the map. */
  lookThrough(pose: Pose, name: string): void {
    this.#visit = { name, before: this.#visit?.before ?? { pose: this.goal, view: this.view } };
    this.#aim(pose, FLIGHT_LAG, 'camera');
  }

  /** Returns to the view from before the first of the cameras that were looked through. */
  endVisit(): void {
    if (!this.#visit) return;
    const { pose, view } = this.#visit.before;
    this.#visit = null;
    if (view === 'whole' || view === 'top') this.show(view);
    else this.#aim(pose, FLIGHT_LAG, view, true);
  }

  /** With no flight. */
  jumpTo(aim: Pose | ViewName): void {
    this.#visit = null;
    if (typeof aim === 'string') this.show(aim);
    else this.#aim(aim, FLIGHT_LAG, aim.roll !== 0 || aim.pitch < MIN_PITCH ? 'camera' : null);
    this.finish();
  }

  show(view: ViewName): void {
    if (!this.#surface) return;
    this.#visit = null;
    const game = { ...createCamera(''), x: this.goal.x, y: this.goal.y };
    if (view === 'game') this.#aim(poseOfCamera(game, this.#surface), FLIGHT_LAG, view);
    else this.#aim(this.#wholeMap(view === 'top'), FLIGHT_LAG, view, true);
  }

  /** Tells what lies over the view now. */
  setCovers(covers: Covers): void {
    const isSame = JSON.stringify(covers.panels) === JSON.stringify(this.#covers.panels);
    // Cards move with the view's size, and are measured after it.
    const isStale = !isSame && this.#coveredViewport !== this.#viewport;
    this.#covers = covers;
    this.#coveredViewport = this.#viewport;
    if (!isSame || this.#subject) this.#reframe(isStale);
  }

  /** Until the user moves, keeps all of these points in the free part of the view. */
  keepInView(points: readonly Point[]): void {
    this.#subject = { points, isWhole: true };
    this.#reframe();
  }

  /** Until the user moves, keeps these points from under panels. With none, the view stays still whatever opens. */
  keepUncovered(points: readonly Point[]): void {
    this.#subject = { points, isWhole: false };
    this.#reframe();
  }

  forgetSubject(): void {
    this.#subject = null;
  }

  /** A whole map stays put while the subject is in sight, unless its framing `isStale`. */
  #reframe(isStale = false): void {
    const [subject, { goal, view }, viewport] = [this.#subject, this, this.#viewport];
    const { panels, controls } = this.#covers;
    if (!this.#surface || view === 'camera') return;
    const isOverview = view === 'whole' || view === 'top';
    // What was picked beside a control can be seen there.
    const covers = [...panels, ...controls.map((area) => inset(area, subject?.isWhole ? 0 : MARGIN / 2))];
    const isHiddenFrom = (pose: Pose): boolean =>
      subject !== null && subject.points.length > 0 && !isInSight(pose, viewport, subject, covers);
    if (subject && !isHiddenFrom(goal) && !(isOverview && isStale)) return;
    if (isOverview) {
      const pose = this.#wholeMap(view === 'top');
      this.#aim(isHiddenFrom(pose) ? this.#wholeMap(view === 'top', controls) : pose, FLIGHT_LAG, view, true);
    } else if (subject) {
      // Backing away a little keeps what was flown to as the pivot.
      const farther = (subject.isWhole ? BACKING_STEPS : [])
        .map((factor) => ({ ...goal, distance: goal.distance * factor }))
        .find((pose) => !isHiddenFrom(pose));
      const area = inset(freePart(areaOf(viewport), [...panels, ...controls]), MARGIN);
      const pose = farther ?? fitted(goal, viewport, subject.points, area, subject.isWhole ? 'centre' : 'nudge');
      this.#aim(pose, FLIGHT_LAG, null, true);
    }
    this.#subject = subject;
  }

  /** As a rule it avoids no controls, so that their arrival does not move the first picture. */
  #wholeMap(orthographic: boolean, controls: readonly Area[] = []): Pose {
    const { min, max } = this.#box;
    const { width, height } = this.#viewport;
    const pitch = orthographic ? Math.PI / 2 : radians(52);
    const centre = this.#box.getCenter(new Vector3());
    const pose = { ...centre, distance: this.#depth * 2, yaw: NORTH, pitch, roll: 0, fov: ORBIT_FOV, orthographic };
    const corners = [0, 1, 2, 3, 4, 5, 6, 7].map(
      (i) => new Vector3((i & 1 ? max : min).x, (i & 2 ? max : min).y, (i & 4 ? max : min).z),
    );
    const top = Math.min(LAYER_BAR_STRIP, height / 4);
    const inner = { left: width * 0.025, top, right: width * 0.975, bottom: height * 0.975 };
    const panels = [...this.#covers.panels, ...controls].map((panel) => inset(panel, -MARGIN / 2));
    return fitted(pose, this.#viewport, corners, freePart(inner, panels), 'fill');
  }
}
