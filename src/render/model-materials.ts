import { CustomBlending, DataTexture, DstColorFactor, FloatType, NoBlending, OneFactor } from 'three';
import { OneMinusSrcAlphaFactor, RGBAFormat, SrcAlphaFactor, SrcColorFactor, ZeroFactor } from 'three';
import type { BlendingDstFactor, IUniform, RawShaderMaterial, ShaderMaterialParameters, Texture } from 'three';
import type { PartStyle, PreparedModel } from '../assets/prepare-model.ts';
import type { Filter } from '../formats/model/types.ts';
import { shader, type OwningGroup } from './gpu.ts';

// Apart from the other shaders, so that they load only with this module.
const SOURCES = import.meta.glob<string>('../../shaders/models/*.glsl', {
  query: '?raw',
  import: 'default',
  eager: true,
});

const ROW_TEXELS = 1024;
const TEAM_MODES = ['none', 'colour', 'under', 'glow'];
const MASKED_TEAM = 4;

/** `neutral` is the grey that leaves the picture as it is. */
const BLENDS: Partial<Record<Filter, { source: BlendingDstFactor; target: BlendingDstFactor; neutral?: number }>> = {
  blend: { source: SrcAlphaFactor, target: OneMinusSrcAlphaFactor },
  additive: { source: SrcAlphaFactor, target: OneFactor, neutral: 0 },
  addAlpha: { source: SrcAlphaFactor, target: OneFactor, neutral: 0 },
  modulate: { source: ZeroFactor, target: SrcColorFactor, neutral: 1 },
  modulate2x: { source: DstColorFactor, target: SrcColorFactor, neutral: 0.5 },
};

export const uniformsOf = (values: Record<string, unknown>): Record<string, IUniform> =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, { value }]));

type Surface = Pick<PartStyle, 'filter' | 'team' | 'isUnshaded' | 'isUnfogged'> & Partial<Pick<PartStyle, 'teamMask'>>;

/** A material that blends as its filter mode says, with the uniforms of shaders/models/surface.glsl but the texture. */
export function surfaceMaterial(
  name: 'model' | 'effect',
  { filter, team, teamMask, isUnshaded, isUnfogged }: Surface,
  uniforms: Record<string, IUniform>,
  parameters: ShaderMaterialParameters,
): RawShaderMaterial {
  const blend = BLENDS[filter];
  const own = uniformsOf({
    uTeam: teamMask ? MASKED_TEAM : TEAM_MODES.indexOf(team),
    uUnshaded: Number(isUnshaded || blend?.neutral !== undefined),
    uNeutral: blend?.neutral ?? -1,
    uFogged: Number(!isUnfogged),
  });
  const blending: ShaderMaterialParameters = blend
    ? { blending: CustomBlending, blendSrc: blend.source, blendDst: blend.target }
    : { blending: NoBlending };
  return shader(name, { ...uniforms, ...own }, { forceSinglePass: true, ...blending, ...parameters }, SOURCES);
}

/** For `uChannels` in shaders/models/channels.glsl. */
export function channelTexture(owner: OwningGroup, { baked }: PreparedModel): Texture {
  const texels = baked.length / 4;
  const [width, height] = [Math.min(texels, ROW_TEXELS), Math.ceil(texels / ROW_TEXELS)];
  const padded = new Float32Array(width * height * 4);
  padded.set(baked);
  return Object.assign(owner.own(new DataTexture(padded, width, height, RGBAFormat, FloatType)), { needsUpdate: true });
}
