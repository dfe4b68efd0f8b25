/** The commands and their flags. */
import { availableParallelism } from 'node:os';
import { METHODS, PREFERENCES, type Method } from '@lz/registry';
import { Argument, Command, InvalidArgumentError, Option } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { compare } from './commands/compare.js';
import { SHELLS, completions } from './commands/completions.js';
import { compress, type CompressFlags } from './commands/compress.js';
import { decompress, type DecompressFlags } from './commands/decompress.js';
import { explain } from './commands/explain.js';
import { methods } from './commands/methods.js';
import { UsageError } from './report.js';
import { methodNamed, parseSize } from './settings.js';

/** The commands that work with archives are loaded when they are run, so that the others start sooner. */
const late =
  <Args extends unknown[]>(load: () => Promise<(...args: Args) => Promise<void>>) =>
  async (...args: Args): Promise<void> =>
    (await load())(...args);
const archive = late(async () => (await import('./commands/archive.js')).archive);
const extract = late(async () => (await import('./commands/extract.js')).extract);
const list = late(async () => (await import('./commands/list.js')).list);
const test = late(async () => (await import('./commands/test.js')).test);

const METHOD_NAMES = METHODS.map((method) => method.name).join(', ');

function size(text: string): number {
  const value = parseSize(text);
  if (value === undefined) throw new InvalidArgumentError('Give a size such as 4096, 64k or 2G.');
  return value;
}

function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}

/** 0 is all cores, as for xz and zstd. */
function threadCount(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 1024) throw new InvalidArgumentError('Give a number from 0 to 1024.');
  return Number(text) || availableParallelism();
}

/** `-12` would otherwise be read as `-1 -2`. */
export function normalizeArguments(args: string[]): string[] {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  return args.flatMap((arg, index) => {
    const [, before, level, after] =
      (index < end && !/^(-\w*S|--suffix)$/.test(args[index - 1]) && /^-([cdfklnNqrtv]*)(\d\d+)(.*)$/.exec(arg)) || [];
    return level ? [...(before ? [`-${before}`] : []), `--level=${level}`, ...(after ? [`-${after}`] : [])] : [arg];
  });
}

const methodOrAuto = (name: string): Method | 'auto' => (name.toLowerCase() === 'auto' ? 'auto' : methodNamed(name));

function suffix(text: string): string {
  if (text === '' || text.includes('/')) throw new InvalidArgumentError('Give the end of a file name, such as .z.');
  return text;
}

/** In tar each -C holds for the words after it. To let the last one count would take other files than are meant. */
function oneFolder(folder: string, earlier: string | undefined): string {
  if (earlier !== undefined) throw new InvalidArgumentError('It can be given only once.');
  return folder;
}

const collect = (word: string, words: string[] = []): string[] => [...words, word];

const withEndFlags = (command: Command): Command =>
  command
    .option('--no-require-end', 'read BGZF or a tar that lacks its end mark, and so may be truncated')
    .option('--ignore-trailing', 'ignore other data after the end of a stream or a tar');

function withCodecFlags(command: Command, methodHelp: string, parseMethod: typeof methodOrAuto = methodNamed): Command {
  return withEndFlags(command)
    .option('-m, --method <name>', `${methodHelp}: ${METHOD_NAMES}`, parseMethod)
    .option('--set <option=value>', "an option of the method; see 'lz methods NAME'", collect)
    .option('-T, --threads <n>', 'for methods that can use them (default: all cores)', threadCount)
    .option('--max-output <size>', 'when decompressing, fail beyond this size, such as 500M', size)
    .option('-r, --recursive', 'take the files under folders')
    .option('-S, --suffix <suffix>', "of compressed files' names, in place of the method's extension", suffix)
    .option('-q, --quiet', 'no warnings, no progress bar');
}

