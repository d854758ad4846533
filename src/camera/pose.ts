import { Euler, OrthographicCamera, PerspectiveCamera, Quaternion, Ray, Vector3 } from 'three';
import type { Camera as MapCamera } from '../formats/w3c.ts';
import { heightAt, type HeightGrid } from '../math/grid.ts';
import { degrees, radians } from '../math/scalar.ts';

/** Where the camera is, in the game's own terms. Angles are in radians. */
export interface Pose {
  /** The point that it looks at and turns about. */
  x: number;
  y: number;
  z: number;
  distance: number;
  /** The direction of view, anticlockwise from east. */
  yaw: number;
  /** Downward from level. */
  pitch: number;
  roll: number;
  /** Across the view's longer side. */
  fov: number;
  orthographic: boolean;
}

export interface Viewport {
  width: number;
  height: number;
}

export type ViewCamera = PerspectiveCamera | OrthographicCamera;

export const NORTH = Math.PI / 2;
export const ORBIT_FOV = radians(44);
/** The game's field of view "70" is about 57° across. */
const FOV_A_UNIT = radians(57 / 70);

export function forwardOf({ yaw, pitch }: Pose): Vector3 {
  return new Vector3(Math.cos(yaw) * Math.cos(pitch), Math.sin(yaw) * Math.cos(pitch), -Math.sin(pitch));
}

export function eyeOf(pose: Pose): Vector3 {
  return new Vector3(pose.x, pose.y, pose.z).addScaledVector(forwardOf(pose), -pose.distance);
}

export function orientationOf({ yaw, pitch, roll }: Pose): Quaternion {
  const aim = new Quaternion().setFromEuler(new Euler(Math.PI / 2 - pitch, 0, yaw - NORTH, 'ZXY'));
  return aim.multiply(new Quaternion().setFromAxisAngle(new Vector3(0, 0, -1), roll));
}

/** Map units to a pixel at the pose's target. */
export function unitsPerPixel(pose: Pose, { width, height }: Viewport): number {
  return (2 * pose.distance * Math.tan(pose.fov / 2)) / Math.max(width, height);
}

/** The view of one of the map's cameras. Its local angles turn it about its eye, not about its target. */
export function poseOfCamera(camera: MapCamera, surface: HeightGrid): Pose {
  const pose: Pose = {
    x: camera.x,
    y: camera.y,
    z: heightAt(surface, camera.x, camera.y) + camera.zOffset,
    distance: Math.max(1, Math.abs(camera.distance)),
    yaw: radians(camera.rotation),
    pitch: Math.atan2(-Math.sin(radians(camera.angleOfAttack)), Math.cos(radians(camera.angleOfAttack))),
    roll: radians(camera.roll + camera.localRoll),
    fov: Math.min(Math.max(camera.fieldOfView, 10), 170) * FOV_A_UNIT,
    orthographic: false,
  };
  const turned = { ...pose, yaw: pose.yaw + radians(camera.localYaw), pitch: pose.pitch - radians(camera.localPitch) };
  return { ...turned, ...eyeOf(pose).addScaledVector(forwardOf(turned), pose.distance) };
}

/** `depth` is the size of the scene, which the clipping planes must take in. */
export function cameraFor(pose: Pose, viewport: Viewport, depth: number): ViewCamera {
  const scale = unitsPerPixel(pose, viewport);
  const [halfWidth, halfHeight] = [(viewport.width * scale) / 2, (viewport.height * scale) / 2];
  const verticalFov = (2 * Math.atan(halfHeight / pose.distance) * 180) / Math.PI;
  const near = Math.max(8, pose.distance * 0.01, pose.distance - depth);
  const camera = pose.orthographic
    ? new OrthographicCamera(
        -halfWidth,
        halfWidth,
        halfHeight,
        -halfHeight,
        pose.distance - depth,
        pose.distance + depth,
      )
    : new PerspectiveCamera(verticalFov, viewport.width / viewport.height, near, pose.distance + depth * 2);
  camera.position.copy(eyeOf(pose));
  camera.quaternion.copy(orientationOf(pose));
  camera.updateMatrixWorld();
  return camera;
}

/** The ray through a pixel, counted from the view's top-left corner. */
export function rayThrough(camera: ViewCamera, { width, height }: Viewport, x: number, y: number): Ray {
  const at = (z: number): Vector3 => new Vector3((2 * x) / width - 1, 1 - (2 * y) / height, z).unproject(camera);
  const origin = at(-1);
  return new Ray(origin, at(0.5).sub(origin).normalize());
}

const convertAngles = (pose: Pose, convert: (angle: number) => number): Pose => ({
  ...pose,
  yaw: convert(pose.yaw),
  pitch: convert(pose.pitch),
  roll: convert(pose.roll),
  fov: convert(pose.fov),
});

/** A view is a pose with its angles in degrees, as links and scripts give it. */
export const viewOfPose = (pose: Pose): Pose => convertAngles(pose, degrees);
export const poseFromView = (view: Pose): Pose => convertAngles(view, radians);
