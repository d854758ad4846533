import type { Kit, Point, Shape } from '../modelling/kit.ts';
import {
  ACCENT,
  ACCENT_DARK,
  ACCENT_GLOW,
  ACCENT_LIGHT,
  DARK_STONE,
  DARK_WOOD,
  glow,
  HIDE,
  IRON,
  PLASTER,
  SHADE,
  STONE,
  STRAW,
  WOOD,
  type Paint,
} from '../modelling/paint.ts';

const WINDOW = glow(0xf4d488);

/** A gabled block whose ridge runs along Y, with its door toward +X. */
export function cottage(k: Kit, base: Point, [depth, width, height]: Point, wall: Paint, roof: Paint): void {
  k.at(base, {}, () => {
    k.box(wall, [0, 0, -15], [depth, width, height + 15]);
    k.box(wall, [0, 0, height], [depth, width, depth * 0.46], [0, 1]);
    k.both((side) => {
      const [eave, ridge, half] = [side * depth * 0.6, height + depth * 0.5, width / 2 + 9];
      const low = height - depth * 0.05;
      k.sheet(roof, [eave, -half, low], [0, -half, ridge], [0, half, ridge], [eave, half, low]);
    });
    k.near(() => {
      k.rod(DARK_WOOD, [0, -width / 2 - 12, height + depth * 0.5], [0, width / 2 + 12, height + depth * 0.5], 5, 5, 4);
      k.box(DARK_STONE, [0, 0, -15], [depth + 5, width + 5, 29]);
      k.box(DARK_WOOD, [depth / 2, 0, 0], [9, Math.min(34, width * 0.25), height * 0.7]);
      k.both((side) => {
        k.box(WINDOW, [0, side * width * 0.3, height * 0.42], [depth + 3, width * 0.12, height * 0.26]);
        k.both((end) => k.box(DARK_WOOD, [(end * depth) / 2, (side * width) / 2, 0], [8, 8, height]));
      });
    });
  });
}

/** A round tower with a pointed roof or, without one, battlements. */
export function turret(k: Kit, base: Point, radius: number, height: number, wall: Paint, roof?: Paint): void {
  k.at(base, {}, () => {
    k.lathe(
      wall,
      [0, 0, -15],
      [radius * 1.12, 0, radius * 0.92, height * 0.8, radius * 1.14, height * 0.88, radius * 1.14, height + 15],
      8,
    );
    if (roof) k.cone(roof, [0, 0, height], radius * 1.36, radius * 2.1);
    else k.around(6, radius, () => k.box(wall, [0, 0, height], [radius * 0.3, radius * 0.56, radius * 0.36]));
    k.near(() => k.box(SHADE, [radius * 0.78, 0, height * 0.5], [radius * 0.34, radius * 0.24, radius * 0.6]));
  });
}

export function column(k: Kit, base: Point, height: number, paint: Paint, broken = false): void {
  k.at(base, {}, () => {
    k.box(paint, [0, 0, -10], [66, 66, 32]);
    k.lathe(paint, [0, 0, 22], [25, 0, 21, height - 22], 8, { rough: broken ? 0.16 : 0 });
    if (!broken) k.box(paint, [0, 0, height], [44, 44, 20], [1.4, 1.4]);
  });
}

export function fountain(k: Kit, stone: Paint, liquid: Paint): void {
  k.lathe(stone, [0, 0, -10], [124, 0, 118, 44, 100, 44, 98, 26], 12);
  k.cylinder(liquid, [0, 0, 16], 101, 8, 12);
  k.lathe(stone, [0, 0, 20], [26, 0, 16, 54, 56, 78], 8);
  k.lathe(liquid, [0, 0, 98], [48, 0, 12, 8, 16, 46, 0, 66], 8);
}

/** Spans Y from −500 to 500 with its ends at z = 0; the piers reach down into whatever it crosses. */
function bridge(k: Kit, deck: Paint, rail: Paint, hasRails: boolean, isFallen = false): void {
  const steps = 8;
  const heightAt = (step: number): number => 6 + 46 * Math.sin((Math.PI * step) / steps);
  for (let step = 0; step < steps; step++) {
    if (isFallen && step > 0 && step < steps - 1) continue;
    const [from, to] = [heightAt(step), heightAt(step + 1)];
    k.at([0, ((step + 0.5) / steps - 0.5) * 1000, (from + to) / 2], { roll: Math.atan2(to - from, 125) }, () => {
      k.box(deck, [0, 0, -34], [390, 128, 34]);
      k.near(() => [-42, 0, 42].forEach((y) => k.box(rail, [0, y, 0], [380, 3, 1])));
      if (hasRails) k.both((side) => k.box(rail, [side * 186, 0, 0], [20, 128, 34]));
    });
  }
  for (const step of [0, 2.7, 5.3, 8]) {
    k.both((side) =>
      k.box(
        rail,
        [side * 186, (step / steps - 0.5) * 980, -320],
        [44, 52, isFallen && step % steps ? 230 : heightAt(step) + (hasRails ? 382 : 310)],
      ),
    );
  }
}

