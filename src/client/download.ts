import { checkSize, MAX_ARCHIVE_BYTES } from '../archive/archive.ts';

/** Fetches a map over http or https, without credentials. `onProgress` gets a share from 0 to 1. */
export async function download(
  address: string,
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<Blob> {
  const url = URL.canParse(address, location.href) ? new URL(address, location.href) : undefined;
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:')
    throw new Error('Only http and https addresses can be opened');
  if (url.username || url.password) throw new Error('An address with a user name or password is not opened');

  const response = await fetch(url, { signal, credentials: 'omit', referrerPolicy: 'no-referrer' }).catch((cause) => {
    const reason = navigator.onLine
      ? `${url.host} cannot be reached, or does not let other sites read its files (CORS). Download the map and drop it here`
      : 'This device is offline';
    throw new Error(reason, { cause });
  });
  if (response.status === 404 || response.status === 410)
    throw new Error(`${url.host} has no such file (${response.status})`);
  if (!response.ok || !response.body) throw new Error(`${url.host} refused the download (${response.status})`);

  const total = Number(response.headers.get('content-length'));
  const reader = response.body.getReader();
  const parts: Uint8Array<ArrayBuffer>[] = [];
  try {
    for (let received = 0; ;) {
      checkSize('The download', Math.max(total, received), MAX_ARCHIVE_BYTES);
      const { done, value } = await reader.read().catch((cause) => {
        throw new Error('The download was cut short', { cause });
      });
      if (done) return new Blob(parts);
      parts.push(value);
      received += value.length;
      onProgress(total ? Math.min(1, received / total) : received / (received + 4e6));
    }
  } finally {
    reader.cancel().catch(() => undefined);
  }
}
