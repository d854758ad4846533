import { hash } from '../../math/random.ts';
import { fraction, SMALL_TEXTURE_SIZE, TEXTURE_SIZE, type Field, type Fields } from './fields.ts';

/** Joints are far thinner than a small pixel, so a small paving has four samples to each. */
export const SMALL_PAVING_SIZE = SMALL_TEXTURE_SIZE * 2;

/** A texture divided into stones. */
export interface Paving {
  /** Pixels to the nearest joint. */
  inset: Field;
  /** A number from 0 to 1 that is the same all over one stone. */
  stone: Field;
}

/** Replaces x and y by the inset and the stone there. As arguments and results, each would be an allocation. */
type Locate = (place: Float64Array) => void;

const wrapped = (place: number): number => fraction(place / TEXTURE_SIZE) * TEXTURE_SIZE;

/** `wobble` bends the joints by up to that many pixels. */
function pave(fields: Fields, key: string, wobble: number, prepare: () => Locate): Paving {
  return fields.cached(key, () => {
    const side = fields.side === TEXTURE_SIZE ? TEXTURE_SIZE : SMALL_PAVING_SIZE;
    const [inset, stone] = [new Float32Array(side * side), new Float32Array(side * side)];
    const [locate, bendX, bendY] = [prepare(), fields.medium, fields.shifted(fields.medium, 190, 'bend')];
    const [step, halvings] = [TEXTURE_SIZE / side, Math.log2(side / fields.side)];
    const place = new Float64Array(2);
    for (let row = 0, i = 0; row < side; row++) {
      for (let column = 0; column < side; column++, i++) {
        const at = (row >> halvings) * fields.side + (column >> halvings);
        place[0] = wrapped((column + 0.5) * step + bendX[at] * wobble + TEXTURE_SIZE);
        place[1] = wrapped((row + 0.5) * step + bendY[at] * wobble + TEXTURE_SIZE);
        locate(place);
        inset[i] = place[0];
        stone[i] = place[1];
      }
    }
    return { inset, stone };
  });
}

/** Irregular stones, `across` by `down` to the texture. */
export function cobbles(fields: Fields, across: number, down = across): Paving {
  return pave(fields, `cobbles ${across} ${down}`, 70 / across, () => {
    // One ring of wrapped cells around the grid spares the inner loop a modulo.
    const stride = across + 2;
    const sites = new Float32Array(stride * (down + 2) * 3);
    for (let at = 0; at < sites.length / 3; at++) {
      const i = (at % stride) - 1;
      const j = Math.floor(at / stride) - 1;
      for (let salt = 0; salt < 3; salt++) {
        const chance = hash((i + across) % across, (j + down) % down, salt + across * 8);
        sites[at * 3 + salt] = salt === 2 ? chance : (salt ? j : i) + 0.1 + 0.8 * chance;
      }
    }
    const size = TEXTURE_SIZE / Math.max(across, down);
    return (place) => {
      const { 0: x, 1: y } = place;
      const u = (x * across) / TEXTURE_SIZE;
      const v = (y * down) / TEXTURE_SIZE;
      let nearest = 9.5;
      let second = 9.5;
      let site = 0;
      for (let row = 0, first = (v | 0) * stride + (u | 0); row < 3; row++, first += stride) {
        for (let at = first * 3; at < first * 3 + 9; at += 3) {
          const du = sites[at] - u;
          const dv = sites[at + 1] - v;
          const distance = du * du + dv * dv;
          if (distance < nearest) {
            second = nearest;
            nearest = distance;
            site = at;
          } else if (distance < second) second = distance;
        }
      }
      place[1] = sites[site + 2];
      place[0] = (Math.sqrt(second) - Math.sqrt(nearest)) * size * 0.6;
    };
  });
}

/** Courses of blocks. `stagger` shifts every other course by that share of a block. */
export function blocks(fields: Fields, across: number, down: number, stagger = 0.5): Paving {
  return pave(fields, `blocks ${across} ${down} ${stagger}`, 1.6, () => (place) => {
    const { 0: x, 1: y } = place;
    const v = (y * down) / TEXTURE_SIZE;
    const u = (x * across) / TEXTURE_SIZE + (Math.floor(v) & 1) * stagger;
    const side = ((0.5 - Math.abs(fraction(u) - 0.5)) * TEXTURE_SIZE) / across;
    place[0] = Math.min(side, ((0.5 - Math.abs(fraction(v) - 0.5)) * TEXTURE_SIZE) / down);
    place[1] = hash(Math.floor(u) % across, Math.floor(v), across);
  });
}

export function diamonds(fields: Fields, across: number): Paving {
  return pave(fields, `diamonds ${across}`, 1, () => (place) => {
    const { 0: x, 1: y } = place;
    const u = ((x + y) * across) / TEXTURE_SIZE;
    const v = ((x - y + TEXTURE_SIZE) * across) / TEXTURE_SIZE;
    place[0] =
      ((0.5 - Math.max(Math.abs(fraction(u) - 0.5), Math.abs(fraction(v) - 0.5))) * TEXTURE_SIZE * 0.7) / across;
    place[1] = 0.4 * hash(Math.floor(u) % across, Math.floor(v) % across) + 0.6 * ((Math.floor(u) + Math.floor(v)) & 1);
  });
}

/** Rings of setts around the centre of each of `across` squares. */
export function rosettes(fields: Fields, across: number): Paving {
  const [size, ringWidth] = [TEXTURE_SIZE / across, 16];
  return pave(fields, `rosettes ${across}`, 1.4, () => (place) => {
    const { 0: x, 1: y } = place;
    const dx = (x % size) - size / 2;
    const dy = (y % size) - size / 2;
    const radius = Math.sqrt(dx * dx + dy * dy);
    const ring = Math.floor(radius / ringWidth);
    const setts = ring === 0 ? 1 : ring * 4 + 4;
    const turn = (Math.atan2(dy, dx) / (2 * Math.PI) + 1) * setts;
    const radial = ring === 0 ? ringWidth - radius : ringWidth / 2 - Math.abs((radius % ringWidth) - ringWidth / 2);
    place[0] = Math.min(
      radial,
      ring === 0 ? 99 : ((0.5 - Math.abs(fraction(turn) - 0.5)) * 2 * Math.PI * radius) / setts,
    );
    place[1] = hash(Math.floor(turn) % setts, ring, Math.floor(x / size) + 9 * Math.floor(y / size));
  });
}
