export function byteSize(bytes: number): string {
  const rounded = (unit: number): number => Number((bytes / unit).toFixed(1));
  if (bytes < 1024) return `${bytes} B`;
  return bytes < 1 << 20 ? `${rounded(1024)} KB` : `${rounded(1 << 20)} MB`;
}
