import { decodeUtf8 } from '@lz/core/internal';

/** The upper half of code page 437, which the format names for text that is not marked as UTF-8. (APPNOTE, appendix D) */
const CP437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0';

/** Many programs write UTF-8 and do not say so, and little else is valid UTF-8 by chance. */
export function decodeText(bytes: Uint8Array, isUtf8: boolean, decodeLegacy?: (bytes: Uint8Array) => string): string {
  if (decodeLegacy && !isUtf8) return decodeLegacy(bytes);
  return (
    decodeUtf8(bytes) ??
    Array.from(bytes, (byte) => (byte < 128 ? String.fromCharCode(byte) : CP437[byte - 128])).join('')
  );
}
