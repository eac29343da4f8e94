// The CRC-32 of PNG, eight bytes a step: table k holds the effect of a byte that k more follow.

const TABLES = memory.data(8 * 256 * 4, 16);

for (let i = 0; i < 8 * 256; i++) {
  let crc: u32 = i < 256 ? i : load<u32>(TABLES + (i - 256) * 4);
  for (let bit = 0; bit < 8; bit++) crc = (crc >> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  store<u32>(TABLES + i * 4, crc);
}

@inline function effect(table: usize, byte: u32): u32 {
  return load<u32>(table * 1024 + (byte & 255) * 4, TABLES);
}

export function crc32(at: usize, length: i32): u32 {
  const end = at + length;
  let crc: u32 = 0xffffffff;
  for (; at + 8 <= end; at += 8) {
    const low = load<u32>(at) ^ crc;
    const high = load<u32>(at, 4);
    crc = effect(3, high) ^ effect(2, high >> 8) ^ effect(1, high >> 16) ^ effect(0, high >> 24);
    crc ^= effect(7, low) ^ effect(6, low >> 8) ^ (effect(5, low >> 16) ^ effect(4, low >> 24));
  }
  for (; at < end; at++) crc = effect(0, crc ^ load<u8>(at)) ^ (crc >> 8);
  return ~crc;
}
