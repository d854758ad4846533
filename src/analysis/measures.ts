import type { MapData } from '../map/types.ts';
import { levelOf, tablesOf, type Camp } from './camps.ts';
import { apart, byDistance, type Place } from './place.ts';
import type { Measure } from './report.ts';
import type { Field } from './routes.ts';
import { mainMineOf, type GoldMine, type NamedPlace } from './sites.ts';

export interface Sites {
  starts: Place[];
  goldMines: GoldMine[];
  camps: Camp[];
  shops: Map<string, NamedPlace[]>;
}

interface Walk<T> {
  value: number;
  to: T;
}

interface Expansion extends Walk<GoldMine> {
  guards: number;
}

/** A melee game removes the creeps this near to a start that is in use. */
const CLEARED_REACH = 1500;
const TREE_REACH = 1500;
/** Guards are counted creep by creep, because the game may split mirrored groups into unlike camps. */
const GUARD_REACH = 850;
/** Of many places, only the nearest in a straight line are tried on foot. */
const MAX_TRIED = 60;
/** An estimate is at most this much too long. */
const ESTIMATE_SLACK = 1.03;
/** A player has the choice of expansions that are at most this much farther than the nearest. */
const CHOICE_SLACK = 1.15;
const MAX_CHOICES = 4;
/** A start's claim on a camp falls to a third with each such stretch that it is farther than the nearest start. */
const CLAIM_FALLOFF = 1500;
const NO_WALK = { value: null };

function treesNear({ doodads, types }: MapData, place: Place): number {
  const isTree = doodads.ids.map((id) => types.doodads[id]?.isTree);
  let count = 0;
  for (let i = 0; i < doodads.type.length; i++) {
    if (!isTree[doodads.type[i]] || doodads.life[i] <= 0) continue;
    const east = doodads.position[i * 3] - place.x;
    const north = doodads.position[i * 3 + 1] - place.y;
    if (east ** 2 + north ** 2 <= TREE_REACH ** 2) count++;
  }
  return count;
}

/** The walks to the places that are nearest on foot, shortest first. The estimate only narrows the choice. */
function nearest<T extends Place>(field: Field, from: Place, places: T[], slack = ESTIMATE_SLACK): Walk<T>[] {
  const tried = byDistance(from, places)
    .slice(0, MAX_TRIED)
    .map((to) => ({ to, estimate: field.estimate(to) }));
  const best = Math.min(...tried.map(({ estimate }) => estimate));
  return tried
    .filter(({ estimate }) => estimate < Infinity && estimate <= best * slack)
    .map(({ to }) => ({ to, value: field.route(to)!.length }))
    .sort((a, b) => a.value - b.value);
}

/** Measures what each start has. It keeps no field, because on the largest maps each takes tens of megabytes. */
export class Survey {
  readonly #map: MapData;
  readonly #sites: Sites;
  readonly #mains: (GoldMine | undefined)[];
  readonly #expansions: GoldMine[];
  /** Those that a full game keeps. */
  readonly #camps: Camp[];
  readonly #creeps: (Place & { level: number })[];
  readonly #found: { main?: Walk<Place>; choices: Expansion[]; toCamps: number[]; walks: Measure[] }[] = [];

  constructor(map: MapData, sites: Sites) {
    const { starts, goldMines, camps } = sites;
    this.#map = map;
    this.#sites = sites;
    this.#mains = starts.map((start) => mainMineOf(start, goldMines));
    this.#expansions = goldMines.filter((mine) => !this.#mains.includes(mine));
    const tables = tablesOf(map);
    this.#creeps = camps
      .flatMap(({ members }) => members.map((member) => map.units[member]))
      .map((unit) => ({ x: unit.x, y: unit.y, level: levelOf(map, unit, tables) }));
    this.#camps = camps.filter((camp) => starts.every((start) => apart(start, camp) > CLEARED_REACH));
  }

