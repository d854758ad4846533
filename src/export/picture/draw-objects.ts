import { LOOK } from '../../art/look.ts';
import type { ShapeMesh } from '../../art/modelling/mesh.ts';
import { INSTANCE_FLOATS, radiusOf, Z_AXIS } from '../../scene-data/instances.ts';
import { facetNormal } from '../facet.ts';
import { PosedShape } from '../posed-shape.ts';
import type { ExportScene } from '../export-scene.ts';
import type { DrawBand } from './draw-terrain.ts';
import { Bins, type Frame } from './frame.ts';
import { OBJECT, type Samples } from './samples.ts';

const { OBJECT_OPENNESS, BOUNCE } = LOOK;

/** An object whose radius is more pixels than this has its near form. */
const NEAR_PIXELS = 8;
/** How many times over the objects may cover the picture. Past that, the largest are left out. */
const MAX_COVER = 100;

/** Room for one triangle's normal, and for its corners' lit colours by channel. */
interface Scratch {
  facet: Float64Array;
  lit: Float64Array;
}

/** Lights and draws a posed shape, as shaders/object.vert.glsl does but with flat faces. */
function drawShape(
  samples: Samples,
  { positions, colours, lighting }: PosedShape,
  { indices }: ShapeMesh,
  { facet, lit }: Scratch,
): void {
  for (let first = 0; first < indices.length; first += 3) {
    if (!samples.take(positions, indices, first)) continue;
    facetNormal(facet, positions, indices[first], indices[first + 1], indices[first + 2]);
    const upright = 1 - facet[2];
    for (let corner = 0; corner < 3; corner++) {
      const at = indices[first + corner] * 4;
      const light = lighting.shine(facet[0], facet[1], facet[2], colours[at + 3], OBJECT_OPENNESS);
      const glows = colours[at + 3] < 0;
      lit[corner] = 255 * colours[at] * (glows ? 1 : light.r + BOUNCE[0] * upright);
      lit[corner + 3] = 255 * colours[at + 1] * (glows ? 1 : light.g + BOUNCE[1] * upright);
      lit[corner + 6] = 255 * colours[at + 2] * (glows ? 1 : light.b + BOUNCE[2] * upright);
    }
    for (let channel = 0; channel < 3; channel++)
      samples.colour(channel, lit[channel * 3], lit[channel * 3 + 1], lit[channel * 3 + 2]);
    samples.draw(OBJECT);
  }
}

export function objectDrawer(source: ExportScene, frame: Frame): DrawBand {
  const { models, instances } = source.objects;
  const { data, model } = instances;
  const radii = Float32Array.from(model, (index, instance) => {
    const at = instance * INSTANCE_FLOATS;
    const lean = Math.hypot(data[at + Z_AXIS], data[at + Z_AXIS + 1]) * models[index].height;
    return (radiusOf(data, instance, models[index]) + lean) / frame.pixelHeight;
  });

  const bins = new Bins<number>(frame);
  let cover = 0;
  for (const instance of source.shown.toSorted((a, b) => radii[a] - radii[b])) {
    const radius = radii[instance];
    cover += Math.min(1, (Math.PI * radius ** 2) / (frame.width * frame.height));
    if (cover > MAX_COVER) break;
    const row = (frame.top - data[instance * INSTANCE_FLOATS + 1]) / frame.pixelHeight;
    bins.add(instance, row - radius, row + radius);
  }

  const posed = new PosedShape(source);
  const scratch = { facet: new Float64Array(3), lit: new Float64Array(9) };
  return (samples, row) => {
    for (const instance of bins.at(row)) {
      const shape = radii[instance] > NEAR_PIXELS ? source.plainMeshOf(model[instance]) : models[model[instance]].far;
      posed.pose(shape, instance);
      drawShape(samples, posed, shape, scratch);
    }
  };
}