function withOutputFlags(command: Command): Command {
  return command
    .option('-c, --stdout', 'write to standard output')
    .addOption(new Option('-o, --output <file>', 'write to this file').conflicts('stdout'))
    .option('-k, --keep', 'keep the inputs (the default)')
    .addOption(new Option('--rm', 'remove each input once its output is on disk').conflicts('keep'))
    .option('-f, --force', 'replace existing files; when decompressing to standard output, let plain data through')
    .option('-N, --name', "write the file's name and time to a gzip header, or restore them from it")
    .option('-n, --no-name', 'do not (the default)')
    .option('-t, --test', "do as 'lz test'")
    .option('-l, --list', "do as 'lz list'")
    .option('-v, --verbose', 'print the sizes');
}

const withExcludeFlag = (command: Command): Command =>
  command.option('--exclude <glob>', 'leave out what matches; a pattern with no slash matches at any depth', collect);

/** Those of every command that reads archives. */
const withReadingFlags = (command: Command): Command =>
  withExcludeFlag(command)
    .option('--encoding <label>', "of an archive's names that are not marked as Unicode, such as cp932")
    .option('--max-entries <n>', 'fail beyond so many entries (default: 5 million)', wholeNumber)
    .option('--password-file <file>', "has a ZIP archive's password; otherwise LZ_PASSWORD does, or a prompt");

function withLevelFlags(command: Command): Command {
  command.option('--level <n>', 'effort, for methods that have levels; -0 to -9 for short');
  for (let level = 0; level <= 9; level++) {
    command.addOption(new Option(`-${level}`).hideHelp());
    command.on(`option:${level}`, () => command.setOptionValue('level', String(level)));
  }
  for (const [name, level] of Object.entries({ fast: '1', best: '9' })) {
    command.option(`--${name}`, `the same as -${level}`);
    command.on(`option:${name}`, () => command.setOptionValue('level', level));
  }
  return command;
}

/** gzip's flags that choose another command. */
interface ModeFlags {
  decompress?: boolean;
  test?: boolean;
  list?: boolean;
}

const readingCommand = (flags: ModeFlags): typeof decompress => (flags.list ? list : flags.test ? test : decompress);

