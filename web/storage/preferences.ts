/** Reads a small setting of this browser, after writing `value` if there is one. Blocked storage reads as unset. */
export function remember(name: string, value?: string): string | undefined {
  try {
    if (value !== undefined) localStorage.setItem(`pleach.${name}`, value);
    return localStorage.getItem(`pleach.${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}
