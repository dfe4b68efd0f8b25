/** From values to pixels, with round values as ticks. */

export interface Tick {
  pixel: number;
  text: string;
}

export interface Scale<Value = number> {
  at: (value: Value) => number;
  ticks: Tick[];
}

/** The pixels of the least and the greatest value. */
type Range = [from: number, to: number];

/** The least that an axis spans, as a share of its values, so that equal values have one too. */
const MIN_SPAN = 0.02;

/** In pixels, beyond the outermost values: 100 belongs on an axis that starts at 100.01. */
const TICK_OVERHANG = 2;

const MULTIPLES = [[1, 1.5, 2, 3, 4, 5, 6, 8], [1, 2, 3, 5], [1, 2, 5], [1, 3], [1]];

/** Without the stray digits of binary fractions. */
const tidy = (value: number): number => Number(value.toPrecision(8));

/** Lists of round values in equal steps from about `low` to `high`, the finest first. */
function evenTicks(low: number, high: number): number[][] {
  const unit = 10 ** Math.floor(Math.log10((high - low) / 10));
  return [1, 2, 5, 10, 20, 50].map((multiple) => {
    const step = multiple * unit;
    const length = Math.ceil((high - low) / step) + 1;
    return Array.from({ length }, (_, index) => (Math.floor(low / step) + index) * step);
  });
}

/** Likewise, but the same multiples of each power of ten, unless the span is too short for those. */
function logTicks(low: number, high: number): number[][] {
  if (high < 2.5 * low) return evenTicks(low, high);
  const first = Math.floor(Math.log10(low));
  const powers = Array.from({ length: Math.ceil(Math.log10(high)) - first + 1 }, (_, index) => 10 ** (first + index));
  return MULTIPLES.map((multiples) => powers.flatMap((power) => multiples.map((multiple) => multiple * power)));
}

interface Spacing {
  /** Gives the number that pixels are proportional to. */
  transform: (value: number) => number;
  invert: (transformed: number) => number;
  minSpan: (transformed: number) => number;
  tickChoices: (low: number, high: number) => number[][];
}

const SPACINGS = {
  linear: {
    transform: (value): number => value,
    invert: (value): number => value,
    minSpan: (value): number => MIN_SPAN * (Math.abs(value) || 1),
    tickChoices: evenTicks,
  },
  log: { transform: Math.log, invert: Math.exp, minSpan: (): number => MIN_SPAN, tickChoices: logTicks },
} satisfies Record<string, Spacing>;

export type NumberScaleKind = keyof typeof SPACINGS;

/** Whether a value has a place on such a scale. */
export const fitsScale = (kind: NumberScaleKind, value: number): boolean =>
  Number.isFinite(SPACINGS[kind].transform(value));

/** @param tickGap The least pixels between two ticks. */
export function numberScale(kind: NumberScaleKind, values: number[], [from, to]: Range, tickGap: number): Scale {
  const { transform, invert, minSpan, tickChoices }: Spacing = SPACINGS[kind];
  const transformed = values.length > 0 ? values.map(transform) : [0];
  const [least, greatest] = [Math.min(...transformed), Math.max(...transformed)];
  const span = Math.max(minSpan(greatest), greatest - least);
  const start = (least + greatest - span) / 2;
  const at = (value: number): number => from + ((to - from) * (transform(value) - start)) / span;

  const overhang = (span * TICK_OVERHANG) / Math.abs(to - from);
  const [low, high] = [invert(start - overhang), invert(start + span + overhang)];
  const choices = tickChoices(low, high).map((ticks) => ticks.map(tidy).filter((tick) => low <= tick && tick <= high));
  const hasRoom = (ticks: number[]): boolean =>
    ticks.slice(1).every((tick, index) => Math.abs(at(tick) - at(ticks[index])) >= tickGap);
  const chosen = choices.find(hasRoom) ?? choices.at(-1)!.filter((_, index) => index % 2 === 0);
  return { at, ticks: chosen.map((value) => ({ pixel: at(value), text: String(value) })) };
}

/** Each different value has a tick in the middle of an equal share of the range, in the order of first appearance. */
export function categoryScale<Value>(values: Value[], [from, to]: Range): Scale<Value> {
  const categories = [...new Set(values)];
  const at = (value: Value): number => from + ((to - from) * (categories.indexOf(value) + 0.5)) / categories.length;
  return { at, ticks: categories.map((value) => ({ pixel: at(value), text: String(value) })) };
}
