import { Box3, PerspectiveCamera, Scene, Sphere, Vector3, WebGLRenderer } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import type { ShownModel } from '../worker/content-messages.ts';
import { Batch } from './batch.ts';
import { EffectMeshes } from './effect-meshes.ts';
import { GpuCache } from './gpu-cache.ts';
import { ByteTexture } from './gpu.ts';
import { modelMeshes } from './model-meshes.ts';
import { prefersStillness } from './motion.ts';
import { TextureCache } from './texture-cache.ts';
import { createUniforms } from './uniforms.ts';

/** At the origin, facing the light, untinted and red's. */
const INSTANCE = Float32Array.of(0, 0, 0, 0, 0, -1, 0, 0xffffff, 1, 0, 0, 0xffffff, 0, 0, 1, 0xff0303);
const FRAME_MS = 50;

/** Shows one model, which can be turned, in a canvas of its own inside `host`. Gives a function that ends it. */
export function mountModel(host: HTMLElement, { prepared, textures: pictures }: ShownModel): () => void {
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('webgl2', { antialias: true, alpha: false });
  if (!context) {
    host.textContent = 'This browser cannot draw the model, because WebGL 2 is missing.';
    return () => host.replaceChildren();
  }
  host.append(canvas);
  const renderer = new WebGLRenderer({ canvas, context });
  renderer.setClearColor(0x2a333f);
  renderer.setPixelRatio(Math.min(devicePixelRatio, 2));

  const gpu = new GpuCache();
  const textures = gpu.own(new TextureCache(gpu, new Map(pictures.map((texture) => [texture.key, texture]))));
  const uniforms = createUniforms(gpu);
  uniforms.uSunColour.value.set(0.7, 0.67, 0.6);
  uniforms.uSkyColour.value.set(0.7, 0.72, 0.78);
  uniforms.uLight.value = gpu.own(new ByteTexture(new Uint8Array(4).fill(255), 1, 1, false));
  const isMoving = (prepared.motion !== null || prepared.effects.length > 0) && !prefersStillness();
  const batch = new Batch(1);
  const effects = gpu.own(new EffectMeshes({ textures, uniforms }));
  const scene = new Scene().add(effects, ...modelMeshes(gpu, prepared, batch, { textures, uniforms, isMoving }));
  batch.add(INSTANCE, 0, 0);
  batch.upload();

  const box = new Box3();
  for (const index of prepared.indices.subarray(0, prepared.solidCount || undefined)) {
    const [x, y, z] = prepared.positions.subarray(index * 3, index * 3 + 3);
    box.expandByPoint(new Vector3(y, -x, z));
  }
  if (box.isEmpty()) box.expandByPoint(new Vector3()).expandByScalar(prepared.effectRadius / 2);
  const { center, radius } = box.getBoundingSphere(new Sphere());
  const size = Math.max(radius, 1);
  const camera = new PerspectiveCamera(30, 1, size / 50, size * 100);
  camera.up.set(0, 0, 1);
  camera.position.set(-1.5, -3.1, 1.6).multiplyScalar(size).add(center);
  const controls = gpu.own(new OrbitControls(camera, canvas));
  controls.target.copy(center);
  controls.update();

  function draw(): void {
    gpu.uTime.value = performance.now() / 1000;
    const { width, height } = canvas;
    const pixels = (prepared.effectRadius * height * camera.projectionMatrix.elements[5]) / 2 / controls.getDistance();
    effects.fill([{ model: prepared, instance: 0, pixels }], INSTANCE, width * height, isMoving);
    renderer.render(scene, camera);
  }
  controls.addEventListener('change', draw);
  const turnByKey = ({ key }: KeyboardEvent): void =>
    controls.rotateLeft((Number(key === 'ArrowRight') - Number(key === 'ArrowLeft')) * 0.3);
  host.addEventListener('keydown', turnByKey);
  const observer = new ResizeObserver(
    ([
      {
        contentRect: { width, height },
      },
    ]) => {
      renderer.setSize(width, height, false);
      camera.aspect = width / Math.max(1, height);
      camera.updateProjectionMatrix();
      draw();
    },
  );
  observer.observe(host);
  const timer = isMoving ? setInterval(draw, FRAME_MS) : undefined;

  return () => {
    clearInterval(timer);
    observer.disconnect();
    host.removeEventListener('keydown', turnByKey);
    gpu.dispose();
    renderer.dispose();
    // A browser allows few contexts, and would take the map's away first.
    renderer.forceContextLoss();
    canvas.remove();
  };
}
