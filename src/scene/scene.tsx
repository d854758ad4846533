import { extend, useThree } from '@react-three/fiber';
import { Activity, useDeferredValue, useLayoutEffect, useMemo, useState, type ReactNode } from 'react';
import { Group as ThreeGroup } from 'three';
import { createStore } from 'zustand';
import { LAYERS } from '../layers/index.ts';
import type { Layer } from '../layers/layer.ts';
import type { GpuCache } from '../render/gpu-cache.ts';
import { MapSceneContext, type MapScene } from '../render/map-scene.tsx';
import { createUniforms, unitColour } from '../render/uniforms.ts';
import { DocumentContext, useDerived, useDocument, useIsOn, useViewer, useViewerState } from '../viewer/context.tsx';
import type { MapDocument } from '../viewer/map-document.ts';
import { Contained } from '../widgets/contained.tsx';
import { Objects } from './objects.tsx';
import { Route } from './route.tsx';
import { SelectionOutline } from './selection.tsx';
import { CellOverlay, Terrain } from './terrain.tsx';

const Group = extend(ThreeGroup);

/** Scene space is map space: X east, Y north, Z up, 128 to a tile. Both maps of a comparison stay on the GPU. */
export function Scene({ gpu }: { gpu: GpuCache }): ReactNode {
  const viewer = useViewer();
  // Ids only, as in `WithDocument`.
  const open = useDerived(({ documents }) => documents.map(({ id }) => id).join());
  // A new map is built over several tasks, after the one in which the page's panels take it in.
  const deferred = useDeferredValue(open);
  const built = useMemo(() => deferred.split(',').map(Number), [deferred]);
  const invalidate = useThree((root) => root.invalidate);
  useLayoutEffect(() => {
    gpu.builtMaps = built;
    invalidate();
  }, [gpu, built, invalidate]);
  return viewer.documents.map(
    (doc) =>
      doc.terrain &&
      built.includes(doc.id) && (
        <DocumentContext key={doc.id} value={doc}>
          <Contained name="3D view">
            <MapContents gpu={gpu} />
          </Contained>
        </DocumentContext>
      ),
  );
}

function createMapScene(doc: MapDocument, gpu: GpuCache): MapScene {
  const [terrain, data] = [doc.map.terrain!, doc.terrain!];
  const { minZ, maxZ } = data.geometry;
  const uniforms = createUniforms(gpu);
  uniforms.uMap.value.set(terrain.offsetX, terrain.offsetY, terrain.width, terrain.height);
  uniforms.uSunColour.value = unitColour(data.atmosphere.sun);
  uniforms.uSkyColour.value = unitColour(data.atmosphere.sky);
  uniforms.uBackdrop.value = unitColour(data.atmosphere.backdrop).multiplyScalar(0.8);
  uniforms.uHeightRange.value.set(minZ, Math.max(1, maxZ - minZ));
  return {
    terrain,
    data,
    gpu,
    uniforms,
    cellPainters: createStore<ReturnType<MapScene['cellPainters']['getState']>>(() => []),
  };
}

function MapContents({ gpu }: { gpu: GpuCache }): ReactNode {
  const doc = useDocument();
  const isShown = useViewerState((state) => state.doc === doc);
  const [scene] = useState(() => createMapScene(doc, gpu));
  return (
    <MapSceneContext value={scene}>
      <Switched isOn={isShown}>
        <Contained name="terrain">
          <Terrain />
        </Contained>
        <Contained name="objects">
          <Objects />
        </Contained>
        <Contained name="ground colours">
          <CellOverlay />
        </Contained>
        {LAYERS.map((layer) => (
          <LayerScene key={layer.name} layer={layer} />
        ))}
        <Contained name="route">
          <Route />
        </Contained>
        <Contained name="selection">
          <SelectionOutline />
        </Contained>
      </Switched>
    </MapSceneContext>
  );
}

function LayerScene({ layer }: { layer: Layer }): ReactNode {
  const isOn = useIsOn(layer);
  return (
    layer.Scene && (
      <Contained name={`layer “${layer.label}”`} retryOn={isOn}>
        <Switched isOn={isOn}>
          <layer.Scene />
        </Switched>
      </Contained>
    )
  );
}

/** Builds its children when it is first on. While it is off they keep their GPU resources, and their effects rest. */
function Switched({ isOn, children }: { isOn: boolean; children: ReactNode }): ReactNode {
  const [wasOn, setWasOn] = useState(isOn);
  if (isOn && !wasOn) setWasOn(true);
  return (
    wasOn && (
      <Activity mode={isOn ? 'visible' : 'hidden'}>
        <Group>{children}</Group>
      </Activity>
    )
  );
}
