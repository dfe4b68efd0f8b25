import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { unzip } from '@lz/zip';

interface Corpus {
  name: string;
  /** Of a ZIP archive. */
  url: string;
  /** Of each file, as the Silesia corpus publishes them. */
  md5: Record<string, string>;
}

/** Collected by Sebastian Deorowicz, and by Ross Arnold and Tim Bell. */
const CORPORA: Corpus[] = [
  {
    name: 'silesia',
    url: 'https://sun.aei.polsl.pl/~sdeor/corpus/silesia.zip',
    md5: {
      dickens: '88334708559f6db57d79096bc0aca07e',
      mozilla: 'c7789a2097f1ff944b0c737430a339b3',
      mr: '38e623e3093b7bf2003ca4b1bbc19927',
      nci: '31f85bc8706f3c921104e7c169e2e2e1',
      ooffice: '573c4ae915e36631d8f2dcffb9b9b66d',
      osdb: 'e734b0c48e6a982adfb5802da3032ecd',
      reymont: 'd8f54d78105079775f32d76dc55fc671',
      samba: '154eaea7ea70e89f6339ff0abf4112ca',
      sao: '79e95a22e18cd82b7e42bf91b380d30b',
      webster: '474931ad907ac27bf962c75ded46c069',
      'x-ray': '9baec32ad14ec3eff487d254382cb91c',
      xml: '9b09c0c80104adb8aae910b7d7db003e',
    },
  },
  {
    name: 'canterbury',
    url: 'https://corpus.canterbury.ac.nz/resources/cantrbry.zip',
    md5: {
      'alice29.txt': '74c3b556c76ea0cfae111cdb64d08255',
      'asyoulik.txt': '2183e4e23c67c1dcc6cb84e13d8863bf',
      'cp.html': 'd4b4e81b46ae7a3cbc2b733bbd6d8cc8',
      'fields.c': '82640457a3569c49615974b5053a73df',
      'grammar.lsp': 'ad6ff075a8058262564493050f67f702',
      'kennedy.xls': 'b408d2207b18aba5a378548698735d64',
      'lcet10.txt': '5d69b132c7929dec190daa69f081d472',
      'plrabn12.txt': '4655507b26054b80b98bac2b44d8200f',
      ptt5: '29eca86237730fce52232612036284b9',
      sum: '0d347e6c137c15616ee2becc0123e0a3',
      'xargs.1': '7bcc27abddbcc8dc56d9b1950ce93a69',
    },
  },
];

/** A corpus is written only if all its files are right. */
export async function fetchCorpora(folder: string, corpora = CORPORA): Promise<void> {
  for (const { name, url, md5 } of corpora) {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`${url}: ${response.status} ${response.statusText}`);
    const files = new Map(unzip(await response.arrayBuffer()).map((entry) => [basename(entry.name), entry.data]));
    for (const [file, digest] of Object.entries(md5)) {
      if (
        createHash('md5')
          .update(files.get(file) ?? '')
          .digest('hex') !== digest
      )
        throw new Error(`${url}: ${file} is missing or changed`);
    }
    mkdirSync(join(folder, name), { recursive: true });
    for (const file of Object.keys(md5)) writeFileSync(join(folder, name, file), files.get(file)!);
    console.log(`${join(folder, name)}: ${Object.keys(md5).length} files, checked`);
  }
}
