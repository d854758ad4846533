import { MapParts } from '../analysis/uses/map-parts.ts';
import { References } from '../analysis/uses/references.ts';
import { Members } from '../map/members.ts';
import type { ObjectDatabase } from '../objects/database.ts';
import type { Loaded, MapOptions } from './load.ts';

export const referencesOf = ({ map, archives }: Loaded, database: ObjectDatabase, options: MapOptions): References =>
  new References(new MapParts(map, new Members(archives.map, 'war3map', options), database));
