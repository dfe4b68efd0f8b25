/** How the times of several rounds become a figure. */

/** The value that `share` of the values lie below, interpolated. */
function quantile(values: readonly number[], share: number): number {
  const sorted = [...values].sort((a, b) => a - b);
  const place = share * (sorted.length - 1);
  const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
  return below + (above - below) * (place - Math.floor(place));
}

export const median = (values: readonly number[]): number => quantile(values, 0.5);

/** Half the distance between the quartiles, as a part of the median. One value has none. */
export const spreadOf = (values: readonly number[]): number | undefined =>
  values.length > 1 ? (quantile(values, 0.75) - quantile(values, 0.25)) / 2 / median(values) : undefined;

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/**
 * The order in which `count` contenders go in a round. Who goes first and who follows whom both change: each finds the
 * caches and the allocator as the last left them, and after a program has been forked, the first write to any page of
 * this process is a fault.
 */
export const orderIn = (round: number, count: number): number[] =>
  Array.from({ length: count }, (_, turn) => ((round % 2 === 0 ? turn : count - 1 - turn) + (round >> 1)) % count);
