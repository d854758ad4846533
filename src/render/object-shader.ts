import type { IUniform, RawShaderMaterial, ShaderMaterialParameters } from 'three';
import { compose, shader } from './gpu.ts';

// These load with the objects' code, not before the first picture.
const SOURCES = compose(
  import.meta.glob<string>('../../shaders/objects/*.glsl', {
    query: '?raw',
    import: 'default',
    eager: true,
  }),
);

/** A material from `shaders/objects`. */
export const objectShader = (
  name: string,
  uniforms: Record<string, IUniform>,
  parameters?: ShaderMaterialParameters,
): RawShaderMaterial => shader(name, uniforms, parameters, SOURCES);
