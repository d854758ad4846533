import type AnimatedObject from 'mdx-m3-viewer/dist/cjs/parsers/mdlx/animatedobject.js';
import * as modelModule from 'mdx-m3-viewer/dist/cjs/parsers/mdlx/model.js';
import { messageOf } from '../reader.ts';
import { FILTERS, isHdShader, type Model, type Tracks } from './types.ts';

type TextModel = modelModule.default;
/** Node and the bundlers disagree on how often a CommonJS default export is wrapped. */
const exported = modelModule.default as typeof modelModule.default & { default?: typeof modelModule.default };
const LibraryModel = exported.default ?? exported;

function tracksOf({ animations }: AnimatedObject): Tracks {
  const entries = animations.map(({ name, interpolationType, globalSequenceId, frames, values, inTans, outTans }) => [
    name,
    {
      interpolation: interpolationType,
      globalSequence: globalSequenceId,
      times: frames,
      values,
      inTangents: inTans,
      outTangents: outTans,
    },
  ]);
  return Object.fromEntries(entries) as Tracks;
}

function parse(text: string): TextModel {
  // The parser allocates whatever a count claims.
  for (const [, count] of text.matchAll(
    /(?:Vertices|Normals|Tangents|SkinWeights|Faces\s+\S+|Faces|Groups|EventTrack|Matrices)[\s:,"]+(\d{4,})/g,
  )) {
    if (Number(count) > text.length) throw new Error(`it claims ${count} entries, more than it has room for`);
  }
  const model = new LibraryModel();
  try {
    model.loadMdl(text);
  } catch (cause) {
    throw new Error(`it is not a readable MDL model (${messageOf(cause).slice(0, 80)})`, { cause });
  }
  return model;
}

/** Text models, through mdx-m3-viewer's parser. */
export function readMdl(text: string): Model {
  const model = parse(text);
  const emitters = [...model.particleEmitters, ...model.particleEmitters2, ...model.ribbonEmitters];
  return {
    version: model.version,
    sequences: model.sequences.map(({ name, interval: [start, end], rarity }) => ({ name, start, end, rarity })),
    globalSequences: model.globalSequences,
    textures: model.textures.map(({ replaceableId, path, wrapMode }) => ({ replaceableId, path, wrap: wrapMode })),
    materials: model.materials.map(({ priorityPlane, shader, layers }) => ({
      priority: priorityPlane,
      layers: layers.slice(0, isHdShader(shader) ? 1 : undefined).map((layer) => ({
        filter: FILTERS[layer.filterMode] ?? 'opaque',
        flags: layer.flags,
        texture: layer.textureId,
        uvSet: layer.coordId,
        alpha: layer.alpha,
        isHd: isHdShader(shader),
        tracks: tracksOf(layer),
      })),
    })),
    geosets: model.geosets.map((geoset) => ({
      positions: geoset.vertices,
      normals: geoset.normals,
      uvSets: geoset.uvSets,
      indices: geoset.faces,
      material: geoset.materialId,
      lod: geoset.lod,
      vertexGroups: geoset.vertexGroups,
      groupSizes: geoset.matrixGroups,
      groupNodes: geoset.matrixIndices,
      skin: geoset.skin,
    })),
    geosetAnimations: model.geosetAnimations.map((animation) => ({
      geoset: animation.geosetId,
      alpha: animation.alpha,
      colour: Array.from(animation.color),
      tracks: tracksOf(animation),
    })),
    nodes: [...model.bones, ...model.helpers, ...model.attachments, ...model.lights, ...emitters].map((node) => ({
      id: node.objectId,
      parent: node.parentId,
      flags: node.flags,
      tracks: tracksOf(node),
    })),
    pivots: Float32Array.from(model.pivotPoints.flatMap((pivot) => [...pivot])),
    hasEmitters: emitters.length > 0,
  };
}
