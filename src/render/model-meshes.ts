import { AddEquation, BufferAttribute, CustomBlending, DataTexture, DoubleSide, DstColorFactor } from 'three';
import { FloatType, FrontSide, Mesh, OneFactor, OneMinusSrcAlphaFactor } from 'three';
import { RGBAFormat, SrcAlphaFactor, SrcColorFactor, Vector3, ZeroFactor } from 'three';
import type { BlendingDstFactor, IUniform, Material } from 'three';
import type { ModelPart, PreparedModel } from '../assets/prepare-model.ts';
import type { Filter } from '../formats/model/types.ts';
import { ORDER, shader, type OwningGroup } from './gpu.ts';
import type { Batch } from './batch.ts';
import type { TextureCache } from './texture-cache.ts';
import type { Uniforms } from './uniforms.ts';

const MATRIX_ROW_TEXELS = 1024;
const TEAM_MODES = ['none', 'colour', 'under', 'glow'];

const BLENDS: Partial<Record<Filter, [source: BlendingDstFactor, target: BlendingDstFactor]>> = {
  blend: [SrcAlphaFactor, OneMinusSrcAlphaFactor],
  additive: [SrcAlphaFactor, OneFactor],
  addAlpha: [SrcAlphaFactor, OneFactor],
  modulate: [ZeroFactor, SrcColorFactor],
  modulate2x: [DstColorFactor, SrcColorFactor],
};

function materialOf(part: ModelPart, uniforms: Record<string, IUniform>, isMoving: boolean): Material {
  const blend = BLENDS[part.filter];
  const own = {
    uTeam: { value: TEAM_MODES.indexOf(part.team) },
    uUnshaded: { value: Number(part.isUnshaded || (blend !== undefined && part.filter !== 'blend')) },
    uTwoSided: { value: Number(part.isTwoSided) },
    uFogged: { value: Number(blend?.[1] !== OneFactor) },
  };
  return shader(
    'model',
    { ...uniforms, ...own },
    {
      defines: { MOVING: isMoving, CUTOUT: part.filter === 'cutout' },
      side: part.isTwoSided ? DoubleSide : FrontSide,
      forceSinglePass: true,
      ...(blend && {
        transparent: true,
        depthWrite: false,
        blending: CustomBlending,
        blendEquation: AddEquation,
        blendSrc: blend[0],
        blendDst: blend[1],
      }),
    },
  );
}

function motionUniforms(
  { matrices, entries, frames, seconds }: NonNullable<PreparedModel['motion']>,
  owner: OwningGroup,
): Record<string, IUniform> {
  const rows = Math.ceil(matrices.length / 4 / MATRIX_ROW_TEXELS);
  const padded = new Float32Array(rows * MATRIX_ROW_TEXELS * 4);
  padded.set(matrices);
  const texture = owner.own(new DataTexture(padded, MATRIX_ROW_TEXELS, rows, RGBAFormat, FloatType));
  texture.needsUpdate = true;
  return { uMatrices: { value: texture }, uMotion: { value: new Vector3(entries, frames, seconds) } };
}

export interface MeshOptions {
  textures: TextureCache;
  uniforms: Uniforms;
  isMoving: boolean;
}

/** One mesh for each part of a model, drawing the instances of `batch` either in their Stand pose or moving. */
export function modelMeshes(
  owner: OwningGroup,
  model: PreparedModel,
  batch: Batch,
  { textures, uniforms, isMoving }: MeshOptions,
): Mesh[] {
  const motion = isMoving ? model.motion : null;
  const attributes = {
    position: new BufferAttribute(motion?.restPositions ?? model.positions, 3),
    normal: new BufferAttribute(motion?.restNormals ?? model.normals, 3),
    uv: new BufferAttribute(model.uvs, 2),
    paint: new BufferAttribute(model.colours, 4, true),
    [motion ? 'entry' : 'billboard']: motion
      ? new BufferAttribute(motion.vertexEntries, 1)
      : new BufferAttribute(model.billboards, 4),
  };
  const index = new BufferAttribute(model.indices, 1);
  const shared = { ...(motion && motionUniforms(motion, owner)), ...uniforms };
  return model.parts.map((part) => {
    const geometry = owner.own(batch.geometry(index, attributes));
    geometry.setDrawRange(part.start, part.count);
    const material = owner.own(
      materialOf(part, { ...shared, uTexture: { value: textures.get(part.texture, part.wrap) } }, motion !== null),
    );
    const renderOrder = (material.transparent ? ORDER.blended : ORDER.objects) + (part.order + 10) / 100;
    return Object.assign(new Mesh(geometry, material), { frustumCulled: false, renderOrder });
  });
}
