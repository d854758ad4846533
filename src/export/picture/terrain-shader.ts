import { LOOK } from '../../art/look.ts';
import { TEXTURE_SIZE } from '../../art/ground/fields.ts';
import { TILE } from '../../formats/w3e.ts';
import { clamp, lerp } from '../../math/scalar.ts';
import { COPING_WIDTH, MIN_TOP_RISE } from '../../terrain/copings.ts';
import { LAYERS_A_TILE } from '../../terrain/ground-layers.ts';
import { facetNormal, wallAxis } from '../facet.ts';
import type { ExportScene } from '../export-scene.ts';
import { GroundPainter } from './ground-paint.ts';
import { isMasonry, splitLayers, TEXELS_A_TILE, wallLayer } from './ground-table.ts';
import { Lighting } from './lighting.ts';
import { Overlays } from './overlays.ts';
import { eased, gained } from './ranges.ts';
import { cornice, tintRamp } from './stonework.ts';
import { Texel, Texture } from './texture.ts';

const { SKY_SHADOW, GROUND_TONE, WEAR_COLOUR, WEAR_GRAIN, WEAR_STRENGTH } = LOOK;
const { MAX_WEAR, COURSE, DRESSED, WALL_LIFT, WALL_TONE } = LOOK;
const { WALL_EXPOSURE, MASONRY_EDGE, ROCK_EDGE, LEDGE_RISE, ROCK_FACETS } = LOOK;

export interface Shading {
  /** The distance between shaded points, in tiles. */
  footprint: number;
  /** For a texture that another program lights: it has the shadows, but no shading by slope. */
  isUnlit: boolean;
}

/** Colours the ground and the cliffs, as shaders/terrain.frag.glsl does. Positions are in tiles. */
export class TerrainShader {
  readonly colour = new Texel();
  readonly #source: ExportScene;
  readonly #shading: Shading;
  readonly #lighting: Lighting;
  readonly #painter: GroundPainter;
  readonly #overlays: Overlays | undefined;
  readonly #shadows: Texture;
  readonly #doodadShade: number;
  readonly #unitShade: number;
  readonly #walls: { face: Texture; coping: Texture }[] = [];
  readonly #ground = new Texel();
  readonly #texel = new Texel();
  readonly #normal = new Float64Array(3);
  readonly #facet = new Float64Array(3);
  #tile = 0;
  #x = 0.5;
  #y = 0.5;
  /** How little of the objects' shadows falls here. */
  #open = 0.5;

  constructor(source: ExportScene, shading: Shading) {
    const { scene, shadows, layers } = source;
    this.#source = source;
    this.#shading = shading;
    this.#lighting = new Lighting(scene);
    this.#painter = new GroundPainter(scene.art, shading.footprint);
    this.#overlays = Overlays.areOn(layers) ? new Overlays(source, shading.footprint) : undefined;
    this.#shadows = new Texture(shadows.texels, shadows.width, shadows.height);
    this.#doodadShade = Number(layers.has('doodads'));
    this.#unitShade = Number(layers.has('units'));
  }

