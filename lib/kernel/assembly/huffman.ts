// Huffman codes for deflate's 286 literal and length symbols (RFC 1951, section 3.2.2).

export const SYMBOLS = 286;
/** Short enough that a pixel's four codes go out in one 64-bit write. */
const LONGEST: u32 = 12;

export const FREQUENCIES = memory.data(SYMBOLS * 4, 16);
/** For each symbol: its code, least significant bit first, above 8 bits that give the length. */
export const CODES = memory.data(SYMBOLS * 4, 16);

const SORTED = memory.data(SYMBOLS * 4, 16);
/** The tree's leaves, rarest first, and after them its inner nodes in the order that they are made. */
const WEIGHTS = memory.data(SYMBOLS * 8, 16);
const PARENTS = memory.data(SYMBOLS * 8, 16);
const DEPTHS = memory.data(SYMBOLS * 8, 16);

@inline function get(table: usize, i: i32): u32 {
  return load<u32>(table + i * 4);
}

@inline function set(table: usize, i: i32, value: u32): void {
  store<u32>(table + i * 4, value);
}

function sortUsedSymbols(): i32 {
  let used = 0;
  for (let symbol = 0; symbol < SYMBOLS; symbol++) {
    const frequency = get(FREQUENCIES, symbol);
    if (frequency == 0) continue;
    let i = used++;
    for (; i > 0 && get(FREQUENCIES, get(SORTED, i - 1)) > frequency; i--) set(SORTED, i, get(SORTED, i - 1));
    set(SORTED, i, symbol);
  }
  return used;
}

/** Joins the two lightest nodes until one is left, counting none as rarer than `floor`. Returns the height. */
function growTree(used: i32, floor: u32): u32 {
  for (let i = 0; i < used; i++) set(WEIGHTS, i, max(get(FREQUENCIES, get(SORTED, i)), floor));
  const root = 2 * used - 2;
  for (let node = used, leaf = 0, inner = used; node <= root; node++) {
    let weight: u32 = 0;
    for (let side = 0; side < 2; side++) {
      const child = leaf < used && (inner == node || get(WEIGHTS, leaf) <= get(WEIGHTS, inner)) ? leaf++ : inner++;
      weight += get(WEIGHTS, child);
      set(PARENTS, child, node);
    }
    set(WEIGHTS, node, weight);
  }
  let height: u32 = 0;
  set(DEPTHS, root, 0);
  for (let node = root - 1; node >= 0; node--) {
    set(DEPTHS, node, get(DEPTHS, get(PARENTS, node)) + 1);
    height = max(height, get(DEPTHS, node));
  }
  return height;
}

export function reverse(code: u32, length: u32): u32 {
  let reversed: u32 = 0;
  for (let bit: u32 = 0; bit < length; bit++) reversed |= ((code >> bit) & 1) << (length - 1 - bit);
  return reversed;
}

/** Fills CODES from FREQUENCIES, of which at least two are above zero. */
export function buildCodes(): void {
  const used = sortUsedSymbols();
  for (let floor: u32 = 1; growTree(used, floor) > LONGEST; ) floor *= 2;
  memory.fill(CODES, 0, SYMBOLS * 4);
  for (let i = 0; i < used; i++) set(CODES, get(SORTED, i), get(DEPTHS, i));
  for (let length: u32 = 1, code: u32 = 0; length <= LONGEST; length++, code <<= 1) {
    for (let symbol = 0; symbol < SYMBOLS; symbol++) {
      if (get(CODES, symbol) == length) set(CODES, symbol, (reverse(code++, length) << 8) | length);
    }
  }
}
