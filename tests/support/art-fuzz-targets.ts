import { md5, writeBlte, writeEncoding, writeIndexFile, writeTvfs } from '../../scripts/mapkit/casc-formats.ts';
import { writeMdl } from '../../scripts/mapkit/mdl.ts';
import { writeMdx } from '../../scripts/mapkit/mdx.ts';
import { decodeBlte } from '../../src/archive/casc/blte.ts';
import { encodingKeysOf } from '../../src/archive/casc/encoding.ts';
import { readIndexFile } from '../../src/archive/casc/index-file.ts';
import { readTvfs } from '../../src/archive/casc/tvfs.ts';
import { prepareModel, standPose } from '../../src/assets/prepare-model.ts';
import { decodePicture, readCompressed } from '../../src/formats/image/decode.ts';
import { readModel } from '../../src/formats/model/read-model.ts';
import { utf8 } from './maps.ts';
import { FULL_MODEL } from './models.ts';
import { writeJpeg } from './jpeg.ts';
import { blp2, mipmappedBlp1, mipmappedDds, twoStreamBlp } from './pictures.ts';

const pose = (bytes, model = readModel(bytes)) => prepareModel(model, standPose(model), ({ path }) => path);
const [a, b] = ['a', 'b'].map((seed) => md5(utf8(seed)));
const noise = Array.from({ length: 400 }, (_, i) => (i * 37) & 255);
const entry = { key: a, file: 1, offset: 2, size: 40 };

const paint = (x, y) => [x * 15, y * 15, (x * y * 37) & 255, 200];
const jpegWithMipmaps = (options) =>
  mipmappedBlp1(
    16,
    16,
    [16, 8, 4].map((side) => writeJpeg(side, side, paint, options)),
  );
const decodeEveryWay = (bytes) => [
  readCompressed(bytes, 8),
  ...[1, 8, Infinity].map((maxSide) => decodePicture(bytes, { maxSide })),
];

export const ART_FUZZ_TARGETS = {
  'mdx 800': [writeMdx(FULL_MODEL), pose],
  'mdx 1800': [writeMdx({ ...FULL_MODEL, version: 1800 }), pose],
  mdl: [utf8(writeMdl(FULL_MODEL)), pose],
  'a BLP of two JPEG streams': [twoStreamBlp([1, 2, 3, 4]), decodePicture],
  'a palette BLP2': [blp2({ encoding: 1, alphaBits: 4 }, noise), decodePicture],
  'a DXT5 BLP2': [blp2({ encoding: 2, dxtType: 7, width: 9, height: 6 }, noise), decodePicture],
  'a baseline JPEG with mipmaps': [jpegWithMipmaps({ restart: 1 }), decodeEveryWay],
  'a progressive, subsampled JPEG': [jpegWithMipmaps({ script: 'progressive', sampling: 2 }), decodeEveryWay],
  'a DDS with mipmaps': [mipmappedDds(8, 8, [Array.from(noise).slice(0, 56), [], [], []]), decodeEveryWay],
  'a plain BLP2': [blp2({ encoding: 3 }, noise), decodePicture],
  blte: [writeBlte(utf8('stored '.repeat(20)), 50), decodeBlte],
  tvfs: [writeTvfs({ 'units/orc/a.mdx': [a], 'units/orc/ab.mdx': [a, b], 'ui/b.txt': [b] }), readTvfs],
  'a CASC index': [writeIndexFile(0, [entry], [entry]), (bytes) => readIndexFile(bytes, new Map())],
  'a CASC encoding table': [writeEncoding(new Map([[a, b]])), (bytes) => encodingKeysOf(bytes, a)],
};
