// What a tab remembers. Each keeps its own value across reloads, and a new one starts from the last that was saved.

export function read(storage: () => Storage, key: string): unknown {
  try {
    return JSON.parse(storage().getItem(key) ?? "null");
  } catch {
    return null;
  }
}

/** False if the browser forbids storage or has no room. */
export function write(storage: () => Storage, key: string, value: unknown): boolean {
  try {
    storage().setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function recall(key: string): unknown {
  const value = read(() => sessionStorage, key) ?? read(() => localStorage, key);
  // From here on, what other tabs save must not reach this one.
  write(() => sessionStorage, key, value ?? {});
  return value;
}

export function remember(key: string, value: unknown): boolean {
  const isKeptForTab = write(() => sessionStorage, key, value);
  return write(() => localStorage, key, value) && isKeptForTab;
}
