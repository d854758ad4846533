import { createUnit, RANDOM_BUILDING, RANDOM_ITEM, RANDOM_UNIT, START_LOCATION, type Unit } from '../units.ts';
import { createCamera, type Camera } from '../w3c.ts';
import { DEFAULT_REGION_COLOUR, type Region } from '../w3r.ts';
import { idToNumber, numberToId, type Language } from './lexer.ts';
import { applyDetail, isNumber, RandomPicks, type Handle } from './handles.ts';
import { Tracer, type TraceHost, type Value } from './tracer.ts';

export interface Placements {
  /** With items and start locations. The script has no heights, so every z is 0. */
  units: Unit[];
  regions: Region[];
  cameras: Camera[];
}

/** The editor places everything before `main` calls InitBlizzard, which starts with the second name if inlined. */
const GAME_START = new Set(['InitBlizzard', 'ConfigureNeutralVictim']);
/** Read even if a rewritten `main` no longer reaches them directly. */
const EDITOR_FUNCTIONS = ['CreateRegions', 'CreateCameras', 'CreateAllItems', 'CreateAllUnits'];
const DESTRUCTABLE = /^(?:Blz)?CreateDestructableZ?(?:WithSkin)?$/;
const NEUTRALS = [
  'PLAYER_NEUTRAL_AGGRESSIVE',
  'bj_PLAYER_NEUTRAL_VICTIM',
  'bj_PLAYER_NEUTRAL_EXTRA',
  'PLAYER_NEUTRAL_PASSIVE',
];
const NEUTRAL_GETTERS = [
  'GetPlayerNeutralAggressive',
  'GetBJPlayerNeutralVictim',
  'GetBJPlayerNeutralExtra',
  'GetPlayerNeutralPassive',
];

/** What a map's script places when the game starts. `firstNeutral` is the slot to give neutral hostile. */
export function readPlacements(source: string, language: Language, firstNeutral: number): Placements {
  return new PlacementReader(source, language, firstNeutral).read();
}

/** The units and destructables that a script gives drops, each as a unit. It takes longer, so opening a map does without. */
export function readDroppers(source: string, language: Language): Unit[] {
  const destructables: Unit[] = [];
  const { units } = new PlacementReader(source, language, 0, destructables).read();
  return [...units, ...destructables].filter(({ drops }) => drops.length > 0);
}

class PlacementReader implements TraceHost {
  readonly natives =
    /^(?:Player|Rect|InitBlizzard|Create(?:Unit|Item|Trigger|CameraSetup)|Blz\w+|Set(?:Unit|Hero)\w+)$/;
  readonly #found: Placements = { units: [], regions: [], cameras: [] };
  readonly #tracer: Tracer;
  readonly #firstNeutral: number;
  /** Where the editor's variable names survive, they tell its regions and cameras from those that triggers make. */
  readonly #keepsNames: boolean;
  readonly #starts = new Map<number, Unit>();
  readonly #picks = new RandomPicks();
  /** A protected map that was edited again has one `main` around another, and only the last start counts. */
  #startsAhead: number;
  /** How many units, regions and cameras were placed at the latest start. */
  #atStart: number[] | undefined;
  /** Set while a unit's death function is read for the items that it drops. */
  #dropper: Unit | undefined;

  /** Undefined unless they are wanted. */
  readonly #destructables: Unit[] | undefined;

  constructor(source: string, language: Language, firstNeutral: number, destructables?: Unit[]) {
    this.#destructables = destructables;
    this.#tracer = new Tracer(source, language, this);
    this.#firstNeutral = firstNeutral;
    this.#startsAhead = source.match(/InitBlizzard(?<!function InitBlizzard|\wInitBlizzard)\s*\(/g)?.length ?? 0;
    this.#keepsNames = this.#startsAhead < 2 && /\bgg_(?:rct|cam|trg)_/.test(source);
  }

