// Firefox and WebKit behind one interface: goto(url), evaluate(function, ...JSON arguments), screenshot() and close().
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { PNG } from 'pngjs';
import { launch } from 'puppeteer-core';
import { vi } from 'vitest';
import { listen } from './server.ts';

/** The size of WebKit's window under automation. It is wide enough for the desktop layout, and Firefox fits itself in. */
const SCREEN = '1024x768x24';
const PATIENCE_MS = 90_000;

function find(names, debianPackage, folders = (process.env.PATH ?? '').split(delimiter)) {
  const path = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!path) throw new Error(`${names[0]} was not found (Debian has it in ${debianPackage})`);
  return path;
}

/** Runs a program in a process group of its own, so that its children end with it, even ones that hang. */
function start(defer, program, args, env) {
  const child = spawn(program, args, { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  let log = '';
  child.stdout.resume();
  child.stderr.on('data', (text) => (log = (log + text).slice(-1000)));
  const ended = once(child, 'exit').catch((error) => (log += error.message));
  const kill = () => {
    try {
      process.kill(-child.pid, 'SIGTERM');
    } catch {
      // The group has ended already.
    }
  };
  // A group of its own does not hear Ctrl+C.
  const endings = ['exit', 'SIGINT'];
  for (const ending of endings) process.once(ending, kill);
  defer(async () => {
    for (const ending of endings) process.off(ending, kill);
    kill();
    await ended;
  });
  const unlessEnded = (promise) =>
    Promise.race([promise, ended.then(() => Promise.reject(new Error(`${program} ended. ${log}`)))]);
  return { output: child.stdout, unlessEnded };
}

/** An environment with an empty home and a display, for without one neither engine has WebGL 2. */
async function desktop(defer) {
  const home = mkdtempSync(join(tmpdir(), 'farsight-engine-'));
  defer(() => rmSync(home, { recursive: true, force: true, maxRetries: 5 }));
  const env = { PATH: process.env.PATH, HOME: home, TMPDIR: home, LANG: 'C.UTF-8', LIBGL_ALWAYS_SOFTWARE: '1' };
  const args = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', SCREEN];
  const { output, unlessEnded } = start(defer, find(['Xvfb'], 'xvfb'), args, env);
  const [display] = await unlessEnded(once(output, 'data'));
  return { ...env, DISPLAY: `:${String(display).trim()}`, NO_AT_BRIDGE: '1', DBUS_SESSION_BUS_ADDRESS: 'disabled:' };
}

/** Firefox calls home in many ways. Everything but loopback goes to a proxy that hangs up, and no name is looked up. */
async function offlinePrefs(defer) {
  const proxy = createServer((socket) => socket.destroy());
  const port = await listen(proxy);
  defer(() => proxy.close());
  return {
    'network.proxy.type': 1,
    'network.proxy.http': '127.0.0.1',
    'network.proxy.http_port': port,
    'network.proxy.ssl': '127.0.0.1',
    'network.proxy.ssl_port': port,
    'network.proxy.allow_bypass': false,
    'network.proxy.failover_direct': false,
    'network.dns.disabled': true,
    'network.trr.mode': 5,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
    'dom.push.connection.enabled': false,
  };
}

async function firefox(defer) {
  const browser = await launch({
    browser: 'firefox',
    executablePath: find(['firefox-esr', 'firefox'], 'firefox-esr'),
    headless: false,
    env: await desktop(defer),
    extraPrefsFirefox: await offlinePrefs(defer),
    defaultViewport: null,
    timeout: PATIENCE_MS,
    protocolTimeout: PATIENCE_MS,
  });
  defer(() => browser.close());
  const [page] = await browser.pages();
  return {
    goto: (url) => page.goto(url, { timeout: PATIENCE_MS }),
    run: (expression) => page.evaluate(expression),
    capture: () => page.screenshot({ encoding: 'base64' }),
  };
}

async function freePort() {
  const server = createServer();
  const port = await listen(server);
  await new Promise((resolve) => server.close(resolve));
  return port;
}

async function webKit(defer) {
  const program = find(['WebKitWebDriver'], 'webkit2gtk-driver');
  const libraries = existsSync('/usr/lib') ? readdirSync('/usr/lib').map((name) => join('/usr/lib', name)) : [];
  const names = ['webkit2gtk-4.1/MiniBrowser', 'webkitgtk-6.0/MiniBrowser'];
  const binary = find(names, 'webkit2gtk-driver', ['/usr/lib', '/usr/libexec', ...libraries]);
  const env = await desktop(defer);
  const port = await freePort();
  const { unlessEnded } = start(defer, program, ['--host=127.0.0.1', `--port=${port}`], env);

  async function send(path, body) {
    const request = body && { method: 'POST', body: JSON.stringify(body) };
    const signal = AbortSignal.timeout(PATIENCE_MS);
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, { ...request, signal });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}. ${value.message}`);
    return value;
  }
  await unlessEnded(vi.waitFor(() => send('status'), PATIENCE_MS));
  const alwaysMatch = {
    'webkitgtk:browserOptions': { binary, args: ['--automation'] },
    timeouts: { script: PATIENCE_MS },
  };
  const session = `session/${(await send('session', { capabilities: { alwaysMatch } })).sessionId}`;
  return {
    goto: (url) => send(`${session}/url`, { url }),
    run: (expression) => send(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    capture: () => send(`${session}/screenshot`),
  };
}

const ENGINES = { Firefox: firefox, WebKit: webKit };
export const ENGINE_NAMES = Object.keys(ENGINES);

/** Throws, and leaves nothing running, if the engine is missing or does not start. */
export async function launchEngine(name) {
  const cleanUps = [];
  async function close() {
    const cleanUp = cleanUps.pop();
    if (cleanUp) await Promise.resolve().then(cleanUp).finally(close);
  }
  try {
    const { goto, run, capture } = await ENGINES[name]((cleanUp) => cleanUps.push(cleanUp));
    return {
      goto,
      evaluate: (action, ...args) => run(`(${action})(...${JSON.stringify(args)})`),
      screenshot: async () => PNG.sync.read(Buffer.from(await capture(), 'base64')),
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
