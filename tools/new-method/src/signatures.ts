/** The table behind core's `looksLike`. Core lies below the formats' packages, so it cannot import their facts. */
import type { Signature, MethodFacts } from '@lz/facts/internal';
import { FRAME_MAGIC } from '../../../packages/frame/src/layout.js';
import { FRAME_FORMAT } from '../../../packages/frame/src/parse.js';
import type { Catalogue } from './facts.js';

/** Formats that no package has. A package's format of the same title takes the place of its line. */
const FOREIGN: Signature[] = [{ title: '7z', start: [0x37, 0x7a, 0xbc] }];

/** These come last, since a signature may be all letters. */
const TEXTS = { 'base64 text': /^[\w+/-]{11,}={0,2}\s*$/, 'plain text': /^[ -~\s]{8,}$/ };

function signatureOf(method: MethodFacts): Signature[] {
  if (!('magic' in method)) return [];
  if (method.likeness) return [method.likeness];
  return method.magic.length > 0 ? [{ title: method.name, start: method.magic }] : [];
}

function patternOfByte(byte: number): string {
  const character = String.fromCharCode(byte);
  return /[a-z\d]/i.test(character) ? character : `\\x${byte.toString(16).padStart(2, '0')}`;
}

function patternOfChoice(bytes: readonly number[]): string {
  const isRange = bytes.length > 2 && bytes.every((byte, index) => byte === bytes[0] + index);
  return `[${isRange ? `${patternOfByte(bytes[0])}-${patternOfByte(bytes.at(-1)!)}` : bytes.map(patternOfByte).join('')}]`;
}

function patternOf({ start }: Signature): string {
  return `/^${start.map((byte) => (typeof byte === 'number' ? patternOfByte(byte) : patternOfChoice(byte))).join('')}/`;
}

export function signaturesSource({ methods, archives }: Catalogue): string {
  const ours = [
    { title: FRAME_FORMAT, start: FRAME_MAGIC },
    ...methods.flatMap(signatureOf),
    ...archives.map((archive) => archive.likeness).filter(({ start }) => start.length > 0),
  ];
  const foreign = FOREIGN.filter(({ title }) => !ours.some((signature) => signature.title === title));
  const lines = [
    ...[...ours, ...foreign].map((signature) => `${JSON.stringify(signature.title)}: ${patternOf(signature)},`),
    ...Object.entries(TEXTS).map(([title, pattern]) => `${JSON.stringify(title)}: ${String(pattern)},`),
  ];
  return `/* eslint-disable no-control-regex -- the patterns match bytes */

/** How each format starts, with a character for each byte. The first that matches counts. */
export const SIGNATURES: Record<string, RegExp> = {
${lines.join('\n')}
};`;
}
