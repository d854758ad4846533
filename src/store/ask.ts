import { messageOf } from '../formats/reader.ts';
import { Cancelled, type MapWorker } from '../worker/client.ts';
import { useViewer } from './viewer.ts';

/** Asks the open map's worker for something, and shows a failure in the page. Undefined if there is no answer. */
export async function askWorker<T>(ask: (worker: MapWorker) => Promise<T>): Promise<T | undefined> {
  const { doc } = useViewer.getState();
  try {
    const reply = doc ? await ask(doc.worker) : undefined;
    return useViewer.getState().doc?.id === doc?.id ? reply : undefined;
  } catch (error) {
    if (!(error instanceof Cancelled)) useViewer.setState({ error: `${messageOf(error)}.` });
    return undefined;
  }
}
