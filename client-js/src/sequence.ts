/** Returns `valueAt` of 0 up to, but not including, `count`. */
export function sequence<T>(count: number, valueAt: (index: number) => T): T[] {
  return Array.from({ length: Math.max(0, count) }, (_, index) => valueAt(index));
}
