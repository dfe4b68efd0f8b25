/** Completion scripts for shells, made from the command's own definition. */
import type { Command, Option } from 'commander';
import { METHODS } from '@lz/registry';
import { print } from '../io/stdout.js';

interface Flag {
  /** With their dashes. */
  names: string[];
  description: string;
  takesValue: boolean;
  /** What its value may be. Otherwise that is completed as a file. */
  values: readonly string[] | undefined;
}

interface Subcommand {
  /** Its own first, then its aliases. */
  names: string[];
  description: string;
  flags: Flag[];
  /** What its arguments may be. Otherwise they are files. */
  values: readonly string[] | undefined;
}

const METHOD_NAMES = METHODS.map(({ name }) => name);

/** Up to its first list or aside, which is as much as a menu has room for. */
const shortened = (description: string): string => description.split(/[:;] | \(/)[0];

const flagOf = ({ short, long, description, required, argChoices }: Option): Flag => ({
  names: [short, long].filter((name) => name !== undefined),
  description: shortened(description),
  takesValue: required,
  values: long === '--method' ? METHOD_NAMES : argChoices,
});

function subcommandsOf(program: Command): Subcommand[] {
  return program.commands.map((command) => ({
    names: [command.name(), ...command.aliases()],
    description: shortened(command.description()),
    flags: program.createHelp().visibleOptions(command).map(flagOf),
    values:
      command.registeredArguments[0]?.name() === 'NAME' ? METHOD_NAMES : command.registeredArguments[0]?.argChoices,
  }));
}

/** For all three shells. */
const quoted = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

function bash(commands: Subcommand[]): string[] {
  const offer = (words: readonly string[] = []): string => `words=${quoted(words.join(' '))}`;
  const caseOf = ({ names, flags, values }: Subcommand): string[] => [
    `    ${names.join('|')})`,
    '      case $previous in',
    ...flags
      .filter(({ takesValue }) => takesValue)
      .map((flag) => `        ${flag.names.join('|')}) ${offer(flag.values)} ;;`),
    `        *) if [[ $current == -* ]]; then ${offer(flags.flatMap((flag) => flag.names))}; else ${offer(values)}; fi ;;`,
    '      esac ;;',
  ];
  return [
    '_lz() {',
    '  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} words=',
    `  if ((COMP_CWORD == 1)); then ${offer([...commands.map(({ names }) => names[0]), '--help', '--version'])}`,
    '  else case ${COMP_WORDS[1]} in',
    ...commands.flatMap(caseOf),
    '  esac fi',
    '  COMPREPLY=($(compgen -W "$words" -- "$current"))',
    '}',
    'complete -o default -F _lz lz',
  ];
}

function zsh(commands: Subcommand[]): string[] {
  const actionOf = (values: readonly string[] | undefined): string => (values ? `(${values.join(' ')})` : '_files');
  const specsOf = ({ names, description, takesValue, values }: Flag): string[] =>
    names.map((name) =>
      quoted(`*${name}[${description.replace(/[[\]]/g, '\\$&')}]${takesValue ? `:value:${actionOf(values)}` : ''}`),
    );
  const caseOf = ({ names, flags, values }: Subcommand): string =>
    `    ${names.join('|')}) _arguments -s ${[...flags.flatMap(specsOf), quoted(`*:argument:${actionOf(values)}`)].join(' \\\n      ')} ;;`;
  return [
    '#compdef lz',
    '_lz() {',
    '  if ((CURRENT == 2)); then',
    `    local -a subcommands=(${commands.map(({ names, description }) => quoted(`${names[0]}:${description}`)).join(' ')})`,
    '    _describe command subcommands',
    '    return',
    '  fi',
    '  shift words',
    '  ((CURRENT--))',
    '  case $words[1] in',
    ...commands.map(caseOf),
    '  esac',
    '}',
    '# It is either loaded from fpath for its first use, or sourced.',
    'if [[ $funcstack[1] == _lz ]]; then _lz "$@"; else compdef _lz lz; fi',
  ];
}

function fish(commands: Subcommand[]): string[] {
  return commands.flatMap(({ names, description, flags, values }) => {
    const start = `complete -c lz -n ${quoted(`__fish_seen_subcommand_from ${names.join(' ')}`)}`;
    const lineOf = (flag: Flag): string => {
      const spellings = flag.names.map((name) => name.replace(/^--/, '-l ').replace(/^-(?=.$)/, '-s '));
      const value = flag.values ? ` -x -a ${quoted(flag.values.join(' '))}` : flag.takesValue ? ' -r' : '';
      return `${start} ${spellings.join(' ')}${value} -d ${quoted(flag.description)}`;
    };
    return [
      `complete -c lz -f -n __fish_use_subcommand -a ${names[0]} -d ${quoted(description)}`,
      ...flags.map(lineOf),
      ...(values ? [`${start} -f -a ${quoted(values.join(' '))}`] : []),
    ];
  });
}

const SCRIPTS = { bash, zsh, fish };

export const SHELLS = Object.keys(SCRIPTS);

export const completions = (shell: keyof typeof SCRIPTS, program: Command): Promise<void> =>
  print(SCRIPTS[shell](subcommandsOf(program)).join('\n'));