  read(): Placements {
    this.#tracer.readGlobals();
    for (const name of ['config', 'main', ...EDITOR_FUNCTIONS]) {
      this.#tracer.stopped = false;
      if (!this.#tracer.visited.has(name)) this.#tracer.trace(name);
      this.#atStart?.forEach((length, i) => (Object.values(this.#found)[i].length = length));
      this.#atStart = undefined;
    }
    for (const start of this.#starts.values()) this.#found.units.push(start);
    return this.#found;
  }

  constant(name: string): Value {
    if (NEUTRALS.includes(name)) return this.#firstNeutral + NEUTRALS.indexOf(name);
    if (name === 'bj_UNIT_FACING') return 270;
    return name === 'true' || /^[A-Z_]+$/.test(name) ? name : undefined;
  }

  assigned(name: string, value: Value, isGlobal: boolean): void {
    if (typeof value !== 'object') return;
    const handle = value as Handle;
    const editorName = /^gg_(?:rct|cam)_(.*)/.exec(name)?.[1].replaceAll('_', ' ').trim();
    if (!isGlobal || handle.listed || (this.#keepsNames && editorName === undefined)) return;
    const { regions, cameras } = this.#found;
    if (handle.region) {
      handle.region.number = regions.length;
      handle.region.name = editorName ?? `Region ${regions.length + 1}`;
      regions.push(handle.region);
    } else if (handle.camera) {
      handle.camera.name = editorName ?? `Camera ${cameras.length + 1}`;
      cameras.push(handle.camera);
    }
    handle.listed = true;
  }

  call(name: string, values: Value[], conditional: boolean): Value {
    const pick = this.#picks.call(name, values);
    const draw = this.#dropper && this.#picks.drawOf(name, values, conditional);
    if (draw) this.#dropper!.drops.push(draw);
    if (pick !== undefined || this.#dropper) return pick;
    if (GAME_START.has(name)) {
      this.#atStart = Object.values(this.#found).map((list) => list.length);
      this.#tracer.stopped = --this.#startsAhead <= 0;
    }
    if (NEUTRAL_GETTERS.includes(name)) return this.#firstNeutral + NEUTRAL_GETTERS.indexOf(name);

    const [a, b, c, d, e, f] = values;
    switch (name) {
      case 'Player':
      case 'ConvertPlayerColor':
      case 'ConvertUnitEvent':
      case 'I2R':
        return a;
      case 'ConvertedPlayer':
        return isNumber(a) ? a - 1 : undefined;
      case 'CreateUnit':
      case 'BlzCreateUnitWithSkin':
        return this.#place(conditional, RANDOM_UNIT, [a, b, c, d, e, f]);
      case 'CreateBlightedGoldmine':
        return this.#place(conditional, RANDOM_UNIT, [a, idToNumber('ugol'), b, c, d]);
      case 'CreateItem':
      case 'BlzCreateItemWithSkin':
        return this.#place(conditional, RANDOM_ITEM, [this.#firstNeutral + 3, a, b, c, 270, d]);
      case 'DefineStartLocation':
        if (isNumber(a) && isNumber(b) && isNumber(c)) this.#starts.set(a, createUnit(START_LOCATION, b, c, a));
        return undefined;
      case 'SetPlayerStartLocation':
        if (isNumber(a) && isNumber(b) && this.#starts.has(b)) this.#starts.get(b)!.owner = a;
        return undefined;
      case 'Rect':
        return regionOf(values);
      case 'CreateCameraSetup':
        return { camera: createCamera('') } satisfies Handle;
      case 'CreateTrigger':
        return {} satisfies Handle;
      case 'TriggerAddAction':
        return this.#readDrops(a, b);
      default:
        return this.#destructables && DESTRUCTABLE.test(name)
          ? this.#placeDestructable(values)
          : applyDetail(name, values);
    }
  }

  #place(conditional: boolean, placeholder: string, [owner, type, x, y, facing, skin]: Value[]): Handle | undefined {
    const pick = typeof type === 'object' ? (type as Handle).pick : undefined;
    if (!isNumber(owner) || !isNumber(x) || !isNumber(y)) return undefined;
    if (!pick && (conditional || !isNumber(type) || type < 0x20000000)) return undefined;
    const id = isNumber(type) ? numberToId(type) : pick?.isBuilding ? RANDOM_BUILDING : placeholder;
    const unit = createUnit(id, x, y, owner);
    unit.random = pick?.choice ?? null;
    unit.creationNumber = this.#found.units.length;
    if (isNumber(facing)) unit.angle = (facing * Math.PI) / 180;
    if (isNumber(skin)) unit.skin = numberToId(skin);
    this.#found.units.push(unit);
    return { unit };
  }

  #placeDestructable([type, x, y]: Value[]): Handle | undefined {
    if (!isNumber(type) || !isNumber(x) || !isNumber(y)) return undefined;
    const unit = createUnit(numberToId(type), x, y, 0);
    this.#destructables!.push(unit);
    return { unit };
  }

  #readDrops(trigger: Value, action: Value): undefined {
    const unit = typeof trigger === 'object' ? (trigger as Handle).dyingUnit : undefined;
    if (!unit || typeof action !== 'string') return;
    this.#dropper = unit;
    this.#tracer.trace(action);
    this.#dropper = undefined;
  }
}

function regionOf([left, bottom, right, top]: Value[]): Handle | undefined {
  if (!isNumber(left) || !isNumber(bottom) || !isNumber(right) || !isNumber(top)) return undefined;
  const extras = { number: -1, weather: '', sound: '', blocksCamera: false };
  return { region: { name: '', left, bottom, right, top, colour: [...DEFAULT_REGION_COLOUR], ...extras } };
}
