import { PLAIN_CONTEXT, Reader, readVersioned, type ReadContext } from './reader.ts';

/** war3map.imp: the paths as written. An entry's flag does not reliably tell whether a folder goes in front. */
export function readImports(bytes: Uint8Array, context: ReadContext = PLAIN_CONTEXT): string[] {
  const reader = new Reader(bytes, context);
  const version = reader.u32();
  return readVersioned(reader, context, { version, newest: 1 }, () =>
    reader.list('imports', 1, () => {
      if (version >= 1) reader.skip(1);
      return reader.string();
    }),
  );
}
