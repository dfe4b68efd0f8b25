import { decodeLatin1, looksLike } from '@lz/core/internal';

const LOOK_LENGTH = 8;

/** Whether bytes start as a compressed format or an archive does, even one that we cannot read. Text can by chance. */
export const startsAsCompressed = (head: Uint8Array): boolean =>
  looksLike(head) !== undefined && !/^[ -~\s]*$/.test(decodeLatin1(head.subarray(0, LOOK_LENGTH)));
