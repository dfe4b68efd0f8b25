import { decodeLatin1, encodeUtf8, type OptionSpecs } from '@lz/core/internal';
import { METHODS, findMethod, loadMethod } from '@lz/registry';
import { EXPLAINED_METHODS } from '@lz/registry/explain';
import { Cancelled, cancel, inWorker } from './background.js';
import { byId, download, element } from './dom.js';
import { fieldsFor, readFields } from './options-form.js';
import { showResults, type Row } from './results.js';
import { showSteps } from './stepper.js';

/** Only this much of the input is stepped through. */
const STEPPED_LENGTH = 2000;

const form = byId<HTMLFormElement>('form');
let input = { name: 'text.txt', data: encodeUtf8(byId('text').value) };
let rows: Row[] = [];
let specs: OptionSpecs = {};
let latestJob = 0;

/** Runs one job at a time: a new one cancels the last. What it returns, or its error, is the status. */
function start(job: () => Promise<string>): void {
  const number = ++latestJob;
  cancel();
  byId('busy').hidden = false;
  byId('progress').removeAttribute('value');
  void job()
    .catch((error: Error) => (error instanceof Cancelled ? error.message : `Failed: ${error.message}`))
    .then((status) => {
      if (number !== latestJob) return;
      byId('busy').hidden = true;
      byId('status').textContent = status;
    });
}

function setInput(name: string, data: Uint8Array): void {
  cancel();
  input = { name, data };
  showResults((rows = []), data.length);
  byId('stepper').hidden = true;
  byId('entries').replaceChildren();
}

async function measure(method: string, options: Record<string, unknown>): Promise<string> {
  const { name, data } = input;
  if (data.length === 0) throw new Error('there is no input');
  const label = [method, ...Object.entries(options).map((pair) => pair.join('='))].join(' ');
  const save = (): void =>
    start(async () => {
      download(name + findMethod(method).extension, await inWorker('compress', method, data, options));
      return `Saved ${label}.`;
    });
  const row = { ...(await inWorker('measure', method, data, options)), label, save };
  showResults((rows = [...rows.filter((other) => other.label !== label), row]), data.length);
  return `${label}: ${data.length.toLocaleString()} bytes became ${row.bytes.toLocaleString()}.`;
}

async function compare(): Promise<string> {
  for (const [index, { name }] of METHODS.entries()) {
    byId<HTMLProgressElement>('progress').value = index / METHODS.length;
    await measure(name, {});
  }
  const bits = await inWorker('entropy', input.data);
  return `${input.name}: ${input.data.length.toLocaleString()} bytes, order-0 entropy ${bits.toFixed(2)} bits a byte. Every round trip is checked.`;
}

async function openFile(file: File): Promise<string> {
  const data = new Uint8Array(await file.arrayBuffer());
  setInput(file.name, data);
  const entries = await inWorker('list', file.name, data);
  for (const { name, size, index } of entries) {
    const onclick = (): void =>
      start(async () => {
        download(name.replace(/.*\//s, ''), (await inWorker('extract', file.name, data, index))!);
        return `Saved ${name}.`;
      });
    byId('entries').append(
      element(
        'li',
        {},
        `${name} (${size.toLocaleString()} bytes) `,
        element('button', { onclick, ariaLabel: `Save ${name}` }, 'Save'),
      ),
    );
  }
  return entries.length > 0 ? `${file.name} holds:` : compare();
}

async function step(): Promise<string> {
  const data = input.data.slice(0, STEPPED_LENGTH);
  const options = readFields(form, specs);
  const { steps } = await inWorker('explain', byId('method').value, data, options);
  if (steps.length === 0) throw new Error('there is no input');
  showSteps(
    decodeLatin1(data),
    steps,
    steps.some((one) => one.distance !== undefined) ? Number(options.window ?? data.length) : 0,
  );
  return data.length < input.data.length ? `The steps are of the first ${STEPPED_LENGTH} bytes.` : '';
}

async function showMethod(): Promise<void> {
  const { info } = await loadMethod(byId('method').value);
  if (info.name !== byId('method').value) return;
  byId('summary').textContent = info.summary;
  byId('options').replaceChildren(...fieldsFor((specs = info.options)));
  byId('explain').disabled = !EXPLAINED_METHODS.includes(info.name);
  byId('stepper').hidden = true;
}

const take = (file: File | undefined): void => file && start(() => openFile(file));

byId('method').append(...METHODS.map(({ name }) => element('option', { selected: name === 'lzss' }, name)));
byId('method').onchange = () => void showMethod();
byId('text').oninput = () => setInput('text.txt', encodeUtf8(byId('text').value));
byId('file').onchange = () => take(byId('file').files?.[0]);
byId('compare').onclick = () => start(compare);
byId('explain').onclick = () => start(step);
byId('cancel').onclick = cancel;
form.onsubmit = (event) => {
  event.preventDefault();
  start(() => measure(byId('method').value, readFields(form, specs)));
};
document.ondragover = (event) => event.preventDefault();
document.ondrop = (event) => {
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  take(event.dataTransfer.files[0]);
};
void showMethod();
