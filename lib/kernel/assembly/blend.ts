@inline function channel(from: u32, to: u32, share: f64, shift: u32): u32 {
  const start = <f64>((from >> shift) & 255);
  return <u32>(start + (<f64>((to >> shift) & 255) - start) * share + 0.5) << shift;
}

/** The opaque pixel that lies `share` of the way from one to the other. */
export function blend(from: u32, to: u32, share: f64): u32 {
  return channel(from, to, share, 0) | channel(from, to, share, 8) | channel(from, to, share, 16) | 0xff000000;
}
