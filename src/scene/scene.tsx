import { useLayoutEffect, type ReactNode } from 'react';
import type { TerrainScene } from '../scene-data/terrain-scene.ts';
import type { Terrain } from '../formats/w3e.ts';
import { useShownArt } from '../store/art.ts';
import { useComparison } from '../store/comparison.ts';
import { useViewer } from '../store/viewer.ts';
import type { PageMap } from '../worker/messages.ts';
import { rig } from './camera/rig.ts';
import { Director } from './director.tsx';
import { AirLayer } from './layers/air.tsx';
import { BoundsLayer, CameraLayer } from './layers/cameras.tsx';
import { ObjectLayer } from './layers/objects.tsx';
import { Overlays } from './layers/overlays.tsx';
import { RegionLayer } from './layers/regions.tsx';
import { RouteLayer } from './layers/route.tsx';
import { SelectionLayer } from './layers/selection.tsx';
import { TerrainLayer } from './layers/terrain.tsx';
import { WaterLayer } from './layers/water.tsx';
import { useNamedView } from './use-rig.ts';

/** Scene space is map space: X east, Y north, Z up, 128 to a tile. */
export function Scene({ signs }: { signs: HTMLCanvasElement }): ReactNode {
  const doc = useViewer((state) => state.doc);
  const terrain = useViewer((state) => state.terrain);
  const objects = useViewer((state) => state.objects);
  const art = useViewer((state) => state.art);
  return (
    <>
      <Director doc={doc} terrain={terrain} objects={objects} art={art} signs={signs} />
      {doc?.map.terrain && terrain && (
        <MapLayers key={doc.id} map={doc.map} terrain={doc.map.terrain} scene={terrain} />
      )}
      {objects && <ObjectLayer objects={objects} />}
    </>
  );
}

function MapLayers({ map, terrain, scene }: { map: PageMap; terrain: Terrain; scene: TerrainScene }): ReactNode {
  const layers = useViewer((state) => state.layers);
  const selection = useViewer((state) => state.selection);
  // Frustums would hang in front of the lens.
  const isLookingThrough = useNamedView() === 'camera';
  const real = useShownArt()?.plan?.terrain;
  const { surface, geometry } = scene;
  useLayoutEffect(
    () => rig.setTerrain(surface, geometry.floor, geometry.maxZ, useComparison.getState().comparison !== null),
    [surface, geometry.floor, geometry.maxZ],
  );
  return (
    <>
      <AirLayer info={map.info} scene={scene} />
      <TerrainLayer terrain={terrain} scene={scene} real={real} />
      <Overlays map={map} terrain={terrain} />
      <WaterLayer scene={scene} real={real?.water ?? null} />
      <RouteLayer surface={surface} />
      {layers.regions && <RegionLayer regions={map.regions} surface={surface} />}
      {layers.cameras && !isLookingThrough && <CameraLayer cameras={map.cameras} surface={surface} />}
      {layers.bounds && map.info && <BoundsLayer corners={map.info.cameraBounds} surface={surface} />}
      {selection && !isLookingThrough && <SelectionLayer map={map} surface={surface} selection={selection} />}
    </>
  );
}
