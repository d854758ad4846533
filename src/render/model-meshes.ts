import { BufferAttribute, DoubleSide, FrontSide, Mesh, type IUniform, type Texture } from 'three';
import type { ModelPart, PreparedModel } from '../assets/prepare-model.ts';
import type { Batch } from './batch.ts';
import { ORDER, type OwningGroup } from './gpu.ts';
import { channelTexture, surfaceMaterial, uniformsOf } from './model-materials.ts';
import type { TextureCache } from './texture-cache.ts';
import type { Uniforms } from './uniforms.ts';

export interface MeshOptions {
  textures: TextureCache;
  uniforms: Uniforms;
  isMoving: boolean;
  /** A doodad that is mostly two-sided and cut out is taken for foliage, whose outline is its texture's. */
  isDoodad?: boolean;
}

/** All the objects that a flipbook draws show the same page. */
function textureUniform(
  { texture, wrap, flipbook }: ModelPart,
  { textures, uniforms, isMoving }: MeshOptions,
): IUniform<Texture> {
  if (!flipbook || !isMoving) return textures.uniform(texture, wrap);
  const pages = flipbook.pages.map((page) => ({ from: page.from, texture: textures.uniform(page.texture, wrap) }));
  return {
    get value() {
      const share = (uniforms.uTime.value / flipbook.seconds) % 1;
      return (pages.findLast(({ from }) => from <= share) ?? pages[0]).texture.value;
    },
  };
}

/** One mesh for each part of a model, drawing the instances of `batch` either in their Stand pose or moving. */
export function modelMeshes(owner: OwningGroup, model: PreparedModel, batch: Batch, options: MeshOptions): Mesh[] {
  const motion = options.isMoving ? model.motion : null;
  const { positions, normals, uvs } = motion ?? model;
  const attributes = {
    position: new BufferAttribute(positions, 3),
    normal: new BufferAttribute(normals, 3),
    uv: new BufferAttribute(uvs, 2),
    paint: new BufferAttribute(model.colours, 4, true),
    [motion ? 'channels' : 'billboard']: motion
      ? new BufferAttribute(motion.channels, 3)
      : new BufferAttribute(model.billboards, 4),
  };
  const isRigid = !motion && model.billboards.every((value, at) => at % 4 < 3 || value === 0);
  const isFoliage =
    options.isDoodad &&
    model.parts.some((part) => part.isTwoSided && part.filter === 'cutout' && part.count > model.solidCount / 2);
  const index = new BufferAttribute(model.indices, 1);
  const shared = {
    ...(motion && uniformsOf({ uChannels: channelTexture(owner, model), uPoseSeconds: -1 })),
    ...options.uniforms,
  };
  return model.parts.map((part) => {
    const geometry = owner.own(batch.geometry(index, attributes));
    geometry.setDrawRange(part.start, part.count);
    const own = uniformsOf({
      uCutoff: part.cutoff,
      uTwoSided: Number(part.isTwoSided),
      uSphereMapped: Number(part.isSphereMapped),
    });
    // Whatever does not take part in the depth test must come after the terrain.
    const transparent = !part.setsDepth || !part.testsDepth;
    const stage = transparent ? ORDER.blended : isFoliage ? ORDER.cutOut : ORDER.objects;
    const material = surfaceMaterial(
      'model',
      part,
      {
        ...shared,
        ...own,
        uTexture: textureUniform(part, options),
        uTeamMask: options.textures.uniform(part.teamMask, part.wrap),
      },
      {
        defines: {
          MOVING: motion !== null,
          RIGID: isRigid && stage === ORDER.cutOut,
          SOLID: part.filter === 'opaque' || part.filter === 'cutout',
          CUTOUT: part.filter === 'cutout',
          TEAM: part.team !== 'none' || part.teamMask !== null,
        },
        side: part.isTwoSided ? DoubleSide : FrontSide,
        transparent,
        depthTest: part.testsDepth,
        depthWrite: part.setsDepth,
        // The layer under it may have left its depth at another point of the pixel, if only that was multisampled.
        polygonOffset: transparent,
        polygonOffsetFactor: -0.6,
      },
    );
    const renderOrder = stage + (part.order + 10) / 100;
    return Object.assign(new Mesh(geometry, owner.own(material)), { frustumCulled: false, renderOrder });
  });
}
