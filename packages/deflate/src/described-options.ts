/** The options with their descriptions, for `info`. They are kept apart so that only a bundle with `info` has the words. */
import { describeOptions, type OptionSpecs } from '@lz/core/internal';
import { DICTIONARY_OPTION } from './containers/dictionary.js';
import { HEADER_OPTIONS } from './containers/gzip-writer.js';
import { TUNING_OPTIONS } from './deflate/plan.js';

function tuningOptions(): OptionSpecs {
  return describeOptions(TUNING_OPTIONS, {
    level: '0 stores, 1 is fastest, 12 smallest; -1 is the default, as in zlib',
    strategy: 'fixed codes, no matches, or runs only',
    lazy: 'look past a match for a better one (from level 4)',
    niceLength: 'a match this long ends the search',
    windowBits: 'log2 of the longest distance',
  });
}

export function inflateOptions(): OptionSpecs {
  return describeOptions(DICTIONARY_OPTION, { dictionary: 'preset dictionary' });
}

export function deflateOptions(): OptionSpecs {
  return { ...tuningOptions(), ...inflateOptions() };
}

export function gunzipOptions(): OptionSpecs {
  return { requireEnd: { type: 'boolean', default: true, description: 'fail on BGZF that lacks its end block' } };
}

export function gzipOptions(): OptionSpecs {
  return {
    ...tuningOptions(),
    ...describeOptions(HEADER_OPTIONS, {
      name: 'file name in the header',
      comment: 'comment in the header',
      mtime: 'time in the header, in Unix seconds',
      extra: 'extra field of the header',
      os: 'operating system in the header',
      text: 'mark the data as text',
      headerCrc: 'add a CRC of the header',
    }),
  };
}
