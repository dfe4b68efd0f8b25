/** Shows one step at a time: the input with its window and match, and the dictionary so far. */
import { describeStep, showBytes, type Step } from '@lz/registry/explain';
import { byId, element } from './dom.js';

function tapeOf(text: string, { start, length, distance = 0, matchLength = 0 }: Step, window: number): HTMLElement[] {
  const ranges = {
    window: [start - window, start],
    source: [start - distance, start - distance + matchLength],
    current: [start, start + length],
  };
  const cuts = [...new Set([0, text.length, ...Object.values(ranges).flat()])]
    .filter((cut) => cut >= 0)
    .sort((a, b) => a - b);
  return cuts.slice(1).map((end, index) => {
    const inside = Object.entries(ranges).filter(([, [from, to]]) => from < end && end <= to);
    return element(
      'span',
      { className: inside.map(([name]) => name).join(' ') },
      showBytes(text.slice(cuts[index], end)),
    );
  });
}

function dictionaryOf(steps: Step[]): HTMLElement[] {
  const phrases = new Map<number, string>();
  for (const { entry, entryCode = 0, moreEntries = [], note } of steps) {
    if (note) phrases.clear();
    if (entry !== undefined) [entry, ...moreEntries].forEach((text, index) => phrases.set(entryCode + index, text));
  }
  const { code, entryCode } = steps[steps.length - 1];
  return [...phrases].map(([number, text]) =>
    element(
      'li',
      { className: number === entryCode ? 'current' : number === code ? 'source' : '' },
      `${number} ${showBytes(text)}`,
    ),
  );
}

/** @param window How far back matches may reach; 0 for methods with no window. */
export function showSteps(text: string, steps: Step[], window: number): void {
  const slider = byId('step');
  const show = (wanted: number): void => {
    const index = Math.max(0, Math.min(steps.length - 1, wanted));
    const { token, added } = describeStep(steps[index]);
    slider.value = String(index);
    byId('token').textContent =
      `Step ${index + 1} of ${steps.length}: ${token} (${steps[index].bits} bits)${added && `; adds ${added}`}`;
    byId('tape').replaceChildren(...tapeOf(text, steps[index], window));
    byId('dictionary').replaceChildren(...dictionaryOf(steps.slice(0, index + 1)));
  };
  slider.max = String(steps.length - 1);
  slider.oninput = () => show(slider.valueAsNumber);
  byId('back').onclick = () => show(slider.valueAsNumber - 1);
  byId('next').onclick = () => show(slider.valueAsNumber + 1);
  byId('stepper').hidden = false;
  show(0);
  byId('next').focus();
}
