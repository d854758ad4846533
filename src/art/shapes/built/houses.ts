import type { Kit, Point, Shape } from '../../modelling/kit.ts';
import { ACCENT, BONE, DARK_STONE, DARK_WOOD, GOLD, HIDE, IRON, made, materialOf } from '../../modelling/paint.ts';
import { PLASTER, SHADE, STONE, STRAW, toned, WOOD, type Paint } from '../../modelling/paint.ts';
import {
  barrel,
  beam,
  BOARD,
  COURSED,
  debris,
  facing,
  GROUND,
  hoop,
  LAMPLIGHT,
  LOG,
  RED_CLOTH,
  ROPE,
} from './parts.ts';

const orMade = (material: Parameters<typeof made>[0], paint: Paint): Paint =>
  materialOf(paint) === 'skin' ? made(material, paint) : paint;

/** In a wall that faces +X. */
function litWindow(k: Kit, base: Point, width: number, height: number): void {
  k.at(base, {}, () => {
    k.box(DARK_WOOD, [0, 0, -3], [5, width + 7, height + 6]);
    k.box(LAMPLIGHT, GROUND, [6, width, height]);
    k.box(DARK_WOOD, GROUND, [8, 2.5, height]);
    k.box(DARK_WOOD, [0, 0, height / 2], [7.5, width, 2.5]);
  });
}

function doorway(k: Kit, base: Point, width: number, height: number, leaf = WOOD): void {
  k.at(base, {}, () => {
    for (const [paint, depth, rim] of [
      [DARK_STONE, 9, 6],
      [leaf, 12, 0],
    ]) {
      k.box(paint, GROUND, [depth, width + rim * 2, height * 0.75]);
      k.box(paint, [0, 0, height * 0.75], [depth, width + rim * 2, height * 0.25 + rim], [1, 0.45]);
    }
    if (leaf !== SHADE) for (const z of [0.25, 0.6]) k.box(IRON, [0, 0, height * z], [13.5, width * 0.9, 3]);
  });
}

/** Its ridge runs along Y. Close up it is laid in courses that flare toward the eaves. */
export function gableRoof(k: Kit, base: Point, [depth, width, rise]: Point, paint: Paint): void {
  const slope = [
    [0, 1],
    [0.3, 0.6],
    [0.64, 0.26],
    [1, 0],
  ].map(([x, z]) => [(x * depth) / 2, z * rise]);
  const thickness = Math.min(7, depth / 18);
  k.at(base, {}, () => {
    if (!k.isNear) return k.box(paint, GROUND, [depth, width, rise], [0, 1]);
    k.around(2, 0, () =>
      slope.slice(1).forEach(([x, z], i) => {
        const [run, fall] = [x - slope[i][0], slope[i][1] - z];
        const length = Math.hypot(run, fall) + 3;
        k.at([x - run / 2, 0, z + fall / 2], { tilt: Math.atan2(fall, run) - 0.07 }, () => {
          k.box(toned(paint, 1.08 - i * 0.08), GROUND, [length, width - i, thickness]);
          k.both((end) => k.box(DARK_WOOD, [0, (end * width) / 2, -3], [length, 6 + i / 2, thickness + 5]));
        });
      }),
    );
    beam(k, DARK_WOOD, [0, -width / 2 - 7, rise + 4], [0, width / 2 + 7, rise + 4], thickness);
  });
}

/** A gabled block whose ridge runs along Y, with its door toward +X. Plaster is framed in timber. */
export function cottage(k: Kit, base: Point, [depth, width, height]: Point, wall: Paint, roof: Paint): void {
  const walls = orMade('plaster', wall);
  const isFramed = materialOf(walls) === 'plaster';
  const storeys = height > 125 ? 2 : 1;
  const storey = height / storeys;
  k.at(base, {}, () => {
    k.box(walls, [0, 0, -15], [depth, width, height + 15]);
    gableRoof(k, [0, 0, height - depth * 0.06], [depth * 1.24, width + 20, depth * 0.58], orMade('shingle', roof));
    k.near(() => {
      k.box(walls, [0, 0, height], [depth * 0.92, width, depth * 0.45], [0, 1]);
      k.box(DARK_STONE, [0, 0, -15], [depth + 9, width + 9, 15 + Math.min(20, height * 0.2)]);
      doorway(k, [depth / 2, 0, 0], Math.min(34, width * 0.24), Math.min(66, storey * 0.68));
      k.around(4, 0, (side) => {
        const [out, half] = side & 1 ? [width / 2, depth / 2] : [depth / 2, width / 2];
        k.box(isFramed ? DARK_WOOD : toned(walls, 0.8), [out - 1, half - 1, 0], [10, 10, height - 4]);
        for (let floor = 0; floor < storeys; floor++) {
          const z = floor * storey;
          for (const y of side & 1 ? [0] : [-0.6, 0.6])
            litWindow(k, [out, y * half, z + storey * 0.38], Math.min(22, half * 0.26), storey * 0.28);
          if (!isFramed) continue;
          k.box(DARK_WOOD, [out, 0, z + storey - 9], [6, half * 2, 8]);
          k.both((end) =>
            beam(
              k,
              DARK_WOOD,
              [out, end * half * (side & 1 ? 0.95 : 0.33), z + 8],
              [out, end * half * 0.33, z + storey - 6],
              3.6,
            ),
          );
        }
        if (isFramed && side & 1) k.box(DARK_WOOD, [out, 0, height - 1], [5, 7, depth * 0.42]);
      });
    });
  });
}

