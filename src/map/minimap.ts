import { problemOf } from '../errors.ts';
import type { Archive } from '../archive/archive.ts';
import { decodePicture } from '../formats/image/decode.ts';
import type { Picture } from '../formats/image/picture.ts';
import type { Warning } from './types.ts';

/** The first of a picture's three forms that decodes: `war3mapMap` is the minimap, `war3mapPreview` the lobby's. */
export function readMapPicture(archive: Archive, stem: string, warnings: Warning[]): Picture | null {
  for (const member of ['blp', 'tga', 'dds'].map((extension) => `${stem}.${extension}`)) {
    try {
      const bytes = archive.read(member);
      if (!bytes) continue;
      const picture = decodePicture(bytes, { firstMipmapFile: archive.read(`${stem}.b00`) });
      // Tools often leave the alpha channel empty, and the game shows such a picture all the same.
      if (picture.pixels.every((value, i) => i % 4 !== 3 || value === 0)) {
        for (let i = 3; i < picture.pixels.length; i += 4) picture.pixels[i] = 255;
      }
      return picture;
    } catch (error) {
      warnings.push({ member, message: `Could not be read: ${problemOf(error)}` });
    }
  }
  return null;
}
