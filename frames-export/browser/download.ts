/** A name that is one plain file on any system, whatever text it was made from. */
export function safeName(name: string): string {
  const plain = name.replace(/[^\p{L}\p{N} ._()-]+/gu, '-').replace(/^[ .-]+|[ .]+$/g, '');
  return plain.length > 120 ? plain.slice(-120) : plain || 'untitled';
}

export function download(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: safeName(name) }).click();
  // A download that has begun keeps its data, but the browser may first ask where to put it.
  setTimeout(() => URL.revokeObjectURL(href), 600_000);
}
