import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** A user's shell knows nothing of the npm script and the test run that this is part of. */
const OURS = /^(?:npm_(?:package_|lifecycle_|command$|config_local_prefix$)|NODE_ENV$|VITEST|GIT_(?:DIR|INDEX|WORK))/;
export const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name))),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
};

/** Gives the standard output, or rejects with all that the command printed. */
export async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 1 << 26 })).stdout;
  } catch (cause) {
    throw new Error(`${cause.message}\n${cause.stdout}`, { cause });
  }
}

export async function commitAll(source) {
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '.'], [...author, 'commit', '-m', 'Copy']]) await run(source, 'git', ...args);
}
