import { addEffect, useFrame, useStore, type RootStore } from '@react-three/fiber';
import { useEffect, useState } from 'react';
import type { Smoothing } from '../render/frame-target.ts';
import type { Animated, GpuCache } from '../render/gpu-cache.ts';
import { prefersStillness } from '../render/motion.ts';
import type { StillFrames } from '../render/still-frames.ts';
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
/** A map's first frame is readied over several tasks, each of which takes up no more work after this long. */
const SLICE_MS = 12;
const MAX_SLICES = 60;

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
  /** How many tasks have gone into the frame at hand. */
  #slices = 0;
  #wasMoving = false;
  #scale = 1;
  #isOwed = false;
  #timer = 0;
  #request = 0;
  /** What moved by itself in the last whole frame. */
  #animated: Animated[] = [];
  /** Those since the last whole frame. */
  #stillFrames: StillFrames | undefined;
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
      this.#stopWaiting();
      this.#stillFrames?.dispose();
      viewer.frames.request = undefined;
    };
  }

  get #isGpuBehind(): boolean {
    return this.#viewer.frames.unfinished >= this.#cost.framesAhead;
  }

  /** Until then the last picture stays. */
  get #isBuilt(): boolean {
    const { doc } = this.#viewer;
    return !doc || this.#gpu.builtMaps.includes(doc.id);
  }

  get #animates(): boolean {
    return this.#viewer.settings.getState().animate && !prefersStillness();
  }

  /** Moves the clock on, and gives the seconds since it last did. */
  #tick(): number {
    const now = performance.now();
    const seconds = (now - this.#steppedAt) / 1000;
    this.#steppedAt = now;
    if (this.#animates && !this.#viewer.rig.shot) this.#gpu.uTime.value += Math.min(seconds, MAX_STEP_SECONDS);
    return seconds;
  }

  /** Moves the camera and the clock on. Resizing clears the canvas, so that too waits until a frame follows at once. */
  #prepare(): void {
    const { rig, settings } = this.#viewer;
    const seconds = this.#tick();
    rig.isEased = !prefersStillness();
    rig.step(this.#wasMoving ? seconds : Math.max(1 / 60, this.#cost.milliseconds / 1000));
    this.#wasMoving = rig.isMoving;
    this.#gpu.animated.clear();
    if (this.#isGpuBehind || !this.#isBuilt) return;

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
    const { rig, doc, settings, store } = viewer;
    const { gl: renderer, invalidate } = this.#root.getState();
    const [uploads, passes] = [this.#gpu.uploads.splice(0), this.#gpu.passes.splice(0)];
    this.#stopWaiting();
    if (rig.isMoving) invalidate();
    this.#isOwed = this.#isGpuBehind;
    if (this.#isOwed || !this.#isBuilt || viewer.lifetime.hasEnded) return;
    for (const texture of uploads) while (this.#guarded(() => texture.uploadBand(renderer))) if (this.#yields()) return;
    const isAhead = this.#waitsForMore();
    this.#gpu.hasHardEdges = false;
    for (const pass of passes) {
      do if (this.#yields()) return;
      while (pass(renderer, isAhead));
    }
    if (isAhead) return void whenDrawn(renderer);
    if (this.#yields()) return;

    this.#slices = 0;
    this.#last = { camera: rig.camera, at: performance.now() };
    const { quality } = settings.getState();
    const isHurried = quality === 'low' || (quality === 'auto' && rig.isMoving && this.#cost.isSlow);
    const { draft } = store.getState();
    const isSmooth = rig.shot !== null || !(isHurried || draft);
    const smoothing = rig.shot ? 'all' : isSmooth ? this.#gpu.smoothing : 'none';
    this.#drawWhole(smoothing);
    drawMarkers(viewer, this.#markers, sharpestRatio(), this.#gpu.isQuick);
    viewer.frames.serveCaptures(renderer.domElement, this.#markers);

    const isFull = doc && !rig.shot && (isSmooth || quality === 'low');
    const reachMilestones = (doc?.milestones ?? draft)?.beginFrame();
    this.#animated = rig.shot ? [] : [...this.#gpu.animated];
    this.#follow((cost) => {
      if (isFull) this.#cost.add(cost);
      reachMilestones?.();
    });
  }

  #drawWhole(smoothing: Smoothing): void {
    const { gl: renderer, scene } = this.#root.getState();
    this.#stillFrames?.dispose();
    this.#stillFrames = undefined;
    this.#guarded(() => this.#gpu.frame.draw(renderer, scene, this.#viewer.rig.camera, smoothing));
  }

  /** A frame in which only the time has changed. No layer is asked again, and the markers stay as they are. */
  #animate(): void {
    const [{ rig, settings }, gpu] = [this.#viewer, this.#gpu];
    const { gl: renderer, scene } = this.#root.getState();
    const [hasWater, hasEffects] = [this.#animated.includes('water'), this.#animated.includes('effects')];
    // Behind the camera's last change there is a whole frame to come.
    if (rig.camera !== this.#last.camera || this.#isGpuBehind || !this.#isBuilt) return;
    this.#tick();
    // A quick device draws everything, and so keeps the water's edges smooth.
    const isSlow = this.#animated.includes('solid') ? this.#cost.isTooSlowToAnimate : this.#cost.isSlow;
    const code = isSlow && (hasWater || hasEffects) && gpu.objectCode;
    const view = { scene, camera: rig.camera, hasWater, hasEffects };
    if (code) this.#guarded(() => (this.#stillFrames ??= new code.StillFrames(renderer, gpu, view)).draw(renderer));
    else this.#drawWhole(settings.getState().quality === 'low' ? 'none' : gpu.smoothing);
    this.#follow();
  }

  /** A failure must not escape: every viewer in the page is drawn by the same loop. */
  #guarded<T>(draw: () => T): T | undefined {
    try {
      return draw();
    } catch (error) {
      return void this.#viewer.report('The 3D view could not be drawn:', error);
    }
  }

  /** Waits for the GPU to finish a frame, and plans the next. */
  #follow(onDrawn?: (cost: number) => void): void {
    const viewer = this.#viewer;
    const { gl: renderer, invalidate } = this.#root.getState();
    viewer.frames.unfinished++;
    void whenDrawn(renderer).then((cost) => {
      viewer.frames.unfinished--;
      if (viewer.lifetime.hasEnded) return;
      if (this.#isOwed) invalidate();
      onDrawn?.(cost);
      const rests = !this.#animates || viewer.store.getState().isCovered || viewer.doc?.isLoading;
      if (this.#isOwed || this.#animated.length === 0 || rests) return;
      this.#stopWaiting();
      this.#timer = window.setTimeout(
        () => (this.#request = requestAnimationFrame(() => this.#animate())),
        animationDelay(cost),
      );
    });
  }

  #stopWaiting(): void {
    clearTimeout(this.#timer);
    cancelAnimationFrame(this.#request);
  }

  /** Whether what is left of a map's first frames is put off to the next task. Work that was done is not done again. */
  #yields(): boolean {
    const { doc, rig } = this.#viewer;
    const isOpening = doc !== null && !doc.state.reached.includes('ready') && !rig.isMoving && !rig.shot;
    if (!isOpening || performance.now() - this.#steppedAt < SLICE_MS || ++this.#slices > MAX_SLICES) return false;
    const { gl: renderer, invalidate } = this.#root.getState();
    // A fence, unlike a flush, has the GPU begin at once.
    void whenDrawn(renderer);
    invalidate();
    return true;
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
    this.#timer = window.setTimeout(() => this.#root.getState().invalidate(), left);
    return true;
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
