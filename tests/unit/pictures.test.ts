import { expect, test } from 'vitest';
import { Writer } from '../../scripts/mapkit/writer.ts';
import { ReadError } from '../../src/errors.ts';
import { decodePicture } from '../../src/formats/image/decode.ts';
import { decodeDxt } from '../../src/formats/image/dxt.ts';
import { blp1, blp2, flatJpeg, twoStreamBlp } from '../support/pictures.ts';

const [RED, BLUE] = [0xf800, 0x001f];
/** Each row has the codes 0, 1, 2 and 3. */
const colourBlock = (first, second) => [...new Writer().u16(first, second, 0xe4e4, 0xe4e4).done()];
/** The codes 0 to 7, twice. */
const alphaBlock = (first, second) => [first, second, 0x88, 0xc6, 0xfa, 0x88, 0xc6, 0xfa];
const dxt = (format, data, width = 4, height = 4) => decodeDxt(Uint8Array.from(data), format, { width, height });
const pixelsOf = ({ pixels }, count) => Array.from({ length: count }, (_, i) => pixels.slice(i * 4, i * 4 + 4).join());
const alphasOf = ({ pixels }) => Array.from(pixels).filter((_, at) => at % 4 === 3);

test('DXT1 has four colours, or three and transparent black', () => {
  const [red, blue] = ['255,0,0,255', '0,0,255,255'];
  expect(pixelsOf(dxt('DXT1', colourBlock(RED, BLUE)), 4)).toEqual([red, blue, '170,0,85,255', '85,0,170,255']);
  expect(pixelsOf(dxt('DXT1', colourBlock(BLUE, RED)), 4)).toEqual([blue, red, '128,0,128,255', '0,0,0,0']);
});

test('DXT3 has four bits of alpha, and four colours in either order', () => {
  const picture = dxt('DXT3', [0x10, 0x32, 0x54, 0x76, 0x98, 0xba, 0xdc, 0xfe, ...colourBlock(BLUE, RED)]);
  expect(alphasOf(picture)).toEqual(Array.from({ length: 16 }, (_, i) => i * 17));
  expect(pixelsOf(picture, 4)[3]).toBe('170,0,85,51');
});

test.each([
  [255, 255, [255, 255, 255, 255, 255, 255, 0, 255]],
  [210, 70, [210, 70, 190, 170, 150, 130, 110, 90]],
  [50, 100, [50, 100, 60, 70, 80, 90, 0, 255]],
])('DXT5 alpha from %i to %i', (first, second, alphas) => {
  const picture = dxt('DXT5', [...alphaBlock(first, second), ...colourBlock(RED, BLUE)]);
  expect(alphasOf(picture)).toEqual([...alphas, ...alphas]);
});

test('blocks at the edges are cut to the picture, and must be whole', () => {
  const data = [RED, BLUE, 0x07e0, 0xffff].flatMap((colour) => [colour & 255, colour >> 8, 0, 0, 0, 0, 0, 0]);
  const pixels = pixelsOf(dxt('DXT1', data, 5, 5), 25);
  expect([3, 4, 5, 23, 24].map((at) => pixels[at])).toEqual([
    '255,0,0,255',
    '0,0,255,255',
    '255,0,0,255',
    '0,255,0,255',
    '255,255,255,255',
  ]);
  expect(() => dxt('DXT1', data.slice(1), 5, 5)).toThrow(ReadError);
});

const palette = [0, 0, 0, 0, 30, 20, 10, 0];
const indexed = (alphaByte) => [...Array(16).fill(1), ...Array(16).fill(alphaByte)];
const hole = [0, 0, 0, 0, 255, 255, 255, 255];

test.each([
  ['palette, 0 alpha bits', { encoding: 1, alphaBits: 0, palette }, indexed(0), '10,20,30,255'],
  ['palette, 1 alpha bit', { encoding: 1, alphaBits: 1, palette }, indexed(0xfe), '10,20,30,0'],
  ['palette, 4 alpha bits', { encoding: 1, alphaBits: 4, palette }, indexed(0xf3), '10,20,30,51'],
  ['palette, 8 alpha bits', { encoding: 1, palette }, indexed(40), '10,20,30,40'],
  ['DXT1, 0 alpha bits', { encoding: 2, alphaBits: 0 }, hole, '0,0,0,255'],
  ['DXT1, 1 alpha bit', { encoding: 2, alphaBits: 1 }, hole, '0,0,0,0'],
  ['DXT3', { encoding: 2, dxtType: 1 }, [...Array(8).fill(2), ...colourBlock(RED, BLUE)], '255,0,0,34'],
  ['DXT5', { encoding: 2, dxtType: 7 }, [...alphaBlock(9, 1), ...colourBlock(RED, BLUE)], '255,0,0,9'],
  ['plain', { encoding: 3 }, Array.from({ length: 64 }, (_, i) => i + 1), '3,2,1,4'],
])('BLP2: %s', (_, header, data, first) => {
  const picture = decodePicture(blp2(header, data));
  expect([picture.width, picture.height, ...pixelsOf(picture, 1)]).toEqual([4, 4, first]);
});

test('a BLP2 of an unknown encoding is refused', () => {
  expect(() => decodePicture(blp2({ encoding: 2, dxtType: 5 }, hole))).toThrow(/type 5, is unknown/);
});

test.each([0, 3])('a BLP’s JPEG tables may be a whole stream, with %i bytes of padding', (padding) => {
  expect(pixelsOf(decodePicture(twoStreamBlp([200, 100, 50, 40], padding)), 1)).toEqual(['200,100,50,40']);
});

test('a JPEG frame header that is too large for its data is refused', () => {
  const jpeg = flatJpeg([1, 2, 3, 4]);
  jpeg.splice(jpeg.indexOf(0xc0) + 4, 4, 0x20, 0, 0x20, 0);
  expect(() => decodePicture(blp1(0, 8, [0, 0, 0, 0], jpeg))).toThrow(/too few bytes for 8192×8192/);
});
