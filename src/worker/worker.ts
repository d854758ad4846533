import { messageOf } from '../formats/reader.ts';
import { handlers } from './handlers.ts';
import type { Answer, Envelope, MessageName, Messages } from './messages.ts';

/** These replies are built for the page alone, so their buffers move. Others share data that the worker keeps. */
const TRANSFERRED: ReadonlySet<MessageName> = new Set(['terrain', 'groundArt', 'objects', 'footprints']);

function buffersIn(value: unknown, found = new Set<ArrayBuffer>()): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) found.add(value.buffer as ArrayBuffer);
  else if (value instanceof Object) for (const part of Object.values(value)) buffersIn(part, found);
  return found;
}

const LAZY_TABLES = [
  async (): Promise<Partial<Messages>> => (await import('./analysis-handlers.ts')).analysisHandlers,
  async (): Promise<Partial<Messages>> => (await import('./content-handlers.ts')).contentHandlers,
  async (): Promise<Partial<Messages>> => (await import('./export-handlers.ts')).exportHandlers,
];

async function tableOf(name: MessageName): Promise<Partial<Messages> | undefined> {
  for (const load of LAZY_TABLES) if (name in (await load())) return load();
  return undefined;
}

self.addEventListener('message', async ({ data: { id, name, request } }: MessageEvent<Envelope>) => {
  try {
    const table = name in handlers ? handlers : await tableOf(name);
    const reply = await ((table as Messages)[name] as (...request: unknown[]) => unknown)(...request);
    self.postMessage({ id, reply } satisfies Answer, { transfer: TRANSFERRED.has(name) ? [...buffersIn(reply)] : [] });
  } catch (error) {
    self.postMessage({ id, error: messageOf(error) } satisfies Answer);
  }
});
