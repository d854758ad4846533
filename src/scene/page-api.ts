import { heightAt } from '../math/grid.ts';
import { useGame } from '../store/art.ts';
import { useSettings, type Settings } from '../store/settings.ts';
import { useViewer } from '../store/viewer.ts';
import { poseFromView, viewOfPose, type Pose } from './camera/pose.ts';
import { rig, type ViewName } from './camera/rig.ts';
import { toScreen } from './overlay/screen.ts';
import { whenIdle } from './pacing.ts';

/** A pose with its angles in degrees. */
export type View = Pose;

/** `window.farsight`, for scripts that drive the page, such as screenshot tools. */
export const pageApi = {
  /** The camera's target, distance and angles in degrees. A yaw of 90 looks north; a pitch of 90 straight down. */
  getView: (): View => viewOfPose(rig.goal),

  /** What is left out stays as it is, except that `z` follows the ground. */
  setView(changes: Partial<View>): void {
    const view = { ...pageApi.getView(), orthographic: false, ...changes };
    const surface = useViewer.getState().terrain?.surface;
    if (surface && changes.z === undefined) view.z = heightAt(surface, view.x, view.y);
    rig.jumpTo(poseFromView(view));
  },

  show: (view: ViewName): void => rig.show(view),

  /** Call it before opening a map: `realArt` decides what is loaded with one. */
  configure: (changes: Partial<Settings>): void => void useSettings.setState(changes),

  hasGameFiles: (): boolean => useGame.getState().game !== null,

  /** A map position in CSS pixels of the view; undefined if it is outside. */
  project: toScreen,

  /** Resolves once the camera rests and the GPU has drawn the latest state. */
  idle: whenIdle,
};

declare global {
  interface Window {
    farsight: typeof pageApi;
  }
}
