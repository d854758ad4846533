import type { Viewer } from '../viewer/viewer.ts';

interface LaunchQueue {
  setConsumer(consume: (launch: { files: FileSystemFileHandle[] }) => void): void;
}

/** Opens the maps that the desktop hands to the installed app. */
export function takeLaunchedFiles({ opener }: Viewer): void {
  (window as { launchQueue?: LaunchQueue }).launchQueue?.setConsumer(async ({ files }) => {
    const blobs = await Promise.all(files.map((handle) => handle.getFile()));
    if (blobs.length > 0) await opener.openFiles(blobs.map((blob) => ({ path: blob.name, blob })));
  });
}

/** Has the site kept for use with no network. Where that is refused, the site simply needs the network. */
export async function keepForOffline(): Promise<void> {
  try {
    if (import.meta.env.PROD) await navigator.serviceWorker.register('sw.js');
  } catch {
    // Such as in a private window, or over plain http.
  }
}
