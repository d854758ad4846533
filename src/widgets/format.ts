/** A whole number with thousands separators. The first call of `toLocaleString` would stall the page for 30 ms. */
export const count = (value: number): string => String(value).replace(/\B(?=(?:\d{3})+$)/g, ',');

/** At most that many decimals, and no trailing zeros. */
export const decimal = (value: number, digits = 2): string => String(Number(value.toFixed(digits)));

export const coordinates = (...values: number[]): string => values.map((value) => decimal(value, 0)).join(', ');

export const plural = (value: number, noun: string): string => `${count(value)} ${noun}${value === 1 ? '' : 's'}`;

export { byteSize } from '../math/byte-size.ts';

export const soundName = (variable: string): string => variable.replace(/^gg_snd_/, '');
