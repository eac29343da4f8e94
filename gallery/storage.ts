// Browser storage may be full or turned off. The gallery then works as before, and only forgets.

const keyOf = (name: string): string => `chaos-sketchbook/${name}`;

export function recall(name: string): string | null {
  try {
    return localStorage.getItem(keyOf(name));
  } catch {
    return null;
  }
}

/** Returns whether it was stored. */
export function remember(name: string, text: string): boolean {
  try {
    localStorage.setItem(keyOf(name), text);
    return true;
  } catch {
    return false;
  }
}
