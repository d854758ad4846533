import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];
const INSTALL_TIMEOUT_MS = 600_000;

function findChromium(): string | undefined {
  const setting = process.env.FARSIGHT_CHROMIUM;
  if (setting && !existsSync(setting)) throw new Error(`FARSIGHT_CHROMIUM names ${setting}, which does not exist`);
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return setting || [...onPath, chromium.executablePath()].find((path) => existsSync(path));
}

/** Finds Chromium, or installs it: from the system's packages when run as root, else as Playwright's own build. */
export function ensureChromium(): string {
  const installs = [
    ...(process.getuid?.() === 0
      ? ['apt-get update && apt-get install -y --no-install-recommends chromium fonts-dejavu-core']
      : []),
    'npx playwright-core install chromium',
  ];
  for (const command of installs) {
    if (findChromium()) break;
    console.log(`No Chromium was found. Running: ${command}`);
    spawnSync(command, { shell: true, stdio: 'inherit', timeout: INSTALL_TIMEOUT_MS });
  }
  const path = findChromium();
  if (!path)
    throw new Error('Chromium could not be installed. Install it, or name its executable in FARSIGHT_CHROMIUM');
  return path;
}

/** Always draws in software, so that pictures are the same on every machine. */
export function launchChromium(args: string[] = []): Promise<Browser> {
  return chromium.launch({
    executablePath: ensureChromium(),
    args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--disable-background-networking', ...args],
  });
}
