import { extend } from '@react-three/fiber';
import { useRef, type ReactNode } from 'react';
import { shallow } from 'zustand/shallow';
import { doodads } from '../layers/doodads.ts';
import { units } from '../layers/units.ts';
import { UniformTexture, useBeforeDraw, useMapScene } from '../render/map-scene.tsx';
import { prefersStillness } from '../render/motion.ts';
import { ObjectMeshes } from '../render/object-meshes.ts';
import { instanceOf } from '../scene-data/instances.ts';
import { useDerived, useDocument, useDocumentState, useViewer } from '../viewer/context.tsx';
import { isObject } from '../viewer/selection.ts';

const ObjectsElement = extend(ObjectMeshes);

/** The objects of the layers that are on, with the shadows that they cast. */
export function Objects(): ReactNode {
  const viewer = useViewer();
  const doc = useDocument();
  const { uniforms, gpu } = useMapScene();
  const objects = useDocumentState((state) => state.objects);
  const shadows = useDerived(() => doc.shownArt?.batches.at(-1)?.end?.shadows ?? doc.state.objects?.shadows);
  const meshes = useRef<ObjectMeshes>(null);
  const filledFor = useRef<object>(null);

  useBeforeDraw(() => {
    const { drawn, shown, shownArt } = doc;
    if (!meshes.current || !drawn || !shown) return;
    const { selection } = doc.state;
    const selected = isObject(selection) && !viewer.rig.shot ? instanceOf(drawn.instances, selection) : -1;
    const animates = viewer.settings.getState().animate && !prefersStillness();
    const view = { drawn, shown, selected, animates, camera: viewer.rig.camera, details: doc.details.meshes.length };
    if (!shallow(filledFor.current, view)) {
      meshes.current.takeArt(shownArt);
      meshes.current.fill(viewer.rig, view, doc.details);
      filledFor.current = view;
    }
    uniforms.uObjectShade.value.set(Number(viewer.isOn(doodads)), Number(viewer.isOn(units)));
    gpu.isAnimated ||= meshes.current.isMoving;
  });

  if (!objects || !shadows) return null;
  return (
    <>
      <ObjectsElement ref={meshes} args={[objects, uniforms]} />
      <UniformTexture
        uniform={uniforms.uObjectShadows}
        texels={shadows.texels}
        size={[shadows.width, shadows.height]}
        isSmooth
      />
    </>
  );
}
