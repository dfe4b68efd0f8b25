/** Archives that are laid out with none of our writers' code, since those refuse hostile names. */
import { crc32 } from 'node:zlib';
import { lsbBits } from './bits.js';
import { join } from './data.js';

export interface HandMadeEntry {
  name: string | Uint8Array;
  data?: string | Uint8Array;
  type?: 'file' | 'link' | 'hardlink';
  /** Of ZIP: the system that made it. Default 3, Unix. */
  host?: number;
  /** Of ZIP. */
  dosAttributes?: number;
}

const TYPE_FLAGS = { file: '0', hardlink: '1', link: '2' };

/** A ustar archive with an end mark, and no padding after it. */
export function handMadeTar(entries: HandMadeEntry[]): Uint8Array {
  const blocks = entries.map(({ name, data = '', type = 'file' }) => {
    const [header, content] = [Buffer.alloc(512), Buffer.from(type === 'file' ? data : '')];
    header.set(Buffer.from(name));
    header.write(name.at(-1) === '/' ? '0000755' : '0000644', 100);
    header.write(content.length.toString(8).padStart(11, '0'), 124);
    header.write(`        ${TYPE_FLAGS[type]}`, 148);
    if (type !== 'file') header.set(Buffer.from(data), 157);
    header.write('ustar\x0000', 257);
    const sum = header.reduce((total, byte) => total + byte);
    header.write(`${sum.toString(8).padStart(6, '0')}\0`, 148);
    return join(header, content, new Uint8Array(-content.length & 511));
  });
  return join(...blocks, new Uint8Array(1024));
}

/** Its entries are stored. */
export function handMadeZip(entries: HandMadeEntry[]): Uint8Array {
  const [locals, records]: Uint8Array[][] = [[], []];
  let offset = 0;
  for (const { type, host = 3, dosAttributes = 0, ...entry } of entries) {
    const [name, data] = [Buffer.from(entry.name), Buffer.from(entry.data ?? '')];
    const common = `20:16 0:16*3 33:16 ${crc32(data)}:32 ${data.length}:32*2 ${name.length}:16 0:16`;
    const mode = host !== 3 ? 0 : type === 'link' ? 0o120777 : entry.name.at(-1) === '/' ? 0o40755 : 0o100644;
    locals.push(join(lsbBits(`${0x04034b50}:32 ${common}`), name, data));
    records.push(
      join(
        lsbBits(`${0x02014b50}:32 20:8 ${host}:8 ${common} 0:16*3 ${dosAttributes}:16 ${mode}:16 ${offset}:32`),
        name,
      ),
    );
    offset += locals.at(-1)!.length;
  }
  const directory = join(...records);
  return join(
    ...locals,
    directory,
    lsbBits(`${0x06054b50}:32 0:32 ${entries.length}:16*2 ${directory.length}:32 ${offset}:32 0:16`),
  );
}

/** One stored block with no checksum holds all files. Names are written as they are given. */
export function handMadeCab(entries: HandMadeEntry[]): Uint8Array {
  const contents = entries.map(({ data = '' }) => Buffer.from(data));
  const files = join(
    ...entries.map(({ name }, index) => {
      const offset = join(...contents.slice(0, index)).length;
      return join(lsbBits(`${contents[index].length}:32 ${offset}:32 0:16 33:16 0:16 32:16`), Buffer.from(name), [0]);
    }),
  );
  const data = join(...contents);
  const blockAt = 44 + files.length;
  const header = `0:32 ${blockAt + 8 + data.length}:32 0:32 44:32 0:32 ${0x103}:16 1:16 ${entries.length}:16 0:16*3`;
  return join(
    Buffer.from('MSCF'),
    lsbBits(`${header} ${blockAt}:32 1:16 0:16`),
    files,
    lsbBits(`0:32 ${data.length}:16*2`),
    data,
  );
}
