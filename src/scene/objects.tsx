import { extend, useThree } from '@react-three/fiber';
import { useEffect, useRef, type ReactNode } from 'react';
import { Group } from 'three';
import { shallow } from 'zustand/shallow';
import { doodads } from '../layers/doodads.ts';
import { units } from '../layers/units.ts';
import { UniformTexture, useBeforeDraw, useMapScene, usePass } from '../render/map-scene.tsx';
import { prefersStillness } from '../render/motion.ts';
import type { ObjectMeshes, ObjectView } from '../render/object-meshes.ts';
import { instanceOf } from '../scene-data/instances.ts';
import { useDerived, useDocument, useViewer } from '../viewer/context.tsx';
import { isObject } from '../viewer/selection.ts';

/** Holds the meshes of whichever objects a map shows, with the view that they were last chosen and filled for. */
class Stage extends Group {
  meshes: ObjectMeshes | undefined;
  chosenFor: ObjectView | undefined;
  filledFor: ObjectView | undefined;
  /** What is left to do of that filling. */
  filling: Iterator<void> | undefined;
  spritesTurn = 0;

  show(meshes: ObjectMeshes | undefined): void {
    this.meshes?.removeFromParent().dispose();
    [this.meshes, this.chosenFor] = [meshes, undefined];
    if (meshes) this.add(meshes);
  }

  override dispose(): void {
    this.show(undefined);
    super.dispose();
  }
}

const StageElement = extend(Stage);

/** The objects of the layers that are on, with the shadows that they cast. */
export function Objects(): ReactNode {
  const viewer = useViewer();
  const doc = useDocument();
  const { uniforms, gpu } = useMapScene();
  const shadows = useDerived(() => doc.drawn?.shadows);
  const stage = useRef<Stage>(null);
  const gl = useThree((root) => root.gl);

  async function loadCode(): Promise<void> {
    const code = await import('./object-code.ts');
    if (!gpu.objectCode && !viewer.lifetime.hasEnded) await code.warmUpObjects(gl, gpu, false, () => false);
    gpu.objectCode = code;
  }

  function showDrawn(): void {
    const [{ drawn }, code, own] = [doc, gpu.objectCode, stage.current];
    if (own && own.meshes?.scene !== (drawn ?? undefined))
      own.show(drawn && code ? new code.ObjectMeshes(drawn, doc.details, uniforms, gpu) : undefined);
  }
  // A frame would build them too, but this way it is done in a task of its own.
  useEffect(showDrawn);

  useBeforeDraw(() => {
    const [{ drawn, shown, state }, { rig }, own] = [doc, viewer, stage.current];
    if (!own) return;
    void doc.codeDemand.need(!gpu.objectCode && !!drawn && loadCode);
    showDrawn();
    if (!own.meshes || !shown) return;
    const view = {
      shown,
      selected: isObject(state.selection) && !rig.shot ? instanceOf(own.meshes.scene.instances, state.selection) : -1,
      animates: viewer.settings.getState().animate && !prefersStillness(),
      camera: rig.camera,
      sources: [gpu.pixelRatio, ...doc.demands.map(({ version }) => version)].join(),
    };
    if (!shallow<object | undefined>(own.chosenFor, view)) own.meshes.choose(rig, (own.chosenFor = view));
    uniforms.uObjectShade.value.set(Number(viewer.isOn(doodads)), Number(viewer.isOn(units)));
  });

  usePass((renderer, isAhead) => {
    const own = stage.current;
    if (isAhead || !own?.meshes || !own.chosenFor) return false;
    if (own.filledFor !== own.chosenFor || own.spritesTurn !== gpu.sprites.turn)
      own.filling = own.meshes.fill(renderer, viewer.rig, (own.filledFor = own.chosenFor));
    const isDone = own.filling!.next().done;
    own.spritesTurn = gpu.sprites.turn;
    if (!isDone) return true;
    gpu.hasHardEdges ||= own.meshes.hasHardEdges;
    if (own.meshes.isMoving) gpu.animated.add('solid');
    if (own.meshes.hasEffects) gpu.animated.add('effects');
    return false;
  });

  return (
    <>
      <StageElement ref={stage} />
      {shadows && (
        <UniformTexture
          uniform={uniforms.uObjectShadows}
          texels={shadows.texels}
          size={[shadows.width, shadows.height]}
          isSmooth
        />
      )}
    </>
  );
}
