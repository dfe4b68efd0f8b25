/** Decodes names by the `encoding` option. */
import { kindOf, optionError } from '@lz/core/internal';
import { CP437, UPPER_HALVES } from './dos-pages.js';

type NameDecoder = (bytes: Uint8Array) => string;

/** What `TextDecoder` calls these code pages. Those from 1250 on, and 874, are "windows-" and the number. */
const WEB_LABELS: Readonly<Record<number, string | undefined>> = {
  819: 'latin1',
  866: 'ibm866',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  10000: 'macintosh',
  65001: 'utf-8',
};

function decodeWith(upperHalf: string, bytes: Uint8Array): string {
  let text = '';
  for (const byte of bytes) text += upperHalf[byte - 128] ?? String.fromCharCode(byte);
  return text;
}

export const decodeCp437: NameDecoder = (bytes) => decodeWith(CP437, bytes);

function decoderOfLabel(label: string): NameDecoder {
  const page = Number(/^(?:cp|ibm|dos|oem|ms|win|windows)?[-_ ]?(\d+)$/i.exec(label.trim())?.[1]);
  const upperHalf = UPPER_HALVES[page];
  if (upperHalf) return (bytes) => decodeWith(upperHalf, bytes);
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(page ? (WEB_LABELS[page] ?? `windows-${page}`) : label, { ignoreBOM: true });
  } catch {
    const accepted =
      "cp437, cp850, cp852, an encoding that this runtime's TextDecoder knows, or a function that decodes";
    throw optionError(RangeError, 'encoding', `must be ${accepted}, not '${label}'`);
  }
  // On the web, such labels as "latin1" mean windows-1252 too.
  return decoder.encoding === 'windows-1252' ? decoderOfLabel('1252') : (bytes) => decoder.decode(bytes);
}

export function nameDecoderFor(encoding: string | NameDecoder): NameDecoder {
  if (typeof encoding === 'string') return decoderOfLabel(encoding);
  if (typeof encoding !== 'function')
    throw optionError(TypeError, 'encoding', `must be a string or a function, not ${kindOf(encoding)}`);
  return (bytes) => {
    const name: unknown = encoding(bytes);
    if (typeof name !== 'string') throw optionError(TypeError, 'encoding', `must return a string, not ${kindOf(name)}`);
    return name;
  };
}
