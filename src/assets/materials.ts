import type { Track, Tracks } from '../formats/model/track.ts';
import { LAYER_FLAGS, SLOTS } from '../formats/model/types.ts';
import type { Filter, Geoset, MaterialLayer, ModelTexture } from '../formats/model/types.ts';
import type { Timeline } from './animation.ts';
import type { Channel } from './channels.ts';
import type { Moment } from './moment.ts';

const TEAM_COLOUR = 1;
const TEAM_GLOW = 2;
const MIN_ALPHA = 0.02;
const MAX_LAYERS = 8;
const MAX_FLIPBOOK_KEYS = 128;
const FRAMES_A_SECOND = 30;

/** Gives the key of a texture to draw with; undefined if the layer is better left out. */
export type TextureResolver = (texture: ModelTexture, filter: Filter) => string | undefined;

/** Textures that take turns, each from a share of the loop on. */
export interface Flipbook {
  seconds: number;
  pages: { from: number; texture: string }[];
}

export interface PartStyle {
  /** The key of a texture; null for plain white. */
  texture: string | null;
  flipbook: Flipbook | null;
  wrap: number;
  filter: Filter;
  /** The alpha below which a cutout is clear. */
  cutoff: number;
  isTwoSided: boolean;
  isUnshaded: boolean;
  isUnfogged: boolean;
  isSphereMapped: boolean;
  testsDepth: boolean;
  setsDepth: boolean;
  /** `under` shows the team colour where the texture is clear. */
  team: 'none' | 'colour' | 'under' | 'glow';
  /** The key of a texture whose alpha tells where the team colour tints an HD material. */
  teamMask: string | null;
  /** Later parts are drawn over earlier ones. */
  order: number;
}

/** One layer of one geoset. */
export interface Draw {
  geoset: Geoset;
  uvSet: number;
  style: PartStyle;
  /** Red, green, blue and alpha. */
  paint: Channel;
  /** Two rows of a matrix. The first ends in 1 where it jumps before the next frame. */
  uvs: Channel | null;
}

export const isSolid = ({ filter }: Pick<PartStyle, 'filter'>): boolean => filter === 'opaque' || filter === 'cutout';

export const teamOf = ({ replaceableId }: ModelTexture): PartStyle['team'] =>
  replaceableId === TEAM_COLOUR ? 'colour' : replaceableId === TEAM_GLOW ? 'glow' : 'none';

/** The key of a texture that is at hand. Nothing stands in for that of an additive layer, so it is asked for as one. */
export const keyAtHand = (texture: ModelTexture | undefined, resolve: TextureResolver): string | null =>
  (texture && resolve(texture, 'additive')) ?? null;

/** An alpha where its track has no key in the sequence. Beside a track, exporters leave junk in the stated value. */
export const unkeyedAlpha = (track: Track | undefined, stated: number): number => (track ? 1 : stated);

