import { describe, expect, test } from 'vitest';
import { poseOf, prepareModel, standPose, texturesOf } from '../../src/assets/prepare-model.ts';
import { EFFECT_BUDGET, shareBudget } from '../../src/render/effect-budget.ts';
import { fileTexture, modelOf, nodeOf, particlesOf, ribbonOf, trackOf } from '../support/models.ts';
import { bakedAt, near, prepare, prepareStill, rise, sequencesOf } from '../support/posing.ts';

describe('effects', () => {
  const emitting = (fields, more) => modelOf({ geosets: [], particleEmitters: [particlesOf(fields)], ...more });

  test('reach as far as their particles fly, unless the pose hides them', () => {
    const pivots = Float32Array.of(0, 0, 0, 0, 0, 40);
    expect(prepareStill(emitting({}, { pivots })).effectRadius).toBe(150);
    for (const hidden of [{ tracks: { KP2V: trackOf({ 0: 0, 5000: 1 }) } }, { rate: 0 }, { life: -1 }])
      expect(prepare(emitting(hidden))).toMatchObject({ effectRadius: 0, effects: [] });
    const dying = emitting({}, { sequences: sequencesOf('Death') });
    expect(prepareModel(dying, poseOf(dying, '', true), () => '').effectRadius).toBe(0);
  });

  test('are born evenly, also when only the leading half is drawn', () => {
    const [{ births, cycle }] = prepare(emitting({ rate: 10, life: 2 })).effects;
    const gapsOf = (times) => Array.from(times.toSorted()).map((time, i, all) => (all[i + 1] ?? cycle + all[0]) - time);
    expect(gapsOf(births)).toEqual(near(...Array(40).fill(0.05)));
    expect(Math.max(...gapsOf(births.subarray(0, 20)))).toBeLessThan(0.21);
  });

  test('squirt at each key of the rate', () => {
    const [{ births, cycle }] = prepare(
      emitting({ squirts: true, tracks: { KP2E: trackOf({ 0: 0, 250: 3, 500: 2 }) } }),
    ).effects;
    expect([Array.from(births.toSorted()), cycle]).toEqual([[0.25, 0.25, 0.25, 0.5, 0.5], 1]);
  });

  test('have a chance of birth that follows the rate and the visibility', () => {
    const prepared = prepare(
      emitting({ tracks: { KP2E: trackOf({ 0: 0, 1000: 40 }), KP2V: trackOf({ 0: 1, 600: 0 }) } }),
    );
    expect([0.25, 0.5, 0.8].map((time) => bakedAt(prepared, prepared.effects[0].channel, time, 6)[22])).toEqual(
      near(0.25, 0.5, 0),
    );
  });

  test('are bounded whatever the file asks for', () => {
    const huge = particlesOf({ rate: 1e30, life: 1e30, ends: 2, columns: 0 });
    const { effects, effectRadius } = prepare(modelOf({ particleEmitters: Array(1000).fill(huge) }));
    expect([effects.length, effects[0].quads, effects[0].columns, effectRadius]).toEqual([64, 500, 1, 4096]);
  });

  test('take a puff in place of a texture that is not at hand, and the team’s glow if they name it', () => {
    const model = modelOf({
      geosets: [],
      textures: [fileTexture('Textures\\Flame4.blp'), fileTexture('Own')],
      particleEmitters: [{ filter: 'blend' }, { texture: 1 }, { replaceableId: 2 }].map(particlesOf),
    });
    const prepared = prepareModel(model, standPose(model), ({ path }, filter) =>
      path === 'Own' ? path : filter === 'blend' ? 'stand-in' : undefined,
    );
    expect(prepared.effects).toMatchObject([{ texture: null, team: 'none' }, { texture: 'Own' }, { team: 'glow' }]);
    expect(prepared.effects[0].puff.colour[2]).toBeLessThan(0.5);
    expect(texturesOf(prepared)).toEqual(['Own']);
  });

  test('include a ribbon only if it moves', () => {
    const effectsWith = (tracks) =>
      prepare(modelOf({ nodes: [nodeOf(0, { tracks })], ribbonEmitters: [ribbonOf()] })).effects;
    expect([effectsWith({}), effectsWith(rise(1000))]).toMatchObject([[], [{ kind: 'ribbon', quads: 20 }]]);
  });

  describe('share one budget', () => {
    const SCREEN = 1_000_000;
    const fire = prepare(emitting({ rate: 50 }));
    const claimsOf = (count, pixels, model = () => fire) =>
      Array.from({ length: count }, (_, i) => ({ model: model(), pixels: pixels + i }));
    const total = (shares, cost) => shares.reduce((sum, { claim, density }) => sum + density * cost(claim), 0);

    test('which a few small fires do not feel, and specks do not get', () => {
      expect(shareBudget([...claimsOf(3, 50), ...claimsOf(1, 2)], SCREEN).map(({ density }) => density)).toEqual([
        1, 1, 1,
      ]);
    });

    test('of quads, the largest first', () => {
      const shares = shareBudget(claimsOf(500, 10), SCREEN * 100);
      expect(shares[0].claim.pixels).toBe(509);
      expect(total(shares, () => 100) / EFFECT_BUDGET.quads).toBeCloseTo(1, 1);
    });

    test('of covered pixels', () => {
      const covered = total(shareBudget(claimsOf(50, 1100), SCREEN), ({ pixels }) => 100 * ((20 * pixels) / 110) ** 2);
      expect(covered / SCREEN).toBeLessThanOrEqual(EFFECT_BUDGET.screens + 1e-6);
      expect(covered / SCREEN).toBeGreaterThan(EFFECT_BUDGET.screens - 0.5);
    });

    test('of draws', () => {
      expect(
        shareBudget(
          claimsOf(150, 10, () => structuredClone(fire)),
          SCREEN,
        ),
      ).toHaveLength(EFFECT_BUDGET.draws);
    });
  });
});
