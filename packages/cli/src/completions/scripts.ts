// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are the shell's own
import { type CommandShape, type Flag, LIST_IDS, type Values } from './describeCommands.ts';

function bashWords(values: Values | undefined): string {
  return values === 'ids' ? `$(${LIST_IDS})` : typeof values === 'object' ? values.join(' ') : '';
}

function bash(commands: CommandShape[]): string[] {
  const cases = commands.flatMap(({ name, flags, argument }) => [
    ...flags.flatMap((flag) =>
      flag.values ? [`    ${name}:${flag.name}:*) words="${bashWords(flag.values)}" ;;`] : [],
    ),
    `    ${name}:*:-*) words="${flags.map((flag) => flag.name).join(' ')}" ;;`,
    `    ${name}:*) words="${bashWords(argument)}" ;;`,
  ]);
  const names = commands.map(({ name }) => name);
  return [
    '_margo() {',
    '  local current="${COMP_WORDS[COMP_CWORD]}" previous="${COMP_WORDS[COMP_CWORD-1]}" command="" words="" word',
    '  for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do',
    `    case "$word" in ${names.join('|')}) command="$word"; break ;; esac`,
    '  done',
    '  case "$command:$previous:$current" in',
    ...cases,
    '    :--cwd:*) ;;',
    `    *) words="${names.join(' ')} --cwd --json --help --version" ;;`,
    '  esac',
    '  COMPREPLY=($(compgen -W "$words" -- "$current"))',
    '}',
    'complete -o default -F _margo margo margo-dev',
  ];
}

function zshQuoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

function zshAction(values: Values): string {
  return typeof values === 'object'
    ? `(${values.join(' ')})`
    : { ids: '_margo_ids', path: '_files', free: ' ' }[values];
}

function zshFlag({ name, description, values }: Flag): string {
  return zshQuoted(
    `${name}[${description.replace(/[[\]:]/g, '\\$&')}]${values ? `:value:${zshAction(values)}` : ''}`,
  );
}

function zsh(commands: CommandShape[]): string[] {
  const specs = ({ flags, argument }: CommandShape): string[] => [
    ...flags.map(zshFlag),
    ...(argument ? [zshQuoted(`1:argument:${zshAction(argument)}`)] : []),
  ];
  return [
    '#compdef margo margo-dev',
    `_margo_ids() { compadd -- $(${LIST_IDS}) }`,
    '_margo() {',
    '  local -a names=(',
    ...commands.map(({ name, description }) => `    ${zshQuoted(`${name}:${description}`)}`),
    '  )',
    '  if (( CURRENT == 2 )); then _describe command names; return; fi',
    '  shift words; (( CURRENT-- ))',
    '  case $words[1] in',
    ...commands.map((command) => `    ${command.name}) _arguments ${specs(command).join(' ')} ;;`),
    '  esac',
    '}',
    // As a file on $fpath this script is itself the function; when it is sourced it must register one.
    'if [[ $funcstack[1] == _margo ]]; then _margo "$@"; else compdef _margo margo margo-dev; fi',
  ];
}

function fishQuoted(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&')}'`;
}

function fishValues(values: Values): string {
  if (values === 'path' || values === 'free') return values === 'path' ? ' -F' : '';
  return ` -a ${fishQuoted(values === 'ids' ? `(${LIST_IDS})` : values.join(' '))}`;
}

function fish(commands: CommandShape[]): string[] {
  const lines = commands.flatMap(({ name, description, flags, argument }) => {
    const within = `complete -c margo -n '__fish_seen_subcommand_from ${name}'`;
    const flagLine = ({ name: flag, description: text, values }: Flag): string =>
      `${within} -l ${flag.slice(2)}${values ? ` -r${values === 'path' ? '' : ' -f'}${fishValues(values)}` : ''} -d ${fishQuoted(text)}`;
    return [
      `complete -c margo -n __fish_use_subcommand -a ${name} -d ${fishQuoted(description)}`,
      ...flags.map(flagLine),
      ...(argument ? [within + fishValues(argument)] : []),
    ];
  });
  return ['complete -c margo -f', ...lines, 'complete -c margo-dev -w margo'];
}

export const SCRIPTS = { bash, zsh, fish };
