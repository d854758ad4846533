// Installs the dependencies if they are missing or stale. Plain JavaScript, because it runs before any tool exists.
// With --prepare it is npm's `prepare` script, which builds the package when it is packed or installed from git.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, readFileSync, realpathSync, unlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const root = new URL('..', import.meta.url);
const stamp = new URL('node_modules/.installed-lock', root);
const lockFile = readFileSync(new URL('package-lock.json', root), 'utf8');
const lock = createHash('sha1').update(lockFile).digest('hex');

// Standard output is left to the caller, for `npm pack` prints its result there.
const run = (command) => execSync(command, { cwd: root, stdio: ['ignore', 2, 2] });

function install() {
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lock) return;
  // npm hands its own flags down, and those of a global install or a dry run would leave nothing here.
  run('npm ci --include=dev --ignore-scripts --global=false --dry-run=false');
  writeFileSync(stamp, lock);
}

/**
 * Under --global, npm's own preparation of a git dependency leaves a link to its temporary clone where the package
 * belongs. It would unpack through that link, delete the clone and report success. The link has also displaced the
 * package's dependencies.
 */
function replaceLinkToClone() {
  const { npm_config_global_prefix: prefix, npm_package_name: name } = process.env;
  const target = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (!existsSync(target) || realpathSync(target) !== realpathSync(root)) return;
  unlinkSync(target);
  mkdirSync(target);
  const { packages } = JSON.parse(lockFile);
  for (const [path, { dev, devOptional }] of Object.entries(packages)) {
    if (path && !dev && !devOptional) cpSync(new URL(path, root), join(target, path), { recursive: true });
  }
}

function prepare() {
  const { npm_command: command, npm_package_resolved: resolved, npm_config_user_agent: agent = '' } = process.env;
  const isGitClone = /\/git-clone\w+\/$/.test(root.pathname);
  // npm also prepares a checkout after installing its dependencies. Whatever needs a build there makes its own.
  const isOwnInstall = resolved ? isGitClone && resolved === 'null' : /^(?:ci|install)/.test(command);
  if (isOwnInstall && agent.startsWith('npm/')) {
    if (existsSync(new URL('node_modules/vite', root))) writeFileSync(stamp, lock);
    return;
  }
  run('npm run build');
  if (isGitClone && process.env.npm_config_global === 'true') replaceLinkToClone();
}

if (process.argv.includes('--prepare')) prepare();
else install();