  /** To be called for each start in turn. */
  add(field: Field): void {
    const index = this.#found.length;
    const [start, main] = [this.#sites.starts[index], this.#mains[index]];
    const walk = (places: Place[]): Walk<Place> | typeof NO_WALK => nearest(field, start, places)[0] ?? NO_WALK;
    const guardsOf = (mine: Place): number =>
      this.#creeps.reduce((sum, creep) => sum + (apart(creep, mine) <= GUARD_REACH ? creep.level : 0), 0);
    this.#found.push({
      main: nearest(field, start, main ? [main] : [])[0],
      choices: nearest(field, start, this.#expansions, CHOICE_SLACK)
        .slice(0, MAX_CHOICES)
        .map((choice) => ({ ...choice, guards: guardsOf(choice.to) })),
      toCamps: this.#camps.map((camp) => field.estimate(camp)),
      walks: [
        { label: 'Nearest camp', kind: 'walk', topic: 'campWalk', ...walk(this.#camps) },
        ...[...this.#sites.shops].map(([label, places]): Measure => ({
          label,
          kind: 'walk',
          topic: 'shopWalk',
          ...walk(places),
        })),
      ],
    });
  }

  /** Of expansions that are about as near, the kind that most of these starts can have, so that like meets like. */
  #expansionOf(start: number, peers: number[]): Expansion | undefined {
    const ranked = this.#found[start].choices.map((choice) => {
      const isLike = ({ to, guards }: Expansion): boolean => to.gold === choice.to.gold && guards === choice.guards;
      const likes = peers.flatMap((peer) => this.#found[peer].choices.find(isLike) ?? []);
      return { choice, sharers: likes.length, walks: likes.reduce((sum, { value }) => sum + value, 0) };
    });
    ranked.sort(
      (a, b) =>
        b.sharers - a.sharers ||
        a.walks - b.walks ||
        b.choice.to.gold - a.choice.to.gold ||
        a.choice.guards - b.choice.guards,
    );
    return ranked[0]?.choice;
  }

  /** The camps' levels, each shared among the starts by how near they are: a step more or less changes little. */
  #creepShares(): number[] {
    const shares = this.#found.map(() => 0);
    this.#camps.forEach(({ level }, camp) => {
      const walks = this.#found.map(({ toCamps }) => toCamps[camp]);
      const least = Math.min(...walks);
      if (least === Infinity) return;
      const claims = walks.map((walk) => 3 ** ((least - walk) / CLAIM_FALLOFF));
      const total = claims.reduce((sum, claim) => sum + claim);
      claims.forEach((claim, start) => (shares[start] += (level * claim) / total));
    });
    return shares.map(Math.round);
  }

  /** A row for each measure, with a cell for each start. `counterparts` holds indices of starts. */
  rows(counterparts: number[][], tiles: number[]): Measure[][] {
    const shares = this.#creepShares();
    const columns = this.#found.map(({ main, walks }, start): Measure[] => {
      const expansion = this.#expansionOf(start, counterparts.find((one) => one.includes(start)) ?? [...tiles.keys()]);
      const trees = treesNear(this.#map, this.#sites.starts[start]);
      return [
        { label: 'Main mine', kind: 'walk', topic: 'mainWalk', ...(main ?? NO_WALK) },
        { label: 'Gold in it', kind: 'exact', topic: 'mainGold', value: this.#mains[start]?.gold ?? null },
        { label: 'Nearest expansion', kind: 'walk', topic: 'expansionWalk', ...(expansion ?? NO_WALK) },
        { label: 'Gold in the expansion', kind: 'exact', topic: 'expansionGold', value: expansion?.to.gold ?? null },
        { label: 'Level of its guards', kind: 'exact', topic: 'guards', value: expansion?.guards ?? null },
        ...walks,
        { label: 'Share of creep levels', kind: 'amount', topic: 'creeps', value: shares[start] },
        { label: `Trees within ${TREE_REACH}`, kind: 'amount', topic: 'trees', value: trees },
        { label: 'Tiles nearest to it', kind: 'amount', value: tiles[start] },
      ];
    });
    return (columns[0] ?? []).map((_, row) => columns.map((column) => column[row]));
  }
}
