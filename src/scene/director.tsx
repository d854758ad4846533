import { useFrame, useThree } from '@react-three/fiber';
import { useEffect, useRef, type ReactNode } from 'react';
import { useComparison } from '../store/comparison.ts';
import { useSettings } from '../store/settings.ts';
import { useViewer, type ViewerState } from '../store/viewer.ts';
import { prepareWorker } from '../worker/client.ts';
import { rig } from './camera/rig.ts';
import { serveCaptures } from './capture.ts';
import { drawSigns } from './overlay/signs.ts';
import { animationDelay, motionScale, moving, prefersStillness, SMOOTH_FRAME_MS, whenDrawn } from './pacing.ts';
import { uTime, uViewport } from './uniforms.ts';
import { onCameraChange } from './use-rig.ts';

const MAX_PIXEL_RATIO = 2;
const LOW_PIXEL_RATIO = 0.7;
/** Animation steps are capped, so that a slow GPU shows slow water rather than jumps. */
const MAX_STEP_SECONDS = 0.1;

const isAnimated = ({ terrain, layers, isCovered }: ViewerState): boolean =>
  !isCovered && (moving.models || Boolean(layers.water && terrain?.water.isVisible && !terrain.water.isVoid));

interface Props extends Pick<ViewerState, 'doc' | 'terrain' | 'objects' | 'art'> {
  signs: HTMLCanvasElement;
}

/** Draws each frame, and decides when the next is needed and how finely to draw it. */
export function Director({ doc, terrain, objects, art, signs }: Props): ReactNode {
  const invalidate = useThree((state) => state.invalidate);
  const { current: frame } = useRef({
    at: 0,
    cost: 0,
    wasMoving: false,
    unfinished: 0,
    isOwed: false,
    timer: 0,
    marks: new Map<string, unknown>(),
  });

  useEffect(() => {
    const redraw = (): void => invalidate();
    const stops = [onCameraChange(redraw), useSettings.subscribe(redraw), useComparison.subscribe(redraw)];
    stops.push(
      useViewer.subscribe(
        (now, before) => void ((now.layers !== before.layers || now.isCovered < before.isCovered) && redraw()),
      ),
    );
    return () => stops.forEach((stop) => stop());
  }, [invalidate]);
  useEffect(() => invalidate(), [doc, terrain, objects, art, invalidate]);

  useFrame(() => {
    const now = performance.now();
    const seconds = (now - frame.at) / 1000;
    frame.at = now;
    rig.isEased = !prefersStillness();
    rig.step(frame.wasMoving ? seconds : Math.max(1 / 60, frame.cost / 1000));
    frame.wasMoving = rig.isMoving;
    if (rig.isEased && useSettings.getState().animate) uTime.value += Math.min(seconds, MAX_STEP_SECONDS);
  }, -1);

  useFrame(({ gl: renderer, scene }) => {
    // Frames would queue up behind a slow GPU, and the page would block on the first call that needs an answer.
    frame.isOwed = frame.unfinished >= (frame.cost > 0 && frame.cost < SMOOTH_FRAME_MS ? 3 : 1);
    if (frame.isOwed) return;
    frame.unfinished++;
    const { quality, animate } = useSettings.getState();
    const { width, height } = rig.viewport;
    const sharpest = Math.min(devicePixelRatio, MAX_PIXEL_RATIO);
    const scale = quality === 'auto' && rig.isMoving ? motionScale(frame.cost) : 1;
    const ratio = quality === 'low' ? LOW_PIXEL_RATIO : sharpest * scale;
    const canvas = renderer.domElement;
    if (canvas.width !== Math.floor(width * ratio) || canvas.height !== Math.floor(height * ratio)) {
      renderer.setDrawingBufferSize(width, height, ratio);
    }
    uViewport.value.set(width, height);
    renderer.render(scene, rig.camera);

    drawSigns(clearedContext(signs, sharpest), useViewer.getState());
    serveCaptures(canvas, signs);

    clearTimeout(frame.timer);
    void whenDrawn(renderer).then((cost) => {
      frame.unfinished--;
      if (frame.isOwed) invalidate();
      if (doc && terrain) markOnce(frame.marks, 'farsight:terrain', doc.id);
      if (doc && objects) markOnce(frame.marks, 'farsight:built-in', doc.id);
      const isComplete = (objects && (!art || art.isComplete)) || !terrain;
      if (doc && isComplete && markOnce(frame.marks, 'farsight:ready', doc.id)) prepareWorker();
      if (doc && art?.isComplete) markOnce(frame.marks, 'farsight:art', art);
      if (scale === 1) frame.cost = frame.cost === 0 || cost < frame.cost ? cost : (frame.cost + cost) / 2;
      clearTimeout(frame.timer);
      if (animate && !prefersStillness() && isAnimated(useViewer.getState())) {
        frame.timer = window.setTimeout(() => invalidate(), animationDelay(cost));
      }
    });
  }, 1);
  return null;
}

function clearedContext(canvas: HTMLCanvasElement, ratio: number): CanvasRenderingContext2D {
  const { width, height } = rig.viewport;
  if (canvas.width !== Math.floor(width * ratio)) canvas.width = width * ratio;
  if (canvas.height !== Math.floor(height * ratio)) canvas.height = height * ratio;
  // This hint keeps the canvas off the GPU, where it would queue behind the scene.
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  context.setTransform(ratio, 0, 0, ratio, 0, 0);
  context.clearRect(0, 0, width, height);
  return context;
}

function markOnce(marks: Map<string, unknown>, name: string, subject: unknown): boolean {
  const isNew = marks.get(name) !== subject;
  if (isNew) performance.mark(name);
  marks.set(name, subject);
  return isNew;
}
