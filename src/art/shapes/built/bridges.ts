import type { Kit, Shape } from '../../modelling/kit.ts';
import { DARK_WOOD, toned, WOOD } from '../../modelling/paint.ts';
import { beam, BOARD, CARVED, COURSED, FOOTING, GROUND, LOG, ROPE, ROUGH } from './parts.ts';

const STEPS = 8;
const heightAt = (step: number): number => 6 + 46 * Math.sin((Math.PI * step) / STEPS);

/** One of a deck's lengths, each about 128 long, with its surface at z = 0. */
function span(k: Kit, kind: string, step: number): void {
  if (kind === 'wood') {
    if (!k.isNear) return k.box(BOARD, [0, 0, -14], [390, 128, 14]);
    for (const y of [-47, -16, 16, 47])
      k.box(toned(BOARD, k.random(0.8, 1.05)), [k.random(-9, 9), y, -12], [390, 29, 12]);
    k.both((side) => {
      k.rod(LOG, [side * 160, -66, -26], [side * 160, 66, -26], 17);
      beam(k, WOOD, [side * 186, -64, 58], [side * 186, 64, 58], 8);
      k.both((end) => beam(k, DARK_WOOD, [side * 186, end * 62, 0], [side * 186, 0, 56], 5));
    });
  } else if (kind === 'stone') {
    k.box(toned(COURSED, 1.12), [0, 0, -40], [k.isNear ? 380 : 400, 128, 40]);
    k.near(() =>
      k.both((side) => {
        k.box(COURSED, [side * 186, 0, -48], [26 + (step % 2), 128, 82]);
        k.box(CARVED, [side * 186, 0, 34], [36, 127, 11], [0.75, 0.97]);
      }),
    );
  } else {
    k.box(ROUGH, [0, 0, -70], [300, 130, 70], [1.3, 1]);
    k.near(() => k.both((side) => k.ball(ROUGH, [side * 176, 0, -28], [40, 86, k.random(44, 62)], 0.16, 5)));
  }
}

/** Spans Y from −500 to 500 with its ends at z = 0; the piers reach down into whatever it crosses. */
function bridge(k: Kit, kind: string, isFallen = false): void {
  for (let step = 0; step < STEPS; step++) {
    if (isFallen && step > 0 && step < STEPS - 1) continue;
    const [from, to] = [heightAt(step), heightAt(step + 1)];
    k.at([0, ((step + 0.5) / STEPS - 0.5) * 1000, (from + to) / 2], { roll: Math.atan2(to - from, 125) }, () =>
      span(k, kind, step),
    );
  }
  for (const step of [0, 2.7, 5.3, STEPS]) {
    const isBroken = isFallen && step % STEPS > 0;
    const [y, top] = [(step / STEPS - 0.5) * 960, isBroken ? -90 : heightAt(step) + 66];
    if (kind === 'rock') {
      k.lathe(ROUGH, [0, y, 0], [120, -320, 80, -170, 130, Math.min(top, -40)], 6, { rough: 0.14 });
      continue;
    }
    k.both((side) => {
      if (kind === 'wood') return k.rod(LOG, [side * 196, y, -320], [side * 186, y, top + 14], 22, 17);
      k.box(COURSED, [side * 186, y, -320], [76, 76, top + 320], [0.68, 0.68]);
      k.near(() => k.box(CARVED, [side * 186, y, top], [64, 64, 26], [0.3, 0.3]));
    });
    if (isBroken || !k.isNear) continue;
    if (kind === 'wood') k.both((side) => beam(k, DARK_WOOD, [side * 190, y, -220], [-side * 180, y, -20], 11));
    // Piers that spread toward the deck leave arches between them.
    else if (step % STEPS > 0 && !isFallen) {
      k.box(FOOTING, [0, y, -320], [370, 70, 220]);
      k.box(COURSED, [0, y, -100], [370, 70, 106], [1, 3.6]);
    }
  }
}

export const BRIDGES: Record<string, Shape> = {
  stoneBridge: (k) => bridge(k, 'stone'),
  woodBridge: (k) => bridge(k, 'wood'),
  rockBridge: (k) => bridge(k, 'rock'),
  fallenBridge: (k, kind) => bridge(k, kind || 'stone', true),
  pier(k) {
    if (!k.isNear) k.box(BOARD, GROUND, [300, 130, 12]);
    else
      for (let x = -135; x < 150; x += 30)
        k.box(toned(BOARD, k.random(0.8, 1.05)), [x, k.random(-5, 5), 2], [28, 130, 10]);
    for (const x of [-130, 0, 130])
      k.both((side) => {
        k.rod(LOG, [x, side * 62, -160], [x, side * 62, 44], 10);
        k.near(() => k.cylinder(ROPE, [x, side * 62, 24], 12, 9, 6));
      });
  },
  steps: (k) =>
    [0, 1, 2, 3].forEach((i) => k.box(toned(COURSED, 0.9 + i * 0.07), [0, 0, i * 9 - 10], [250 - i * 46, 250, 9])),
};
