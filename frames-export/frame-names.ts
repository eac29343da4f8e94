/** Five digits, or more for every frame if the last needs them. */
export function frameName(index: number, frames: number, prefix = 'frame-'): string {
  return `${prefix}${String(index).padStart(Math.max(5, String(frames - 1).length), '0')}.png`;
}

/** The number in one of our frames' names. */
export function frameNumber(name: string): number | undefined {
  const digits = /^frame-(\d{5,6})\.png$/.exec(name)?.[1];
  return digits === undefined ? undefined : Number(digits);
}
