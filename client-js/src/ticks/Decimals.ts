// Decimal arithmetic that gives the same bits here and in Java. Twin: Decimals.java.

const MOST_EXPONENT = 330;
const powers = Array.from({ length: 2 * MOST_EXPONENT + 1 }, (_, i) => Number(`1e${i - MOST_EXPONENT}`));

export function powerOfTen(exponent: number): number {
  return powers[exponent + MOST_EXPONENT] ?? (exponent > 0 ? Number.POSITIVE_INFINITY : 0);
}

/** Returns the exponent of a non-zero value's leading digit. */
export function exponentOf(value: number): number {
  const guess = Math.round(Math.log10(Math.abs(value)));
  return Math.abs(value) < powerOfTen(guess) ? guess - 1 : guess;
}

export function shift(value: number, places: number): number {
  return places >= 0 ? value * powerOfTen(places) : value / powerOfTen(-places);
}

export function round(value: number, places: number): number {
  const shifted = shift(Math.abs(value), places);
  return shifted < 2 ** 52 ? Math.sign(value) * shift(Math.floor(shifted + 0.5), -places) + 0 : value;
}

export function roundToDigits(value: number, digits: number): number {
  return value === 0 || !Number.isFinite(value) ? value : round(value, digits - 1 - exponentOf(value));
}

/** Writes exactly `places` decimals, with a true minus sign and no negative zero. */
export function fixed(value: number, places: number): string {
  const digits = Math.abs(value).toFixed(places);
  return value < 0 && /[1-9]/.test(digits) ? `−${digits}` : digits;
}
