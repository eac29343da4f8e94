import type { Size } from '../ifs/view.ts';
import { kernel, reserveFrame } from './instance.ts';

const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
const ZLIB_HEADER = [0x78, 0x01];

function bigEndian(word: number): number[] {
  return [word >>> 24, (word >>> 16) & 255, (word >>> 8) & 255, word & 255];
}

/** A whole chunk, from the `length` bytes of data that stand in the kernel after the place for its type. */
function seal(type: string, length: number): Uint8Array {
  const { memory, at, crc32 } = kernel();
  const body = new Uint8Array(memory.buffer, at.CHUNK, 4 + length);
  body.set([...type].map((letter) => letter.charCodeAt(0)));
  const sealed = new Uint8Array(length + 12);
  sealed.set(bigEndian(length));
  sealed.set(body, 4);
  sealed.set(bigEndian(crc32(at.CHUNK, body.length)), length + 8);
  return sealed;
}

function chunk(type: string, data: readonly number[]): Uint8Array {
  const { memory, at } = kernel();
  new Uint8Array(memory.buffer).set(data, at.CHUNK + 4);
  return seal(type, data.length);
}

/** An 8-bit PNG of RGBA pixels. Without `alpha`, their fourth bytes are left out. */
export function encodePng(
  pixels: Uint8Array,
  { width, height }: Size,
  alpha: boolean,
): Uint8Array<ArrayBuffer> {
  const png = kernel();
  const bytes = 4 * width * height;
  if (pixels.length !== bytes) {
    throw new RangeError(`${width}x${height} pixels take ${bytes} bytes, found ${pixels.length}`);
  }
  const inPlace = pixels.buffer === png.memory.buffer;
  const frame = inPlace ? pixels.byteOffset : reserveFrame(width * height).frame;
  if (!inPlace) new Uint8Array(png.memory.buffer).set(pixels, frame);

  const header = [...bigEndian(width), ...bigEndian(height), 8, alpha ? 6 : 2, 0, 0, 0];
  const chunks = [SIGNATURE, chunk('IHDR', header), chunk('IDAT', ZLIB_HEADER)];
  png.beginPng();
  for (let row = 0; row < height;) {
    row += png.deflateRows(frame + 4 * row * width, width, height - row, alpha ? 4 : 3);
    chunks.push(seal('IDAT', png.chunkLength() - 4));
  }
  chunks.push(chunk('IDAT', bigEndian(png.adler32())), chunk('IEND', []));

  const file = new Uint8Array(chunks.reduce((length, part) => length + part.length, 0));
  chunks.reduce((offset, part) => (file.set(part, offset), offset + part.length), 0);
  return file;
}