/** What shows of a geoset at a moment, or, unless `isStill`, at any time. */
export function drawsOf(index: number, moment: Moment, isStill: boolean, resolve: TextureResolver): Draw[] {
  const { timeline } = moment;
  const { geosets, geosetAnimations, materials, textures, uvAnimations } = timeline.model;
  const geoset = geosets[index];
  const material = materials[geoset.material];
  if (geoset.lod > 0 || !material) return [];
  const animation = geosetAnimations.findLast((entry) => entry.geoset === index);
  const { colour = [1, 1, 1], tracks = {} } = animation ?? {};
  const alpha = unkeyedAlpha(tracks.KGAO, animation?.alpha ?? 1);
  const most = (track: Track | undefined, otherwise: number): number =>
    isStill ? moment.numberOf(track, otherwise) : timeline.peakOf(track, otherwise);

  const draws: Draw[] = [];
  for (const layer of material.layers.slice(0, MAX_LAYERS)) {
    const texture = textures[moment.numberOf(layer.tracks.KMTF, layer.texture)];
    const layerAlpha = unkeyedAlpha(layer.tracks.KMTA, layer.alpha);
    if (!texture || !(most(tracks.KGAO, alpha) * most(layer.tracks.KMTA, layerAlpha) >= MIN_ALPHA)) continue;
    const below = draws.at(-1)?.style;
    const fades = !isStill && timeline.clocksOf(layer.tracks.KMTA) !== 0;
    const coversTeam =
      below?.team === 'colour' && isSolid(below) && layer.filter === 'blend' && !texture.replaceableId && !fades;
    const filter = coversTeam ? 'opaque' : layer.filter;
    const team = teamOf(texture);
    const key = team === 'none' ? resolve(texture, filter) : null;
    if (key === undefined) continue;
    // Team colour under a blended skin is by far the commonest pair of layers, and one opaque draw does for both.
    if (coversTeam) draws.pop();
    const { flags, slots } = layer;
    const hasTeamSlot = textures[slots[SLOTS.team]]?.replaceableId === TEAM_COLOUR;
    draws.push({
      geoset,
      uvSet: layer.uvSet,
      style: {
        texture: key,
        flipbook: isStill || key === null ? null : flipbookOf(layer, timeline, resolve),
        wrap: texture.wrap & 3,
        filter,
        // The game cuts at 0.75. Where nothing lies below, less keeps leaves from melting away in the smaller mipmaps.
        cutoff: draws.length > 0 ? 0.75 : 0.5,
        isTwoSided: (flags & LAYER_FLAGS.TwoSided) !== 0,
        isUnshaded: (flags & (LAYER_FLAGS.Unshaded | LAYER_FLAGS.Unlit)) !== 0,
        isUnfogged: (flags & LAYER_FLAGS.Unfogged) !== 0,
        isSphereMapped: (flags & LAYER_FLAGS.SphereEnvMap) !== 0,
        testsDepth: !(flags & LAYER_FLAGS.NoDepthTest),
        setsDepth: coversTeam ? below.setsDepth : isSolid(layer) && !(flags & LAYER_FLAGS.NoDepthSet),
        team: coversTeam ? 'under' : team,
        teamMask: hasTeamSlot ? keyAtHand(textures[slots[SLOTS.orm]], resolve) : null,
        order: Math.sign(material.priority) * 10 + draws.length,
      },
      paint: {
        clocks: timeline.clocksOf(tracks.KGAC, tracks.KGAO, layer.tracks.KMTA),
        texels: 1,
        framesASecond: FRAMES_A_SECOND,
        write(now, out, at) {
          out.set(now.colourOf(tracks.KGAC, colour), at);
          out[at + 3] = now.numberOf(tracks.KGAO, alpha) * now.numberOf(layer.tracks.KMTA, layerAlpha);
        },
      },
      uvs: uvChannel(uvAnimations[layer.uvAnimation], timeline),
    });
  }
  return draws;
}

function flipbookOf(
  { tracks: { KMTF } }: MaterialLayer,
  timeline: Timeline,
  resolve: TextureResolver,
): Flipbook | null {
  const curve = timeline.curveOf(KMTF);
  if (!curve?.changes()) return null;
  const pages = curve.keys.slice(0, MAX_FLIPBOOK_KEYS).flatMap((key) => {
    const texture = keyAtHand(timeline.model.textures[key[1]], resolve);
    return texture === null ? [] : { from: curve.shareOf(key), texture };
  });
  return pages.length > 1 ? { seconds: timeline.periods[curve.clock], pages } : null;
}

function uvChannel(tracks: Tracks | undefined, timeline: Timeline): Channel | null {
  if (!tracks) return null;
  const { KTAT, KTAR, KTAS } = tracks;
  /** It shifts, then turns and scales about the texture's middle. */
  const rowsAt = (moment: Moment): number[] => {
    const [u, v] = moment.valueOf(KTAT, [0, 0]).map((shift) => shift - 0.5);
    const [, , z, w] = moment.valueOf(KTAR, [0, 0, 0, 1]);
    const [across, down] = moment.valueOf(KTAS, [1, 1]);
    const [cos, sin] = [1 - 2 * z * z, 2 * z * w];
    const row = (a: number, b: number): number[] => [a, b, a * u + b * v + 0.5, 0];
    return [...row(across * cos, -across * sin), ...row(down * sin, down * cos)];
  };
  return {
    clocks: timeline.clocksOf(KTAT, KTAR, KTAS),
    texels: 2,
    framesASecond: FRAMES_A_SECOND,
    write: (moment, out, at) => out.set(rowsAt(moment), at),
    finish(frames, halfwayAfter) {
      for (let at = 0; at + 8 < frames.length; at += 8) {
        let [step, stray] = [0, 0];
        for (const [k, value] of rowsAt(halfwayAfter(at / 8)).entries()) {
          step += Math.abs(frames[at + 8 + k] - frames[at + k]);
          stray += Math.abs((frames[at + 8 + k] + frames[at + k]) / 2 - value);
        }
        frames[at + 3] = Number(stray > step / 3);
      }
    },
  };
}
