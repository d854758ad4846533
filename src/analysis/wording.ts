import type { Gap, Topic } from './report.ts';
import type { Symmetry } from './symmetry.ts';
import type { Teams } from './teams.ts';
import { secondsOf } from './travel.ts';

const listed = (parts: (string | number)[]): string =>
  parts.length > 1 ? `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}` : parts.join('');
const capital = (text: string): string => text[0].toUpperCase() + text.slice(1);
const whole = (value: number): string => Math.round(value).toLocaleString('en');
const withArticle = (name: string): string => `${/^[aeiou]/i.test(name) ? 'an' : 'a'} ${name}`;

/** What a walk leads to, or what there is more of. */
const THINGS: Record<Exclude<Topic, 'shopWalk'>, string> = {
  mainWalk: 'a main mine',
  mainGold: 'gold in the main mine',
  expansionWalk: 'an expansion',
  expansionGold: 'gold in the expansion',
  guards: 'levels of creeps at the expansion',
  campWalk: 'the nearest creep camp',
  creeps: 'levels of creeps nearby',
  trees: 'trees by the base',
};

/** Puts a melee map's findings into sentences. Starts are given by their indices. */
export class Wording {
  readonly #players: number[];
  readonly #teams: Teams | null;

  constructor(players: number[], teams: Teams | null) {
    this.#players = players;
    this.#teams = teams;
  }

  #teamOf(starts: number[]): number {
    const isAll = (team: number[]): boolean =>
      team.length === starts.length && team.every((one) => starts.includes(one));
    return starts.length > 1 ? (this.#teams?.members.findIndex(isAll) ?? -1) : -1;
  }

  #numbers(starts: number[]): string {
    return listed(starts.toSorted((a, b) => a - b).map((start) => this.#players[start] + 1));
  }

  #name(starts: number[]): string {
    const team = this.#teamOf(starts);
    return team >= 0 ? `team ${team + 1}` : `start${starts.length > 1 ? 's' : ''} ${this.#numbers(starts)}`;
  }

  #isPlural(starts: number[]): boolean {
    return starts.length > 1 && this.#teamOf(starts) < 0;
  }

  /** Such as "reaches a Tavern 6 s sooner than start 2 (17 s against 23 s)". */
  #advantage({ topic, label, gainers, losers, best, worst }: Gap): string {
    const [reach, have] = this.#isPlural(gainers) ? ['reach', 'have'] : ['reaches', 'has'];
    const thing = topic === 'shopWalk' ? withArticle(label) : THINGS[topic];
    const others = this.#name(losers);
    if (worst === null) return `${reach} ${thing}, which ${others} cannot`;
    if (topic.endsWith('Walk')) {
      // The main mine is so near that whole seconds would hide the gap.
      const digits = topic === 'mainWalk' ? 1 : 0;
      const [soon, late] = [best, worst].map((walk) => secondsOf(walk).toFixed(digits));
      const lead = (Number(late) - Number(soon)).toFixed(digits);
      return `${reach} ${thing} ${lead} s sooner than ${others} (${soon} s against ${late} s)`;
    }
    const lead = `${whole(Math.abs(Math.round(best) - Math.round(worst)))} ${best > worst ? 'more' : 'fewer'}`;
    return `${have} ${lead} ${thing} than ${others} (${whole(best)} against ${whole(worst)})`;
  }

  gap(gap: Gap): string {
    return `${capital(this.#name(gap.gainers))} ${this.#advantage(gap)}.`;
  }

  /** Who gains and how, from gaps that come weightiest first: the favoured side's best, and then the next of anyone. */
  uneven(gaps: Gap[], favoured: number[]): string {
    const first = gaps.find(({ gainers }) => gainers.some((start) => favoured.includes(start)));
    if (!first) return this.#tradeOff(gaps);
    const second = gaps.find((gap) => gap !== first);
    const isPlural = this.#isPlural(first.gainers);
    const gains = `${capital(this.#name(first.gainers))} ${isPlural ? 'gain: they' : 'gains: it'}`;
    const lead = `${gains} ${this.#advantage(first)}.`;
    if (!second) return lead;
    const isSame = String(second.gainers) === String(first.gainers);
    return `${lead} ${isSame ? `${isPlural ? 'They' : 'It'} also ${this.#advantage(second)}.` : this.gap(second)}`;
  }

  /** The weightiest gap, and the weightiest that its gainers pay for it with. */
  #tradeOff([first, ...others]: Gap[]): string {
    const price = others.find(({ losers }) => losers.some((start) => first.gainers.includes(start)));
    const sentences = [first, ...(price ? [price] : [])].map((gap) => this.gap(gap));
    return ['Uneven both ways, with no clear gainer.', ...sentences].join(' ');
  }

  /** `betweenKinds` is the widest gap between starts that are not counterparts. */
  even(betweenKinds: Gap | undefined): string {
    if (this.#teams) return 'Even: no team has an advantage that matters.';
    if (!betweenKinds) return 'Even: no start has an advantage that matters.';
    const unlike = `${this.#name(betweenKinds.gainers)} ${this.#advantage(betweenKinds)}`;
    return `Even between counterparts, but the starts are not all of one kind: ${unlike}.`;
  }

  /** The symmetry and the teams, and so what is compared with what. */
  layout(symmetry: Symmetry | null, comparisons: number[][][]): string {
    const teams = this.#teams?.members.map((team, i) => `team ${i + 1} is ${this.#startsOf(team)}`);
    const byWhat = this.#teams?.source === 'forces' ? 'By the map’s forces' : 'By how the starts lie';
    const groups = comparisons.map((parties) => parties.flat().map((start) => this.#players[start] + 1));
    const isByTeam = comparisons[0].some((party) => party.length > 1);
    return [
      `${shapeOf(symmetry)}.`,
      teams && `${byWhat}, ${teams.join('; ')}.`,
      isByTeam && 'Teams are compared by their averages.',
      groups.length > 1 && `Counterparts are compared: ${groups.map((group) => group.join('–')).join(', ')}.`,
    ]
      .filter(Boolean)
      .join(' ');
  }

  #startsOf(team: number[]): string {
    return `start${team.length > 1 ? 's' : ''} ${this.#numbers(team)}`;
  }
}

function shapeOf(symmetry: Symmetry | null): string {
  if (!symmetry) return 'The starts and mines have no symmetry';
  const { fold, mirrors, isExact } = symmetry;
  const turned = fold > 2 ? `the same in ${fold} rotations` : 'the same after a half turn';
  const shape = fold > 2 || mirrors === 0 ? turned : mirrors > 1 || fold > 1 ? 'mirrored both ways' : 'mirrored';
  return `The starts and mines are ${isExact ? '' : 'roughly '}${shape}`;
}
