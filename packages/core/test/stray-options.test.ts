import { refuseStrayOptions } from '@lz/core/internal';
import { expect, it } from 'vitest';

it.each([
  [{ passphrase: undefined }, { passphrase: 'secret' }],
  [{ extra: 1 }, { extra: { password: 'secret' } }],
  [{ extra: 1 }, { extra: Object.assign(() => {}, { decrypt() {} }) }],
])('refuses a secret under a name that has passed before, as in %j', (harmless, secret) => {
  refuseStrayOptions(harmless);
  expect(() => refuseStrayOptions(secret)).toThrow(TypeError);
});

it('refuses a misspelt limit every time', () => {
  for (let call = 0; call < 2; call++) expect(() => refuseStrayOptions({ maxOutputSize: 1 })).toThrow('is no option');
});
