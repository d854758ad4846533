const KEEP_MS = 60_000;

/** Hands data to the browser as a download. */
export function save(name: string, data: Blob | Uint8Array | string): void {
  // The neutral type keeps the browser from ever showing a map's file as a page.
  const url = URL.createObjectURL(new Blob([data as BlobPart], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), KEEP_MS);
}
