import { extend } from '@react-three/fiber';
import { useRef, type ReactNode } from 'react';
import { LOOK } from '../art/look.ts';
import { useBeforeDraw, useMapScene, useUniform } from '../render/map-scene.tsx';
import { WaterMesh } from '../render/water-mesh.ts';
import { useDerived, useDocument, useViewer } from '../viewer/context.tsx';
import type { Viewer } from '../viewer/viewer.ts';
import { LegendRow } from '../widgets/legend.tsx';
import type { Layer } from './layer.ts';

const Water = extend(WaterMesh);

export const water: Layer = { name: 'water', label: 'Water', place: 'bar', key: '3', isOnAtFirst: true, Scene, Legend };

const readsGround = (viewer: Viewer): boolean => viewer.layers.some((layer) => layer.isOnGround && viewer.isOn(layer));

function Legend(): ReactNode {
  const isFaint = useDerived((viewer) => readsGround(viewer) && viewer.doc?.terrain?.water.isVisible);
  return isFaint && <LegendRow title="Water">faded, to show the ground under it</LegendRow>;
}

function Scene(): ReactNode {
  const { data, uniforms, gpu } = useMapScene();
  const [{ rig }, doc] = [useViewer(), useDocument()];
  const real = useDerived(() => doc.shownArt?.terrain?.water ?? null);
  const mesh = useRef<WaterMesh>(null);
  const isFaint = useDerived(readsGround);
  useUniform(uniforms.uShowsWater, true);
  useBeforeDraw(() => {
    if (mesh.current?.follow(rig, gpu.pixelRatio) && !data.water.isVoid) gpu.animated.add('water');
    const frames = doc.shownArt?.terrain?.waterFrames;
    if (frames) mesh.current?.setFrames(frames.shown);
  });
  return (
    data.water.isVisible && (
      <Water ref={mesh} args={[data, real, uniforms]} opacity-value={isFaint ? LOOK.WATER_OVER_OVERLAYS : 1} />
    )
  );
}
