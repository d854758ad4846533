import { create } from 'zustand';
import type { MapWorker } from '../worker/client.ts';
import type { InputFile, ReplyOf } from '../worker/messages.ts';

export type OpenRelative = NonNullable<ReplyOf<'openRelative'>> & { name: string; worker: MapWorker };

/** A replay, object export or the like that is shown over the open map. */
export const useRelative = create<{ relative: OpenRelative | null }>(() => ({ relative: null }));

export function closeRelative(): void {
  useRelative.getState().relative?.worker.close();
  useRelative.setState({ relative: null });
}

/** Shows the file and keeps the worker, or gives false if it is no relative of maps. */
export async function showRelative(worker: MapWorker, file: InputFile): Promise<boolean> {
  const found = await worker.ask('openRelative', file);
  if (!found) return false;
  closeRelative();
  useRelative.setState({ relative: { ...found, name: file.path, worker } });
  return true;
}
