import type War3MapViewer from 'mdx-m3-viewer/dist/cjs/viewer/handlers/w3x/viewer.js';
import { radians } from '../src/math/scalar.ts';
import { cameraFor } from '../src/camera/pose.ts';
import type { View } from '../src/viewer/api-types.ts';
import type { Views } from './farsight.ts';
import type { BenchMap } from './maps.ts';
import type { Frame } from './probe.ts';
import type { Side } from './runs.ts';
import { CHOOSING_MS, drop, SIZE, urlOf, type Site } from './harness.ts';

type Viewer = InstanceType<typeof War3MapViewer>;

type PeerMap = NonNullable<Viewer['map']>;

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
    peer: { loaded: Promise<Loaded>; draw(lens: Lens): Promise<Frame> };
  }
}

interface Loaded {
  /** By the page's clock. */
  at: number;
  /** How many doodads and units it placed. */
  objects: number;
}

interface Task {
  lens: Lens;
  /** What the frame that ends the load waits for. */
  until: 'terrain' | 'complete';
  /** The map of a link. Without one it waits for a drop. */
  url?: string;
}

/** Farsight's own camera, with clipping planes for a map that the whole-map view takes in. */
function lensOf(view: View, whole: View): Lens {
  const pose = { ...view, yaw: radians(view.yaw), pitch: radians(view.pitch), fov: radians(view.fov) };
  const { position, quaternion, projectionMatrix, near, far } = cameraFor(pose, SIZE, whole.distance);
  const fov = 2 * Math.atan(1 / projectionMatrix.elements[5]);
  return { eye: position.toArray(), rotation: quaternion.invert().toArray(), fov, near, far };
}

/** Runs in the peer's page. Before a drop it readies its shaders and tables, and draws our sample map. */
async function startPeer({ lens: first, until, url }: Task): Promise<void> {
  const canvas = document.querySelector('canvas')!;
  const solve = (path: unknown): unknown => (typeof path === 'string' ? encodeURIComponent(path.toLowerCase()) : path);
  const viewer: Viewer = new window.ModelViewer.viewer.handlers.War3MapViewer(canvas, solve, false);
  // It logs every missing file and unknown id, which is slow with a debugger attached.
  console.log = console.warn = () => undefined;
  await new Promise((resolve) => viewer.once('loadedbasefiles', resolve));

  const draw = async ({ eye, rotation, fov, near, far }: Lens): Promise<Frame> => {
    const { camera } = viewer.map!.worldScene;
    camera.perspective(fov, canvas.width / canvas.height, near, far);
    camera.setLocation(new Float32Array(eye));
    camera.setRotation(new Float32Array(rotation));
    const frames = await window.probe.framesOf(
      () => new Promise((resolve) => requestAnimationFrame(() => resolve(viewer.updateAndRender()))),
    );
    return frames[0];
  };
  const open = async (file: Blob | Response, wants = until): Promise<Loaded> => {
    viewer.loadMap(await file.arrayBuffer());
    const map = viewer.map!;
    // Its grid of cells fails on a map whose sides are no multiple of 16 tiles, as our sample's are not.
    const { grid } = map.worldScene;
    if (grid.columns % 1 || grid.rows % 1) {
      const Grid = grid.constructor as new (...bounds: number[]) => typeof grid;
      const [width, depth] = [Math.ceil(grid.columns) * grid.cellWidth, Math.ceil(grid.rows) * grid.cellDepth];
      map.worldScene.grid = new Grid(grid.x, grid.y, width, depth, grid.cellWidth, grid.cellDepth);
    }
    do await new Promise((resolve) => setTimeout(resolve, 10));
    while (viewer.promiseMap.size > 0 && !(wants === 'terrain' && map.terrainReady));
    if (!map.terrainReady) throw new Error('it could not read the terrain');
    // The files hold no cliff models, and it would fail on each. It draws no cliffs instead.
    map.cliffModels = map.cliffModels.filter(Boolean);
    await draw(first);
    return { at: performance.now(), objects: map.doodads.length + map.units.length };
  };
  /**
   * It would give up on a recent map at the first type whose base its tables lack, or ground texture that it cannot
   * read. Such a type is left out, and another texture stands in.
   */
  function passOverFailures({ prototype }: { prototype: PeerMap }): void {
    const vary = prototype.getVariation;
    prototype.getVariation = function (texture, variation) {
      this.tilesetTextures[texture] ??= this.tilesetTextures.find(Boolean)!;
      return vary.call(this, texture, variation);
    };
    const apply = prototype.applyModificationTable;
    prototype.applyModificationTable = function (data, fields, table) {
      table.objects = table.objects.filter(({ oldId }) => data.getRow(oldId));
      apply.call(this, data, fields, table);
    };
  }
  if (url) return void (window.peer = { loaded: fetch(url).then(open), draw });

  const ownFiles = new Set(viewer.resourceMap.keys());
  await open(await fetch('sample.w3x'), 'complete');
  passOverFailures(viewer.map!.constructor);
  // Neither side keeps anything of that map but the compiled code.
  for (const key of viewer.resourceMap.keys()) if (!ownFiles.has(key)) viewer.resourceMap.delete(key);
  window.addEventListener('dragover', (event) => event.preventDefault());
  const dropped = new Promise<File>((resolve) => {
    window.addEventListener('drop', (event) => {
      event.preventDefault();
      resolve(event.dataTransfer!.files[0]);
    });
  });
  window.peer = { loaded: dropped.then(open), draw };
}

/** Both times of its loads are those of the frame that `until` names. `note` hears how many objects it placed. */
export function peerSide(
  site: Site,
  map: BenchMap,
  whole: View,
  until: Task['until'],
  note?: (objects: number) => void,
): Side {
  return {
    name: site.name,
    loads: [],
    open: (during) =>
      site.visit('/', async (page) => {
        await page.evaluate(startPeer, { lens: lensOf(whole, whole), until });
        await page.waitForTimeout(CHOOSING_MS);
        await drop(page, map.path);
        const { at, objects } = await page.evaluate(() => window.peer.loaded);
        const time = at - (await page.evaluate(() => window.probe.droppedAt));
        note?.(objects);
        return during({
          page,
          load: { terrain: time, complete: time, task: 0 },
          draw: (view) => page.evaluate((lens) => window.peer.draw(lens), lensOf(view, whole)),
        });
      }),
  };
}

/** From the navigation to the complete picture of a map that the page fetches. */
export function visitPeerLink(site: Site, map: BenchMap, { whole }: Views): Promise<number> {
  return site.visit('/', async (page) => {
    await page.evaluate(startPeer, { lens: lensOf(whole, whole), until: 'complete' as const, url: urlOf(map) });
    return (await page.evaluate(() => window.peer.loaded)).at;
  });
}
