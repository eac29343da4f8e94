/** A source of numbers in [0, 1). */
export type Random = () => number;

/** Spreads every bit of a 32-bit word over all the others (the finaliser of MurmurHash3). */
function scramble(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/** A seed of its own for each of several uses of one seed: a frame, say, or a block of points. */
export function subSeed(seed: number, use: number): number {
  return scramble((scramble(seed ^ 0x5bd1e995) + Math.imul(use, 0x9e3779b9)) | 0) >>> 0;
}

/** A frame's own seed. Motion blur asks for frames in between, and each of those gets one too. */
export function frameSeed(seed: number, index: number): number {
  return subSeed(seed, Math.round(index * 1024));
}

/** Doty-Humphrey's sfc32 generator. A seed (0 to 2³² − 1) gives the same numbers in every engine. */
export function seededRandom(seed: number): Random {
  let a = subSeed(seed, 1) | 0;
  let b = subSeed(seed, 2) | 0;
  let c = subSeed(seed, 3) | 0;
  let counter = 1;
  return () => {
    const word = (a + b + counter++) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + word) | 0;
    return (word >>> 0) / 0x1_0000_0000;
  };
}
