export const isTouchDevice = (): boolean => matchMedia('(pointer: coarse)').matches;

/** The words of a hint that fit the device. */
export const byPointer = (mouse: string, touch: string): string => (isTouchDevice() ? touch : mouse);

export const clickOrTap = (): string => byPointer('Click', 'Tap');