function gatePost(k: Kit, side: number): void {
  k.box(ACCENT, [0, side * 272, -20], [104, 96, 280], [0.86, 0.86]);
  k.box(ACCENT_DARK, [0, side * 272, 260], [112, 104, 54], [0, 0]);
}

/** Walls, fences, gates and arches run along Y. */
export const STRUCTURES: Record<string, Shape> = {
  fence(k) {
    for (const y of [-120, -40, 40, 120]) k.box(DARK_WOOD, [0, y, -10], [11, 11, 76]);
    for (const z of [20, 46]) k.box(WOOD, [0, 0, z], [5, 256, 10]);
  },
  bars(k) {
    for (const z of [10, 130]) k.box(IRON, [0, 0, z], [8, 256, 8]);
    for (let y = -120; y <= 120; y += k.isNear ? 24 : 60) k.rod(IRON, [0, y, -5], [0, y, 168], 4, 2, 4);
  },
  lowWall(k) {
    k.box(ACCENT, [0, 0, -15], [34, 256, 66]);
    k.box(ACCENT_LIGHT, [0, 0, 51], [44, 256, 10]);
  },
  wall(k) {
    k.box(ACCENT, [0, 0, -20], [76, 256, 160], [0.8, 1]);
    for (const y of [-96, -32, 32, 96]) k.box(ACCENT_LIGHT, [0, y, 140], [62, 38, 26]);
  },
  ruinedWall: (k) =>
    [-48, -16, 16, 48].forEach((y) => k.box(ACCENT, [k.random(-3, 3), y, -10], [38, 33, k.random(40, 130)])),
  post(k, option) {
    k.box(ACCENT, [0, 0, -10], [46, 46, 92]);
    k.box(ACCENT_LIGHT, [0, 0, 82], [58, 58, 18], [0.5, 0.5]);
    if (option === 'lit') k.ball(WINDOW, [0, 0, 112], 13);
  },
  forceWall: (k) => k.box(ACCENT_GLOW, [0, 0, 0], [8, 256, 120]),
  openGate: (k) => k.both((side) => gatePost(k, side)),
  gate(k, option) {
    k.both((side) => {
      gatePost(k, side);
      k.box(option === 'iron' ? IRON : WOOD, [0, side * 114, -10], [24, 222, 215]);
      for (const z of [36, 150]) k.box(option === 'iron' ? STONE : IRON, [0, side * 114, z], [31, 214, 15]);
    });
  },
  arch(k) {
    k.both((side) => {
      k.box(ACCENT, [0, side * 196, -15], [78, 78, 235]);
      k.at([0, side * 118, 226], { roll: -side * 0.44 }, () => k.box(ACCENT, [0, 0, 0], [66, 236, 50]));
    });
    k.box(ACCENT_LIGHT, [0, 0, 262], [80, 44, 74], [1, 1.4]);
  },
  stoneBridge: (k) => bridge(k, ACCENT_LIGHT, ACCENT, true),
  woodBridge: (k) => bridge(k, 0xa87c4c, DARK_WOOD, true),
  rockBridge: (k) => bridge(k, ACCENT, ACCENT_DARK, false),
  fallenBridge: (k, kind) =>
    kind === 'wood'
      ? bridge(k, 0xa87c4c, DARK_WOOD, true, true)
      : bridge(k, ACCENT, ACCENT_DARK, kind === 'stone', true),
  pier(k) {
    k.box(0xa87c4c, [0, 0, 0], [300, 130, 12]);
    for (const x of [-130, 0, 130]) k.both((side) => k.rod(DARK_WOOD, [x, side * 62, -160], [x, side * 62, 44], 9));
  },
  steps: (k) => [0, 1, 2, 3].forEach((i) => k.box(ACCENT, [0, 0, i * 9 - 10], [250 - i * 46, 250, 9])),
  column: (k) => column(k, [0, 0, 0], 230, ACCENT_LIGHT),
  brokenColumn(k) {
    column(k, [-12, 0, 0], k.random(70, 150), ACCENT_LIGHT, true);
    k.near(() => k.rod(ACCENT, [44, -30, 14], [54, 34, 16], 20, 20, 8));
  },
  colonnade(k) {
    k.both((side) => column(k, [0, side * 280, 0], 230, ACCENT_LIGHT));
    k.box(ACCENT_LIGHT, [0, 0, 250], [58, 650, 32]);
  },
  obelisk(k) {
    k.box(ACCENT_DARK, [0, 0, -10], [84, 84, 32], [0.86, 0.86]);
    k.box(ACCENT, [0, 0, 22], [52, 52, 170], [0.66, 0.66]);
    k.box(ACCENT_LIGHT, [0, 0, 192], [35, 35, 34], [0, 0]);
    k.near(() => k.box(glow(0x8ce0f0), [0, 0, 84], [47, 8, 62], [0.86, 1]));
  },
  statue(k) {
    k.box(ACCENT, [0, 0, -10], [96, 96, 62], [0.84, 0.84]);
    k.lathe(ACCENT_LIGHT, [0, 0, 52], [30, 0, 20, 78, 31, 122, 9, 136], 7);
    k.ball(ACCENT_LIGHT, [2, 0, 202], 17);
    k.rod(ACCENT_LIGHT, [0, -26, 168], [20, -44, 196], 9, 7);
    k.rod(ACCENT_LIGHT, [20, -44, 186], [24, -46, 280], 6, 1, 4);
    k.ball(ACCENT, [14, 32, 138], [9, 18, 32]);
  },
  stoneFountain: (k) => fountain(k, ACCENT_LIGHT, 0x58b4dc),
  well(k) {
    k.lathe(STONE, [0, 0, -5], [46, 0, 46, 42, 34, 42, 34, 26], 8);
    k.cylinder(0x2c5c80, [0, 0, 22], 35, 4);
    k.both((side) => k.box(DARK_WOOD, [0, side * 40, 30], [8, 8, 66]));
    k.box(0x9c4c34, [0, 0, 92], [84, 104, 32], [0, 1]);
  },
  altar(k) {
    k.box(ACCENT_DARK, [0, 0, -8], [110, 130, 22]);
    k.box(ACCENT, [0, 0, 14], [48, 80, 42], [1.25, 1.15]);
  },
  house(k) {
    cottage(k, [0, 0, 0], [150, 210, 96], PLASTER, ACCENT);
    k.box(STONE, [-30, 60, 110], [26, 26, 84]);
  },
  townhouse(k) {
    cottage(k, [-12, 0, 0], [170, 226, 168], PLASTER, ACCENT);
    k.at([50, -36, 0], { turn: Math.PI / 2 }, () => cottage(k, [0, 0, 0], [104, 130, 136], 0xd0c0a0, ACCENT));
    k.box(STONE, [-40, 70, 190], [26, 26, 86]);
  },
  ruin(k) {
    k.box(DARK_STONE, [0, 0, -12], [190, 220, 22]);
    k.around(4, 86, (side) => {
      for (let y = -72; y <= 72; y += 36)
        k.box(ACCENT, [0, y, 0], [20, 36, side === 0 && y === 0 ? 14 : k.random(30, 150)]);
    });
    k.near(() => k.rod(SHADE, [-80, -50, 110], [40, 30, 14], 7));
  },
  cathedral(k) {
    k.at([-30, 0, 0], { turn: Math.PI / 2 }, () => cottage(k, [0, 0, 0], [130, 200, 130], STONE, ACCENT));
    k.both((side) => turret(k, [80, side * 62, 0], 34, 220, STONE, ACCENT));
    k.box(DARK_WOOD, [70, 0, 0], [10, 44, 80]);
  },
  tower: (k) => turret(k, [0, 0, 0], 84, 330, STONE, ACCENT),
  windmill(k) {
    k.cylinder(PLASTER, [0, 0, -10], 76, 210, 8, 52);
    k.cone(0x9c4c34, [0, 0, 200], 66, 70);
    for (let blade = 0; blade < 4; blade++) {
      k.at([74, 0, 186], { roll: 0.5 + (blade * Math.PI) / 2 }, () => k.box(HIDE, [0, 12, 8], [4, 34, 138]));
    }
  },
  hut(k) {
    k.cylinder(ACCENT, [0, 0, -10], 76, 76, 9, 70);
    k.lathe(STRAW, [0, 0, 58], [102, 0, 46, 62, 0, 116], 9, { rough: 0.05 });
    k.box(SHADE, [68, 0, 0], [14, 34, 52]);
  },
  tent(k) {
    k.lathe(ACCENT, [0, 0, -8], [96, 0, 44, 84, 8, 156], 8);
    k.box(SHADE, [68, 0, 0], [36, 48, 66], [0, 0]);
    k.near(() => k.around(4, 0, () => k.rod(DARK_WOOD, [8, 0, 130], [-16, 0, 196], 3)));
  },
  igloo(k) {
    k.dome(0xdcecf8, [0, 0, -5], 76, 78);
    k.rod(0xc8dcec, [40, 0, 10], [96, 0, 10], 32, 30, 7);
  },
  portal(k) {
    k.box(DARK_STONE, [0, 0, -10], [170, 330, 28], [0.86, 0.94]);
    k.both((side) => k.box(STONE, [0, side * 118, 16], [60, 56, 226], [0.8, 0.8]));
    k.box(STONE, [0, 0, 236], [62, 290, 44], [1, 1.1]);
    k.ball(ACCENT_GLOW, [0, 0, 128], [9, 98, 118], 0, 10);
  },
};
