import { poseFromView, viewOfPose } from '../camera/pose.ts';
import { heightAt } from '../math/grid.ts';
import type { ViewerApi } from './api-types.ts';
import type { Viewer } from './viewer.ts';

export function apiOf(viewer: Viewer): ViewerApi {
  const { rig, settings, store } = viewer;
  return {
    getView: () => viewOfPose(rig.goal),
    setView(changes) {
      const view = { ...viewOfPose(rig.goal), orthographic: false, ...changes };
      const surface = viewer.doc?.terrain?.surface;
      if (surface && changes.z === undefined) view.z = heightAt(surface, view.x, view.y);
      rig.jumpTo(poseFromView(view));
    },
    show: (view) => rig.show(view),
    configure: (changes) => void settings.setState(changes),
    hasGameFiles: () => store.getState().game !== null,
    project: (x, y, z) => rig.project(x, y, z),
    idle: () => whenIdle(viewer),
  };
}

export async function whenIdle(viewer: Viewer): Promise<void> {
  const isBusy = (): boolean => {
    const { doc, graphicsProblem } = viewer.store.getState();
    if (viewer.lifetime.hasEnded || graphicsProblem) return false;
    return viewer.frames.unfinished > 0 || viewer.rig.isMoving || (doc !== null && !doc.isSettled);
  };
  // A change needs one frame for React to commit it before it is drawn.
  await new Promise(requestAnimationFrame);
  for (let quiet = 0; quiet < 2; quiet = isBusy() ? 0 : quiet + 1) await new Promise(requestAnimationFrame);
}
