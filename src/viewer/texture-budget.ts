/** The most that models' textures take on the GPU, mipmaps included. */
export const TEXTURE_BUDGET = 96e6;

const [MIN_SIDE, MAX_SIDE] = [32, 1024];
/** A model shows a part of its texture on each side, so it needs this many texels for a pixel of its radius. */
const TEXELS_A_PIXEL = 3;

/** A texture as it is held. */
export interface Held {
  /** The size that was asked for. */
  side: number;
  /** Whether the file has no more than this. */
  isWhole: boolean;
  bytes: number;
}

export const sideFor = (pixels: number): number =>
  Math.max(MIN_SIDE, Math.min(MAX_SIDE, 2 ** Math.ceil(Math.log2(pixels * TEXELS_A_PIXEL))));

const serves = (held: Held | undefined, side: number): held is Held => !!held && (held.isWhole || held.side >= side);

/**
 * What to fetch and what to drop, so that the textures in view have the sizes `wanted` as far as the budget goes. The
 * largest sizes are given up first. `held` has the longest unused first.
 */
export function planTextures(
  wanted: ReadonlyMap<string, number>,
  held: ReadonlyMap<string, Held>,
  budget = TEXTURE_BUDGET,
): { fetch: [key: string, side: number][]; drop: string[] } {
  const rawBytes = (side: number): number => (side * side * 4 * 4) / 3;
  const planAt = (most: number, shrinks: boolean): { fetch: [string, number][]; bytes: number } => {
    const plan = { fetch: [] as [string, number][], bytes: 0 };
    for (const [key, wish] of wanted) {
      const [side, own] = [Math.min(wish, most), held.get(key)];
      const stays = serves(own, side) && !(shrinks && own.bytes > rawBytes(side));
      plan.bytes += stays ? own.bytes : rawBytes(side);
      if (!stays) plan.fetch.push([key, side]);
    }
    return plan;
  };
  let plan = planAt(MAX_SIDE, false);
  for (let most = MAX_SIDE; plan.bytes > budget && most >= MIN_SIDE; most /= 2) {
    plan = planAt(most, false);
    if (plan.bytes > budget) plan = planAt(most, true);
  }

  const unused = [...held].filter(([key]) => !wanted.has(key));
  let bytes = unused.reduce((sum, [, own]) => sum + own.bytes, plan.bytes);
  const drop: string[] = [];
  for (const [key, own] of unused) {
    if (bytes <= budget) break;
    drop.push(key);
    bytes -= own.bytes;
  }
  return { fetch: plan.fetch, drop };
}