/** A round tower with a pointed roof or, without one, battlements. */
export function turret(k: Kit, base: Point, radius: number, height: number, wall: Paint, roof?: Paint): void {
  const walls = orMade('masonry', wall);
  const neck = Math.max(height * 0.7, height - radius * 0.75);
  k.at(base, {}, () => {
    k.lathe(
      walls,
      GROUND,
      [radius * 1.1, -15, radius * 0.92, neck, radius * 1.14, (neck * 2 + height) / 3, radius * 1.14, height],
      8,
      { shade: 0.25 },
    );
    k.at([0, 0, height], { scale: radius }, () => {
      if (roof) {
        const profile = k.isNear ? [1.4, -0.1, 1.42, 0, 0.92, 0.5, 0.42, 1.25, 0, 2.1] : [1.3, 0, 0, 2];
        k.lathe(orMade('shingle', roof), GROUND, profile, 8, { shade: 0.3 });
        k.near(() => k.lathe(GOLD, [0, 0, 1.85], [0.06, 0, 0.13, 0.16, 0, 0.45], 5));
      } else {
        k.around(k.isNear ? 8 : 4, 0.98, () => k.box(walls, GROUND, [0.28, 0.5, 0.36]));
        k.near(() => k.cylinder(DARK_WOOD, GROUND, 0.86, 0.03));
      }
    });
    k.near(() => {
      k.cylinder(toned(walls, 0.7), [0, 0, -15], radius * 1.22, 15 + radius * 0.36, 8, radius * 1.1);
      k.around(4, radius * 0.9, () => {
        k.box(toned(walls, 0.6), [0, 0, neck * 0.62], [radius * 0.22, radius * 0.36, radius * 0.62], [1, 0.6]);
        k.box(LAMPLIGHT, [0, 0, neck * 0.62 + radius * 0.09], [radius * 0.25, radius * 0.17, radius * 0.42], [1, 0.6]);
      });
    });
  });
}

function chimney(k: Kit, [x, y, z]: Point, height: number): void {
  k.box(STONE, [x, y, z], [32, 32, height], [0.75, 0.75]);
  k.near(() => {
    k.box(DARK_STONE, [x, y, z + height], [32, 32, 9]);
    k.box(SHADE, [x, y, z + height], [18, 18, 10]);
  });
}

/** Courses of stone that step down to where the wall has fallen, along Y. */
export function brokenWall(k: Kit, length: number, thickness: number, height: number): void {
  const [peak, courses] = [k.random(-0.8, 0.8), k.isNear ? 5 : 2];
  const wear = Array.from({ length: 5 }, () => k.random(0.7, 1));
  for (let i = 0; i < courses; i++) {
    const span = length * (i ? (1 - (i / courses) ** 2 * 1.05) * wear[i] : 1);
    const rise = (height * (k.isNear ? 1 : 0.85) + 10) / courses;
    k.box(COURSED, [0, (peak * (length - span)) / 2, i * rise - 10], [thickness - i, span, rise]);
  }
}

