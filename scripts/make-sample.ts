import { writeFileSync } from 'node:fs';
import { buildSampleMap } from './sample/sample-map.ts';

writeFileSync(new URL('../public/sample.w3x', import.meta.url), await buildSampleMap());
