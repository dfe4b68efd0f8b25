import type { Codec } from '@lz/core';
import { describe } from 'vitest';
import { describeBadInput } from './bad-input.js';
import { describeInterface } from './interface.js';
import { describeRoundTrips } from './round-trips.js';
import { describeScratchRule } from './scratch-rule.js';
import { describeStreams } from './streams.js';
import { Subject, type ContractOptions } from './subject.js';

export type { ContractOptions };

/** Declares the tests that every codec must pass. */
export function codecContract(codec: Codec, options: ContractOptions = {}): void {
  const subject = new Subject(codec, options);
  describe(`${codec.info.name} keeps the codec contract`, () => {
    describeInterface(subject);
    describeRoundTrips(subject);
    describeBadInput(subject);
    describeStreams(subject);
    describeScratchRule(subject);
  });
}
