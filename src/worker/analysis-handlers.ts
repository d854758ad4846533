import { diffMaps, type Version } from '../analysis/diff/diff.ts';
import { analyse } from '../analysis/melee.ts';
import { Field } from '../analysis/routes.ts';
import { WalkGrid } from '../analysis/walk-grid.ts';
import { Members } from '../map/members.ts';
import type { AnalysisMessages } from './analysis-messages.ts';
import { footprintFiles, held } from './held.ts';
import { Session } from './session.ts';

const versionOf = ({ map, archives, options }: Session): Version => ({
  map,
  members: new Members(archives.map, 'war3map', options),
});

export const analysisHandlers: AnalysisMessages = {
  analyse: (travel) => analyse(held.session.map, held.session.terrain, footprintFiles(), travel),
  route: (from, to, travel) =>
    new Field(new WalkGrid(held.session.map, held.session.terrain, footprintFiles(), travel), from).route(to),
  changesSince: (older) => diffMaps(versionOf(new Session(older)), versionOf(held.session)),
};
