// Installs the dependencies if they are missing or stale. Plain JavaScript, because it runs before any tool exists.
// With --prepare it is npm's `prepare` script, which builds the package when it is packed or installed from git.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const stamp = new URL('node_modules/.installed-lock', root);
const lock = createHash('sha1')
  .update(readFileSync(new URL('package-lock.json', root)))
  .digest('hex');

// Standard output is left to the caller, for `npm pack` prints its result there.
const run = (command) => execSync(command, { cwd: root, stdio: ['ignore', 2, 2] });

function install() {
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lock) return;
  // npm hands its own flags down, and those of a global install or a dry run would leave nothing here.
  run('npm ci --include=dev --ignore-scripts --global=false --dry-run=false');
  writeFileSync(stamp, lock);
}

function prepare() {
  const { npm_command: command, npm_package_resolved: resolved, npm_config_user_agent: agent = '' } = process.env;
  // npm also prepares a checkout after installing its dependencies. Whatever needs a build there makes its own.
  const isCheckout = agent.startsWith('npm/') && !resolved && /^(?:ci|install)/.test(command);
  if (!isCheckout) run('npm run build');
  else if (existsSync(new URL('node_modules/vite', root))) writeFileSync(stamp, lock);
}

if (process.argv.includes('--prepare')) prepare();
else install();
