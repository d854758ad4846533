import { extend } from '@react-three/fiber';
import { useMemo, useRef, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { CELLS_A_TILE } from '../formats/cells.ts';
import { BackdropMesh } from '../render/backdrop-mesh.ts';
import { UniformTexture, useBeforeDraw, useMapScene, usePass, useUniform } from '../render/map-scene.tsx';
import { TerrainMesh } from '../render/terrain-mesh.ts';
import { useDerived, useDocument, useViewer } from '../viewer/context.tsx';

const TerrainElement = extend(TerrainMesh);
const Backdrop = extend(BackdropMesh);

export function Terrain(): ReactNode {
  const { rig } = useViewer();
  const doc = useDocument();
  const { terrain, data, uniforms, gpu } = useMapScene();
  const real = useDerived(() => doc.shownArt?.terrain);
  const [mesh, backdrop] = [useRef<TerrainMesh>(null), useRef<BackdropMesh>(null)];
  useBeforeDraw(() => {
    const needsFull = mesh.current?.needsFullTextures(rig) ?? false;
    for (const set of doc.layerSets) set.need(needsFull);
  });
  usePass((renderer, isAhead) => {
    // The ground is baked with the objects' shadows, but need not wait for their finer forms.
    if (isAhead && (!doc.hasAllObjects || doc.layerSets.some(({ demand }) => demand.isWaiting))) return;
    backdrop.current?.follow(rig.camera);
    mesh.current?.prepare(renderer, rig, (real?.groundLayers ?? data.groundLayers).shown);
  });
  const { columns, rows } = data.surface;
  return (
    <>
      <Backdrop ref={backdrop} args={[data.atmosphere.backdrop, data.surface, data.geometry.floor]} />
      <TerrainElement ref={mesh} args={[data, terrain, real?.ground ?? null, real?.meshes ?? null, uniforms, gpu]} />
      <UniformTexture uniform={uniforms.uLight} texels={data.light} size={[columns, rows]} isSmooth />
    </>
  );
}

/** Joins what the layers paint on pathing cells into one texture, which the terrain's shader lays on the ground. */
export function CellOverlay(): ReactNode {
  const { terrain, uniforms, cellPainters } = useMapScene();
  const painters = useStore(cellPainters);
  const texels = useMemo(() => {
    if (painters.length === 0) return null;
    const cells = new Uint32Array(terrain.width * terrain.height * CELLS_A_TILE ** 2);
    for (const { paint } of painters.toSorted((a, b) => a.order - b.order)) paint(cells);
    return new Uint8Array(cells.buffer);
  }, [painters, terrain]);
  useUniform(uniforms.uShowsCells, texels !== null);
  return texels && <UniformTexture uniform={uniforms.uCellOverlay} texels={texels} />;
}
