import type War3MapViewer from 'mdx-m3-viewer/dist/cjs/viewer/handlers/w3x/viewer.js';
import { radians } from '../src/math/scalar.ts';
import { cameraFor } from '../src/camera/pose.ts';
import type { View } from '../src/viewer/api-types.ts';
import { CHOOSING_MS, type Views } from './farsight.ts';
import type { BenchMap } from './maps.ts';
import type { Frame } from './probe.ts';
import { sample } from './report.ts';
import { drop, SIZE, timeFrames, type Harness } from './harness.ts';

type Viewer = InstanceType<typeof War3MapViewer>;

interface Lens {
  eye: number[];
  /** From map space to the camera's. */
  rotation: number[];
  fov: number;
  near: number;
  far: number;
}

declare global {
  interface Window {
    ModelViewer: { viewer: { handlers: { War3MapViewer: typeof War3MapViewer } } };
    peer: { loaded: Promise<{ time: number; objects: number }>; draw(lens: Lens): Promise<Frame> };
  }
}

export interface PeerTimes {
  load: number[];
  whole?: number[];
  game?: number[];
  /** How many doodads and units it placed. */
  objects: number;
}

/** Farsight's own camera, with clipping planes for a map that the whole-map view takes in. */
function lensOf(view: View, whole: View): Lens {
  const pose = { ...view, yaw: radians(view.yaw), pitch: radians(view.pitch), fov: radians(view.fov) };
  const { position, quaternion, projectionMatrix, near, far } = cameraFor(pose, SIZE, whole.distance);
  const fov = 2 * Math.atan(1 / projectionMatrix.elements[5]);
  return { eye: position.toArray(), rotation: quaternion.invert().toArray(), fov, near, far };
}

/** Runs in the peer's page. Its shaders and the game's tables are ready before the drop, and are not timed. */
async function startPeer(first: Lens): Promise<void> {
  const canvas = document.querySelector('canvas')!;
  const solve = (path: unknown): unknown => (typeof path === 'string' ? encodeURIComponent(path.toLowerCase()) : path);
  const viewer: Viewer = new window.ModelViewer.viewer.handlers.War3MapViewer(canvas, solve, false);
  // It logs every missing file and unknown id, which is slow with a debugger attached.
  console.log = console.warn = () => undefined;
  await new Promise((resolve) => viewer.once('loadedbasefiles', resolve));

  const draw = ({ eye, rotation, fov, near, far }: Lens): Promise<Frame> => {
    const { camera } = viewer.map!.worldScene;
    camera.perspective(fov, canvas.width / canvas.height, near, far);
    camera.setLocation(new Float32Array(eye));
    camera.setRotation(new Float32Array(rotation));
    return window.probe.timeFrame(() => requestAnimationFrame(() => viewer.updateAndRender()));
  };
  const open = async (file: File): Window['peer']['loaded'] => {
    viewer.loadMap(await file.arrayBuffer());
    const map = viewer.map!;
    do await new Promise((resolve) => setTimeout(resolve, 10));
    while (viewer.promiseMap.size > 0);
    if (!map.cliffsReady) throw new Error('it could not read the terrain');
    // The files hold no cliff models, and it would fail on each. It draws no cliffs instead.
    map.cliffModels = map.cliffModels.filter(Boolean);
    await draw(first);
    return { time: performance.now() - window.probe.droppedAt, objects: map.doodads.length + map.units.length };
  };
  window.addEventListener('dragover', (event) => event.preventDefault());
  const dropped = new Promise<File>((resolve) => {
    window.addEventListener('drop', (event) => {
      event.preventDefault();
      resolve(event.dataTransfer!.files[0]);
    });
  });
  window.peer = { loaded: dropped.then(open), draw };
}

export async function measurePeer(
  harness: Harness,
  map: BenchMap,
  views: Views,
  wantsFrames: boolean,
): Promise<PeerTimes> {
  const [whole, game] = [views.whole, views.game].map((view) => lensOf(view, views.whole));
  let frames: Pick<PeerTimes, 'whole' | 'game'> | undefined;
  const loads = await sample(harness.options.loads, harness.options, () =>
    harness.visit('/peer/', async (page) => {
      await page.evaluate(startPeer, whole);
      await page.waitForTimeout(CHOOSING_MS);
      await drop(page, map.path);
      const loaded = await page.evaluate(() => window.peer.loaded);
      const time = (name: string, lens: Lens): Promise<number[]> =>
        timeFrames(harness, page, `${map.name}-${name}-peer`, () => page.evaluate((to) => window.peer.draw(to), lens));
      if (wantsFrames) frames ??= { whole: await time('whole', whole), game: await time('game', game) };
      return loaded;
    }),
  );
  return { load: loads.map(({ time }) => time), objects: loads[0].objects, ...frames };
}
