import { addEffect, useFrame, useStore, type RootStore } from '@react-three/fiber';
import { useEffect, useState } from 'react';
import type { GpuCache } from '../render/gpu-cache.ts';
import { prefersStillness } from '../render/motion.ts';
import { useViewer } from '../viewer/context.tsx';
import type { Viewer } from '../viewer/viewer.ts';
import { drawMarkers } from './draw-markers.ts';
import { animationDelay, FrameCost, whenDrawn } from './pacing.ts';

const MAX_PIXEL_RATIO = 2;
const LOW_PIXEL_RATIO = 0.7;
/** Animation steps are capped, so that a slow GPU shows slow water rather than jumps. */
const MAX_STEP_SECONDS = 0.1;

/** The longest wait for a frame while a map opens and the camera rests. */
const OPENING_FRAME_MS = 1500;

/** What a frame shows that is no prop of an element in the scene. */
function frameInputs(viewer: Viewer): unknown[] {
  const { doc, draft, toggles, comparison, isCovered, graphicsProblem } = viewer.store.getState();
  const { map, isPlacing, hidden, selection, measured } = doc?.state ?? {};
  const art = [doc?.drawn, doc?.shownArt?.terrain, doc?.shownArt?.isComplete];
  const ofViewer = [toggles, comparison?.store.getState().diff, isCovered, graphicsProblem, viewer.settings.getState()];
  return [doc, draft, map, isPlacing, ...art, hidden, selection, measured, ...ofViewer];
}

/** Draws each frame, and decides when the next is needed and how finely to draw it. */
class Drawer {
  readonly #viewer: Viewer;
  readonly #gpu: GpuCache;
  readonly #markers: HTMLCanvasElement;
  readonly #root: RootStore;
  readonly #cost = new FrameCost();
  #steppedAt = 0;
  #wasMoving = false;
  #scale = 1;
  #isOwed = false;
  #timer = 0;
  #last: { camera?: unknown; at: number } = { at: 0 };

  constructor(viewer: Viewer, gpu: GpuCache, markers: HTMLCanvasElement, root: RootStore) {
    this.#viewer = viewer;
    this.#gpu = gpu;
    this.#markers = markers;
    this.#root = root;
  }

  /** Gives a function that stops it. */
  start(): () => void {
    const viewer = this.#viewer;
    const redraw = (viewer.frames.request = () => this.#root.getState().invalidate());
    const stops = [
      addEffect(() => this.#prepare()),
      viewer.rig.subscribe(redraw),
      viewer.watch(() => frameInputs(viewer), redraw),
    ];
    redraw();
    return () => {
      stops.forEach((stop) => stop());
      clearTimeout(this.#timer);
      viewer.frames.request = undefined;
    };
  }

  get #isGpuBehind(): boolean {
    return this.#viewer.frames.unfinished >= this.#cost.framesAhead;
  }

  get #animates(): boolean {
    return this.#viewer.settings.getState().animate && !prefersStillness();
  }

  /** Moves the camera and the clock on. Resizing clears the canvas, so that too waits until a frame follows at once. */
  #prepare(): void {
    const { rig, settings } = this.#viewer;
    const now = performance.now();
    const seconds = (now - this.#steppedAt) / 1000;
    this.#steppedAt = now;
    rig.isEased = !prefersStillness();
    rig.step(this.#wasMoving ? seconds : Math.max(1 / 60, this.#cost.milliseconds / 1000));
    this.#wasMoving = rig.isMoving;
    if (this.#animates && !rig.shot) this.#gpu.uTime.value += Math.min(seconds, MAX_STEP_SECONDS);
    if (this.#isGpuBehind) return;

    const { quality } = settings.getState();
    const { size, viewport, setSize, setDpr } = this.#root.getState();
    const { width, height } = rig.viewport;
    this.#scale = quality === 'auto' && rig.isMoving ? this.#cost.motionScale : 1;
    const ratio = rig.shot ? 1 : quality === 'low' ? LOW_PIXEL_RATIO : sharpestRatio() * this.#scale;
    if (size.width !== width || size.height !== height) setSize(width, height);
    if (viewport.dpr !== ratio) setDpr(ratio);
    this.#gpu.pixelRatio = ratio / this.#scale;
    this.#gpu.uViewport.value.set(width, height).divideScalar(rig.shot?.penScale ?? 1);
  }

  draw(): void {
    const viewer = this.#viewer;
    const { gl: renderer, scene, invalidate } = this.#root.getState();
    const passes = this.#gpu.passes.splice(0);
    if (viewer.rig.isMoving) invalidate();
    this.#isOwed = this.#isGpuBehind;
    if (this.#isOwed || viewer.lifetime.hasEnded || this.#waitsForMore()) return;
    this.#last = { camera: viewer.rig.camera, at: performance.now() };
    try {
      for (const pass of passes) pass(renderer);
      renderer.render(scene, viewer.rig.camera);
    } catch (error) {
      // It must not escape: every viewer in the page is drawn by the same loop.
      viewer.report('The 3D view could not be drawn:', error);
    }
    const isAnimated = this.#gpu.isAnimated;
    this.#gpu.isAnimated = false;
    drawMarkers(viewer, this.#markers, sharpestRatio());
    viewer.frames.serveCaptures(renderer.domElement, this.#markers);

    const [isFull, reachMilestones] = [
      this.#scale === 1 && !viewer.rig.shot && viewer.doc,
      (viewer.doc?.milestones ?? viewer.store.getState().draft)?.beginFrame(),
    ];
    clearTimeout(this.#timer);
    viewer.frames.unfinished++;
    void whenDrawn(renderer).then((cost) => {
      viewer.frames.unfinished--;
      if (viewer.lifetime.hasEnded) return;
      if (this.#isOwed) invalidate();
      if (isFull) this.#cost.add(cost);
      reachMilestones?.();
      this.#planAnimation(isAnimated, cost);
    });
  }

  /** While a map opens, a frame with only a part of what is about to come would delay the rest. */
  #waitsForMore(): boolean {
    const { doc, rig } = this.#viewer;
    const left = this.#last.at + OPENING_FRAME_MS - performance.now();
    const isSameView = rig.camera === this.#last.camera || rig.view === 'whole';
    if (
      !doc?.isLoading ||
      !doc.state.reached.includes('terrain') ||
      doc.state.reached.includes('ready') ||
      !isSameView ||
      left <= 0
    )
      return false;
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.#root.getState().invalidate(), left);
    return true;
  }

  #planAnimation(isAnimated: boolean, cost: number): void {
    if (!isAnimated || !this.#animates || this.#viewer.rig.shot || this.#viewer.store.getState().isCovered) return;
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.#root.getState().invalidate(), animationDelay(cost));
  }
}

const sharpestRatio = (): number => Math.min(devicePixelRatio, MAX_PIXEL_RATIO);

export function FrameLoop({ gpu, markers }: { gpu: GpuCache; markers: HTMLCanvasElement }): null {
  const [viewer, root] = [useViewer(), useStore()];
  const [drawer] = useState(() => new Drawer(viewer, gpu, markers, root));
  useEffect(() => drawer.start(), [drawer]);
  // A priority takes the drawing over from react-three-fiber, and puts it after the layers' own callbacks.
  useFrame(() => drawer.draw(), 1);
  return null;
}
