/** A codec's options as form fields, from its `info`. An empty field leaves the default. */
import type { OptionSpec, OptionSpecs } from '@lz/core';
import { element } from './dom.js';

function fieldFor(name: string, spec: OptionSpec): HTMLElement {
  const placeholder = String(spec.default ?? 'default');
  if (spec.type === 'integer')
    return element('input', { name, placeholder, type: 'number', min: String(spec.min), max: String(spec.max) });
  if (spec.type !== 'choice' && spec.type !== 'boolean') return element('input', { name, placeholder });
  const values = (spec.type === 'choice' ? spec.values : ['true', 'false']).filter((value) => value !== placeholder);
  return element(
    'select',
    { name },
    element('option', { value: '' }, placeholder),
    ...values.map((value) => element('option', {}, value)),
  );
}

export const fieldsFor = (specs: OptionSpecs): HTMLElement[] =>
  Object.entries(specs).map(([name, spec]) =>
    element('label', { title: spec.description ?? '' }, name, fieldFor(name, spec)),
  );

export function readFields(form: HTMLFormElement, specs: OptionSpecs): Record<string, unknown> {
  const filled = [...new FormData(form)].filter(([, text]) => text !== '');
  return Object.fromEntries(
    filled.map(([name, text]) => [
      name,
      specs[name].type === 'integer' ? Number(text) : specs[name].type === 'boolean' ? text === 'true' : text,
    ]),
  );
}
