import { messageOf } from '../formats/reader.ts';
import { handlers } from './handlers.ts';
import type { Answer, Envelope, MessageName, Messages } from './messages.ts';

/** These replies are built for the page alone, so their buffers move. Others share data that the worker keeps. */
const TRANSFERRED: ReadonlySet<MessageName> = new Set(['terrain', 'objects', 'footprints']);

function buffersIn(value: unknown, found = new Set<ArrayBuffer>()): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) found.add(value.buffer as ArrayBuffer);
  else if (value instanceof Object) for (const part of Object.values(value)) buffersIn(part, found);
  return found;
}

self.addEventListener('message', async ({ data: { id, name, request } }: MessageEvent<Envelope>) => {
  try {
    const table: Partial<Messages> =
      name in handlers ? handlers : (await import('./content-handlers.ts')).contentHandlers;
    const reply = await (table[name] as (...request: unknown[]) => unknown)(...request);
    self.postMessage({ id, reply } satisfies Answer, { transfer: TRANSFERRED.has(name) ? [...buffersIn(reply)] : [] });
  } catch (error) {
    self.postMessage({ id, error: messageOf(error) } satisfies Answer);
  }
});
