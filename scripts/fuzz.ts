/** Runs the property tests for longer, with a new seed: `npm run fuzz -- [RUNS] [SEED]`. */
import { spawnSync } from 'node:child_process';

const [runs = '20000', seed = String(Date.now() % 1e9)] = process.argv.slice(2);
console.log(`${runs} inputs for each reader, seed ${seed}`);
const env = { ...process.env, FUZZ_RUNS: runs, FUZZ_SEED: seed };
process.exit(spawnSync('npx vitest run --project unit fuzz', { shell: true, stdio: 'inherit', env }).status ?? 1);
