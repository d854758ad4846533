import type { Effect } from '../assets/effects.ts';

/** What the particles and ribbons of one view may cost together. `screens` is how often they may cover all its pixels. */
export const EFFECT_BUDGET = { objects: 160, draws: 96, quads: 10_000, screens: 3 };
/** Effects that reach fewer pixels than this are left out. */
export const MIN_EFFECT_PIXELS = 8;
/** Objects are thinned down to the first share of their particles before any is left out, and none below the second. */
const FAIR_DENSITY = 0.34;
const MIN_DENSITY = 0.08;
/** The share of the pixels that one object may take. */
const LARGEST_SHARE = 0.6;

/** A placed object in view that has effects. */
export interface EffectClaim {
  model: { effects: Effect[]; effectRadius: number };
  /** The size of `effectRadius` on screen. */
  pixels: number;
}

/** Gives the largest on screen first, each with the share of its particles that it may draw. */
export function shareBudget<Claim extends EffectClaim>(
  claims: Claim[],
  screenPixels: number,
): { claim: Claim; density: number }[] {
  const costs = claims
    .filter(({ pixels, model }) => pixels >= MIN_EFFECT_PIXELS && model.effects.length > 0)
    .toSorted((a, b) => b.pixels - a.pixels)
    .slice(0, EFFECT_BUDGET.objects)
    .map((claim) => {
      const { effects, effectRadius } = claim.model;
      const cost = { claim, quads: 0, covered: 0 };
      for (const { quads, area } of effects) {
        cost.quads += quads;
        cost.covered += Math.min(area * (claim.pixels / effectRadius) ** 2 || 0, quads * screenPixels);
      }
      return cost;
    });
  const left = { ...EFFECT_BUDGET, covered: EFFECT_BUDGET.screens * screenPixels };
  const affordable = (what: 'quads' | 'covered'): number =>
    left[what] / costs.reduce((sum, cost) => sum + cost[what], 1);
  const fair = Math.max(FAIR_DENSITY, Math.min(1, affordable('quads'), affordable('covered')));
  const largest = left.covered * LARGEST_SHARE;
  const drawn = new Set<Effect[]>();

  return costs.flatMap(({ claim, quads, covered }) => {
    const { effects } = claim.model;
    const draws = drawn.has(effects) ? 0 : effects.length;
    const density = Math.min(fair, Math.min(largest, left.covered) / (covered || 1));
    // A draw has as many quads for each of its objects as for the densest.
    if (density < MIN_DENSITY || quads * fair > left.quads || draws > left.draws) return [];
    drawn.add(effects);
    left.draws -= draws;
    left.quads -= quads * fair;
    left.covered -= covered * density;
    return { claim, density };
  });
}