export const HOUSES: Record<string, Shape> = {
  house(k, option) {
    cottage(k, GROUND, [150, 210, 96], PLASTER, option === 'thatched' ? STRAW : ACCENT);
    chimney(k, [-30, 60, 110], 88);
    k.near(() => barrel(k, [92, -78, 0], 0.7));
  },
  barn(k) {
    k.at(GROUND, { turn: Math.PI / 2 }, () => cottage(k, GROUND, [170, 200, 92], made('plank', 0x9c4830), STRAW));
    k.near(() => doorway(k, [104, 0, 0], 78, 92));
  },
  townhouse(k) {
    cottage(k, [-12, 0, 0], [170, 226, 168], PLASTER, ACCENT);
    k.at([58, -56, 0], { turn: Math.PI / 2 }, () => cottage(k, GROUND, [96, 120, 160], toned(PLASTER, 0.92), ACCENT));
    chimney(k, [-40, 70, 190], 96);
  },
  ruin(k) {
    k.box(DARK_STONE, [0, 0, -12], [190, 200, 18]);
    k.around(4, 86, (side) =>
      k.at([0, side ? 0 : 45, 0], {}, () => brokenWall(k, side ? 170 : 80, 24, [70, 110, 160, 90][side])),
    );
    k.near(() => [-50, -5, 45].forEach((y) => beam(k, toned(DARK_WOOD, 0.55), [-84, y, 96], [40 - y, y * 1.4, 8], 7)));
    debris(k, 5, 50);
  },
  cathedral(k) {
    k.at([-30, 0, 0], { turn: Math.PI / 2 }, () => cottage(k, GROUND, [130, 200, 130], STONE, ACCENT));
    k.both((side) => turret(k, [74, side * 66, 0], 32, 220, STONE, ACCENT));
    k.near(() => {
      doorway(k, [76, 0, 0], 44, 92);
      facing(k, [70, 0, 134], () => {
        k.cylinder(LAMPLIGHT, GROUND, 18, 4);
        hoop(k, DARK_STONE, [0, 0, 3], 20, 5);
      });
      for (const x of [-122, -30]) k.both((side) => k.box(STONE, [x, side * 72, -10], [20, 40, 112], [1, 0.2]));
    });
  },
  tower(k) {
    turret(k, GROUND, 84, 330, STONE, ACCENT);
    k.near(() => doorway(k, [96, 0, 0], 42, 76));
  },
  windmill(k) {
    turret(k, GROUND, 58, 170, PLASTER, 0x9c4c34);
    k.near(() => doorway(k, [66, 0, 0], 30, 56));
    k.near(() => k.rod(DARK_WOOD, [20, 0, 186], [98, 0, 186], 10));
    for (let sail = 0; sail < 4; sail++)
      k.at([88, 0, 186], { roll: 0.5 + (sail * Math.PI) / 2 }, () => {
        k.box(made('cloth', 0xe8dcc0), [0, 20, 34], [2, 36, 112]);
        k.near(() => {
          beam(k, DARK_WOOD, GROUND, [0, 0, 154], 5);
          for (let z = 34; z < 150; z += 28) k.box(WOOD, [1, 20, z], [4, 42, 3]);
        });
      });
  },
  hut(k) {
    k.cylinder(made('plank', ACCENT), [0, 0, -10], 76, 82, 9, 70);
    for (let tier = 0; tier < (k.isNear ? 3 : 1); tier++)
      k.lathe(toned(STRAW, 0.9 + tier * 0.08), [0, 0, 60 + tier * 34], [102 - tier * 29, 0, 0, 100 - tier * 21], 10, {
        rough: 0.04,
        jag: 0.07,
      });
    k.near(() => {
      doorway(k, [72, 0, 0], 32, 52, SHADE);
      k.around(6, 77, () => k.rod(LOG, [2, 0, -5], [-2, 0, 66], 6), 0.5);
      k.around(4, 0, () => k.rod(LOG, [-8, 0, 160], [15, 0, 204], 3.5, 2));
    });
  },
  tent(k) {
    k.lathe(made('cloth', ACCENT), [0, 0, -8], [96, 0, 66, 44, 36, 96, 8, 156], 8, { jag: 0.1, shade: 0.3 });
    k.near(() => {
      k.cylinder(RED_CLOTH, [0, 0, 86], 40, 18, 8, 31);
      k.sheet(SHADE, [93, -22, 0], [93, 22, 0], [50, 0, 76]);
      k.mirrored(() => k.sheet(HIDE, [52, 0, 78], [94, 20, 0], [92, 40, 14]));
      k.around(
        4,
        0,
        () => {
          k.rod(LOG, [8, 0, 130], [-16, 0, 196], 3.5, 2);
          k.rod(ROPE, [40, 0, 84], [112, 0, 6], 1.3, 1.3, 3);
          k.rod(BONE, [108, 0, -4], [116, 0, 18], 3, 2, 4);
        },
        0.5,
      );
    });
  },
  igloo(k) {
    const snow = made('masonry', 0xdcecf8);
    k.dome(snow, [0, 0, -5], 76, 78);
    k.rod(snow, [40, 0, 10], [96, 0, 10], 34, 32, 8);
    k.near(() => k.rod(0x30485c, [90, 0, 10], [97, 0, 10], 21, 21, 8));
  },
  well(k) {
    k.lathe(STONE, [0, 0, -5], [48, 0, 45, 42, 33, 42, 33, 20], 8);
    gableRoof(k, [0, 0, 92], [76, 100, 34], made('shingle', 0x9c4c34));
    k.near(() => {
      k.cylinder(0x2c5c80, [0, 0, 18], 35, 4);
      k.both((side) => k.box(DARK_WOOD, [0, side * 40, 30], [9, 9, 88]));
      k.rod(LOG, [0, -50, 76], [0, 50, 76], 5);
      k.rod(ROPE, [0, 0, 76], [0, 0, 54], 1.5);
      barrel(k, [0, 0, 38], 0.34);
    });
  },
  stall(k) {
    k.box(BOARD, GROUND, [60, 110, 36]);
    if (!k.isNear) return k.box(0xd08c78, [0, 0, 84], [92, 125, 24], [0, 1]);
    k.mirrored(() => [-28, 28].forEach((x) => beam(k, DARK_WOOD, [x, 54, 0], [x, 54, 90], 4)));
    for (let i = 0; i < 5; i++) {
      const [stripe, y] = [i % 2 ? made('cloth', PLASTER) : RED_CLOTH, i * 25 - 50];
      k.box(stripe, [0, y, 84], [92, 25, 24], [0, 1]);
      k.both((side) => k.box(stripe, [side * 45, y, 74], [2, 14, 10], [1, 1.8]));
      k.ball([0xd84828, 0x84b038, 0xe8b030][i % 3], [16, y * 0.8, 41], 9, 0, 5);
    }
  },
};
