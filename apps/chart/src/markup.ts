import type { Place } from './geometry.js';

/** A part of a chart, and the height at which the next part can start. */
export interface Drawing {
  markup: string;
  bottom: number;
}

/** Between the picture's sides and what is drawn in it. */
export const MARGIN = 2;

/** For text and quoted attributes, in SVG and HTML. */
export const escapeMarkup = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

const rounded = (value: number): string => String(Number(value.toFixed(2)));

/** @param children Markup. */
export function tag(name: string, attributes: Record<string, string | number>, ...children: string[]): string {
  const pairs = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === 'number' ? rounded(value) : escapeMarkup(value)}"`,
  );
  return `<${name}${pairs.join('')}>${children.join('')}</${name}>`;
}

/** For the attribute `points`. */
export const listOf = (places: Place[]): string => places.map(({ x, y }) => `${rounded(x)},${rounded(y)}`).join(' ');

/** The chart is laid out where no font can be measured, so its text is monospaced: 0.6 em a character, or less. */
export const FONT_SIZE = 11;
const CHARACTER_WIDTH = 0.61 * FONT_SIZE;
export const LINE_HEIGHT = 14;

export const widthOf = (text: string): number => text.length * CHARACTER_WIDTH;

/** Truncates text that is wider than `width`. */
export function fitted(text: string, width: number): string {
  const room = Math.floor(width / CHARACTER_WIDTH);
  return text.length > room ? `${text.slice(0, room - 1)}…` : text;
}

/** A line of text whose middle is at the height of `place`. */
export const textAt = ({ x, y }: Place, text: string, attributes: Record<string, string> = {}): string =>
  tag('text', { x, y: y + 0.35 * FONT_SIZE, ...attributes }, escapeMarkup(text));