  /** Works out what the ground and the cliffs at a place share. */
  moveTo(x: number, y: number): void {
    const { width, height } = this.#source.terrain;
    const ground = this.#ground;
    const shade = this.#texel;
    const shadows = this.#shadows;
    this.#x = x;
    this.#y = y;
    this.#tile = (y | 0) * width + (x | 0);
    this.#painter.paint(ground, this.#tile, x, y);
    this.#lighting.moveTo(x, y);
    const tone = this.#lighting.baked.b - 0.5;
    ground.scale(1 + tone * GROUND_TONE[0], 1 + tone * GROUND_TONE[1], 1 + tone * GROUND_TONE[2]);
    shadows.clamped(shade, (x * shadows.width) / width - 0.5, (y * shadows.height) / height - 0.5);
    const trace = Math.max(shade.b * this.#doodadShade, shade.a * this.#unitShade);
    const earth = WEAR_GRAIN * ground.g;
    const wear = clamp(trace * gained(WEAR_STRENGTH, ground.a) - 0.5, 0, MAX_WEAR);
    ground.mix(WEAR_COLOUR[0] + earth, WEAR_COLOUR[1] + earth, WEAR_COLOUR[2] + earth, wear);
    this.#open = (1 - shade.r * this.#doodadShade) * (1 - shade.g * this.#unitShade);
  }

  shadeGround(): void {
    const { normals } = this.#source.scene.geometry.ground;
    const stride = this.#source.terrain.width + 1;
    const u = this.#x - (this.#x | 0);
    const v = this.#y - (this.#y | 0);
    const point = (this.#y | 0) * stride + (this.#x | 0);
    const side = point + (u > v ? 1 : stride);
    this.#blendNormals(normals, point, side, point + stride + 1, Math.abs(u - v), Math.min(u, v));
    this.colour.set(this.#ground.r, this.#ground.g, this.#ground.b);
    this.#light(0);
  }

  /** The cliff triangle that starts at index `first`, at a point in it near the place last moved to. */
  shadeCliff(first: number, tileX: number, tileY: number): void {
    const { terrain, scene } = this.#source;
    const { positions, indices, normals, walls, trims } = scene.geometry.cliffs;
    const a = indices[first];
    const b = indices[first + 1];
    const c = indices[first + 2];
    const x = terrain.offsetX + tileX * TILE;
    const y = terrain.offsetY + tileY * TILE;
    const ax = positions[a * 3];
    const ay = positions[a * 3 + 1];
    const ux = positions[b * 3] - ax;
    const uy = positions[b * 3 + 1] - ay;
    const vx = positions[c * 3] - ax;
    const vy = positions[c * 3 + 1] - ay;
    const area = ux * vy - vx * uy || 1;
    const wb = clamp(((x - ax) * vy - vx * (y - ay)) / area, 0, 1);
    const wc = clamp((ux * (y - ay) - (x - ax) * uy) / area, 0, 1);
    const wa = 1 - wb - wc;
    const wall = walls[a * 2] * wa + walls[b * 2] * wb + walls[c * 2] * wc;
    const up = walls[a * 2 + 1] * wa + walls[b * 2 + 1] * wb + walls[c * 2 + 1] * wc;
    const along = trims[a * 3] * wa + trims[b * 3] * wb + trims[c * 3] * wc;
    const inward = trims[a * 3 + 1] * wa + trims[b * 3 + 1] * wb + trims[c * 3 + 1] * wc;
    const ramp = trims[a * 3 + 2] * wa + trims[b * 3 + 2] * wb + trims[c * 3 + 2] * wc;
    const facet = this.#facet;
    facetNormal(facet, positions, a, b, c);
    this.#blendNormals(normals, a, b, c, wb, wc);

    const entry = scene.art.table[((tileY | 0) * terrain.width + (tileX | 0)) * LAYERS_A_TILE];
    const masonry = isMasonry(entry);
    const ground = this.#ground;
    const tone = this.#lighting.baked.b;
    const isTop = masonry && facet[2] > MIN_TOP_RISE;
    const isWall = masonry
      ? Number(isTop ? inward < COPING_WIDTH : wall >= MASONRY_EDGE)
      : eased(ROCK_EDGE, wall + (0.5 - ground.a) * ROCK_EDGE[2] + (LEDGE_RISE - facet[2]) * ROCK_EDGE[3]);
    this.colour.set(ground.r, ground.g, ground.b);
    // A ramp climbs by a half.
    if (ramp > 0) tintRamp(this.colour, ramp, up, (ground.a - 0.5) * 0.5 + tone, (this.#shading.footprint * TILE) / 2);
    if (isWall > 0) {
      const stone = this.#texel;
      const { face, coping } = this.#wall(wallLayer(entry));
      if (isTop) coping.repeated(stone, along / TEXTURE_SIZE, (COURSE * (1 + inward / COPING_WIDTH)) / TEXTURE_SIZE);
      else face.repeated(stone, (wallAxis(facet) ? y : x) / TEXTURE_SIZE, (up + WALL_LIFT) / TEXTURE_SIZE);
      const gain = gained(WALL_TONE, tone) * (isTop ? DRESSED : masonry ? cornice(up) : 1);
      this.colour.mix(stone.r * gain, stone.g * gain, stone.b * gain, isWall);
    }
    for (let axis = 0; axis < 3; axis++)
      this.#normal[axis] = lerp(
        this.#normal[axis],
        facet[axis],
        isTop ? 1 - ramp : masonry ? isWall : ROCK_FACETS * isWall,
      );
    this.#light(WALL_EXPOSURE * isWall);
  }

  #wall(textureLayer: number): { face: Texture; coping: Texture } {
    if (!this.#walls[textureLayer]) {
      const whole = new Texture(splitLayers(this.#source.scene.art)[textureLayer], TEXTURE_SIZE, TEXTURE_SIZE);
      // From above, a wall is foreshortened to about a half.
      const face = whole.reduced(this.#shading.footprint * TEXELS_A_TILE * 2);
      this.#walls[textureLayer] = { face, coping: whole.reduced(this.#shading.footprint * TEXELS_A_TILE) };
    }
    return this.#walls[textureLayer];
  }

  #blendNormals(normals: Float32Array, a: number, b: number, c: number, wb: number, wc: number): void {
    for (let axis = 0; axis < 3; axis++) {
      this.#normal[axis] =
        normals[a * 3 + axis] * (1 - wb - wc) + normals[b * 3 + axis] * wb + normals[c * 3 + axis] * wc;
    }
  }

  /** `exposure` lifts a wall out of the shade that is baked for the ground at its foot. */
  #light(exposure: number): void {
    const lighting = this.#lighting;
    const normal = this.#normal;
    const sunlight = lerp(lighting.baked.r, 1, exposure) * this.#open;
    const openness = lerp(lighting.baked.g, 1, exposure) * (1 - SKY_SHADOW * (1 - this.#open));
    const light = this.#shading.isUnlit
      ? lighting.shine(0, 0, 1, sunlight, openness)
      : lighting.shine(normal[0], normal[1], normal[2], sunlight, openness);
    this.colour.scale(light.r, light.g, light.b);
    lighting.dim(this.colour);
    this.#overlays?.add(this.colour, light.g, this.#x, this.#y);
  }
}