export function createProgram(): Command {
  const program = new Command('lz')
    .description('Lossless compression. No FILE, or -, means standard input and output.')
    .version(manifest.version)
    .exitOverride()
    .configureOutput({
      outputError: (text, write) =>
        write(
          `${text
            .trim()
            .replace(/^error/, 'lz')
            .replaceAll('\n', ' ')}\n`,
        ),
    });
  const command = (name: string, description: string): Command => program.command(name).description(description);
  const decoding = (name: string, description: string): Command =>
    withCodecFlags(command(`${name} [FILE...]`, description), 'for formats that the content does not tell');

  withOutputFlags(
    withLevelFlags(
      withCodecFlags(
        command('compress [FILE...]', 'compress files'),
        "by the extension of -o's file, or gzip, by default; auto, or",
        methodOrAuto,
      ),
    ),
  )
    .addOption(new Option('--prefer <goal>', 'for -m auto; size by default').choices(PREFERENCES))
    .option('-d, --decompress', "decompress, as 'tar -I' expects")
    .action((paths: string[], { method, ...flags }: CompressFlags & ModeFlags) =>
      flags.decompress || flags.test || flags.list
        ? readingCommand(flags)(paths, { ...flags, method: method === 'auto' ? undefined : method })
        : compress(paths, { ...flags, method }),
    );
  withOutputFlags(decoding('decompress', 'decompress files')).action(
    (paths: string[], flags: ModeFlags & DecompressFlags) => readingCommand(flags)(paths, flags),
  );
  // With other flags the last one counts, but a secret must not depend on their order.
  let encrypts: boolean | undefined;
  const chooseEncryption = (choice: boolean): void => {
    if ((encrypts ??= choice) !== choice) throw new UsageError('give --encrypt or --no-encrypt, not both');
  };
  withLevelFlags(
    withExcludeFlag(
      command(
        'archive <OUT> <PATH...>',
        "put files and folders in an archive; OUT's extension names the format, such as .zip, .jar or .tar.gz",
      ).alias('a'),
    ),
  )
    .option('-C, --directory <dir>', 'take the PATHs from this folder, and name them relative to it', oneFolder)
    .option('--format <extension>', "in place of OUT's own; for OUT -, tar by default")
    .option(
      '-m, --method <name>',
      "the entries' method, such as store or zstd; for a tar to OUT -, the codec around it",
    )
    .option('--set <option=value>', "an option of the archive's method, or of the codec around a tar", collect)
    .option('-T, --threads <n>', 'for methods that can use them (default: all cores)', threadCount)
    .option('--update', 'add to a ZIP archive, and replace the entries of the same names')
    .addOption(new Option('--delete', 'remove the entries that the PATHs name from a ZIP archive').conflicts('update'))
    .option(
      '--encrypt',
      "encrypt a ZIP archive's files, with the password from a file, from LZ_PASSWORD or from a prompt",
    )
    .option('--no-encrypt', 'write plain entries, although LZ_PASSWORD is set or the archive has encrypted ones')
    .option('--cipher <kind>', 'encrypt with this, such as aes-128 or zipcrypto, and not with aes-256')
    .option('--password-file <file>', 'encrypt with its first line')
    .option('-f, --force', 'replace an existing archive')
    .option('-v, --verbose', 'print the names')
    .option('-q, --quiet', 'no progress bar')
    .on('option:encrypt', () => chooseEncryption(true))
    .on('option:no-encrypt', () => chooseEncryption(false))
    .action(archive);
  withEndFlags(
    withReadingFlags(
      command('extract <ARCHIVE> [ENTRY...]', 'take files out of archives; a compressed file is decompressed'),
    ),
  )
    .alias('x')
    .usage('[options] <ARCHIVE...> [ENTRY...]')
    .option('-C, --directory <dir>', 'into this folder', oneFolder)
    .addOption(new Option('-c, --stdout', "write the files' data to standard output").conflicts('directory'))
    .option('--entry <name>', 'an ENTRY that could be taken for a further archive', collect)
    .option('--strip-components <n>', 'drop so many folders from the start of each name', wholeNumber)
    .option('--salvage', 'take every whole entry out of a truncated or damaged archive')
    .option('--outside-links', 'also make the symbolic links that point outside the folder')
    .option('-f, --force', 'replace existing files')
    .option('--set <option=value>', 'an option of the decompressor, such as dictionary=FILE', collect)
    .option('--max-output <size>', 'write no more than this in all, such as 500M', size)
    .option('-T, --threads <n>', 'for the codec around a tar (default: all cores)', threadCount)
    .option('-v, --verbose', 'print the names')
    .option('-q, --quiet', 'no progress bar')
    .action(extract);
  withReadingFlags(decoding('test', 'check compressed files and archives'))
    .option('-v, --verbose', 'name every entry that fails, however many there are')
    .action(test);
  withReadingFlags(decoding('list', 'show what compressed files and archives hold'))
    .alias('l')
    .option('--entries', 'those of a compressed archive, in place of the sizes of the whole')
    .option('--json', 'print JSON')
    .action(list);
  command('methods [NAME...]', "list the methods, or one method's options")
    .option('--json', 'print JSON')
    .action(methods);
  command('compare [FILE...]', 'compress with every method, check, and print a table')
    .option('-m, --method <names>', 'only these methods, with commas between', (names, chosen: Method[] = []) => [
      ...chosen,
      ...names.split(',').map(methodNamed),
    ])
    .option('--set <option=value>', 'an option of all these methods', collect)
    .option('-r, --recursive', 'take the files under folders')
    .option('--json', 'print JSON')
    .action(compare);
  command('explain [FILE]', 'show the steps of a method on a small input')
    .requiredOption('-m, --method <name>', 'such as lz77, lzw, huffman, gzip or bzip2', methodNamed)
    .option('--text <text>', 'in place of a file')
    .option('--set <option=value>', 'an option of the method', collect)
    .option('--json', 'print JSON')
    .action(explain);
  command('completions', "print a script for a shell's completion")
    .addArgument(new Argument('<SHELL>').choices(SHELLS))
    .action((shell: Parameters<typeof completions>[0]) => completions(shell, program));
  return program;
}
