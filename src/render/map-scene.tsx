import { extend, useFrame, useThree } from '@react-three/fiber';
import { createContext, use, useLayoutEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import type { IUniform, Texture } from 'three';
import type { StoreApi } from 'zustand';
import { CELLS_A_TILE } from '../formats/cells.ts';
import type { Terrain } from '../formats/w3e.ts';
import type { TerrainData } from '../viewer/map-document.ts';
import type { GpuCache, Pass } from './gpu-cache.ts';
import { BandedTexture } from './banded-texture.ts';
import { LineMesh, Lines } from './lines.ts';
import type { Uniforms } from './uniforms.ts';

/** Colours the ground: one RGBA texel for each pathing cell, the south row first. */
export type CellPainter = (texels: Uint32Array) => void;

/** What the layers of one map draw with. */
export interface MapScene {
  terrain: Terrain;
  data: TerrainData;
  gpu: GpuCache;
  uniforms: Uniforms;
  cellPainters: StoreApi<{ order: number; paint: CellPainter }[]>;
}

export const MapSceneContext = createContext<MapScene | null>(null);
export const useMapScene = (): MapScene => use(MapSceneContext)!;

interface Slot {
  callback?: () => void;
  fail(error: unknown): void;
}

/**
 * Runs before each frame; a failure is that of the calling component. react-three-fiber keeps callbacks after their
 * component has gone, so it gets one that by then holds nothing of the map.
 */
export function useBeforeDraw(callback: () => void): void {
  const [failure, setFailure] = useState<{ error: unknown }>();
  const [slot] = useState<Partial<Slot>>({});
  useLayoutEffect(() => {
    Object.assign(slot, { callback, fail: (error: unknown) => setFailure({ error }) });
    return () => void Object.assign(slot, { callback: undefined, fail: undefined });
  });
  useFrame(callerOf(slot));
  if (failure) throw failure.error;
}

const callerOf = (slot: Partial<Slot>) => (): void => {
  try {
    slot.callback?.();
  } catch (error) {
    slot.fail?.(error);
  }
};

/** For work on the GPU: it runs after all that `useBeforeDraw` does, and only if the GPU is ready for a frame. */
export function usePass(pass: Pass): void {
  const { gpu } = useMapScene();
  const [failure, setFailure] = useState<{ error: unknown }>();
  useBeforeDraw(() =>
    gpu.passes.push((renderer, isAhead) => {
      try {
        return pass(renderer, isAhead);
      } catch (error) {
        return setFailure({ error });
      }
    }),
  );
  if (failure) throw failure.error;
}

/** Sets a uniform for as long as the calling layer is on. */
export function useUniform<T>(uniform: IUniform<T>, value: T): void {
  const invalidate = useThree((state) => state.invalidate);
  useLayoutEffect(() => {
    const before = uniform.value;
    uniform.value = value;
    invalidate();
    return () => {
      uniform.value = before;
      invalidate();
    };
  }, [uniform, value, invalidate]);
}

/** Colours pathing cells for as long as the calling layer is on. A higher `order` paints later. */
export function useCellOverlay(order: number, paint: CellPainter | undefined): void {
  const { cellPainters } = useMapScene();
  useLayoutEffect(() => {
    if (!paint) return undefined;
    cellPainters.setState((painters) => [...painters, { order, paint }], true);
    return () => cellPainters.setState((painters) => painters.filter((painter) => painter.paint !== paint), true);
  }, [cellPainters, order, paint]);
}

const TextureElement = extend(BandedTexture);
const LineElement = extend(LineMesh);

interface TextureProps {
  uniform: IUniform<Texture>;
  texels: Uint8Array;
  /** By default, one texel a pathing cell. */
  size?: [width: number, height: number];
  isSmooth?: boolean;
}

/** A texture that a uniform holds while it is mounted. */
export function UniformTexture({ uniform, texels, size, isSmooth = false }: TextureProps): ReactNode {
  const { terrain, gpu } = useMapScene();
  const [width, height] = size ?? [terrain.width * CELLS_A_TILE, terrain.height * CELLS_A_TILE];
  const attach = (_parent: unknown, texture: Texture): (() => void) => {
    uniform.value = texture;
    return () => void (uniform.value = gpu.blank);
  };
  const texture = useRef<BandedTexture>(null);
  useBeforeDraw(() => texture.current && gpu.uploads.push(texture.current));
  return <TextureElement ref={texture} args={[texels, width, height, isSmooth]} attach={attach} />;
}

/** Lines of a fixed width on screen. They are drawn anew whenever `draw` is another function. */
export function Outlines({ draw }: { draw(lines: Lines): void }): ReactNode {
  const { uniforms } = useMapScene();
  const lines = useMemo(() => {
    const drawn = new Lines();
    draw(drawn);
    return drawn;
  }, [draw]);
  return <LineElement args={[lines, uniforms]} />;
}
