import type { Argument, Command, Option } from 'commander';

/** A fixed list, the ids of the comments, a path, or anything. */
export type Values = readonly string[] | 'ids' | 'path' | 'free';

export interface Flag {
  /** With its two dashes. */
  name: string;
  description: string;
  /** Absent for a switch. */
  values?: Values;
}

export interface CommandShape {
  name: string;
  description: string;
  flags: Flag[];
  argument?: Values;
}

export const LIST_IDS = 'margo list --all --ids 2>/dev/null';

function valuesOf(placeholder: string, { argChoices }: Argument | Option): Values {
  if (argChoices) return argChoices;
  return placeholder === 'id' ? 'ids' : /^(file|folder|path)$/.test(placeholder) ? 'path' : 'free';
}

function flagOf(option: Option): Flag {
  const placeholder = /[<[](.*)[>\]]/.exec(option.flags)?.[1];
  return {
    name: option.long ?? '',
    description: option.description,
    values: placeholder === undefined ? undefined : valuesOf(placeholder, option),
  };
}

/** Read from the program itself, so that completions cannot fall behind it. */
export function describeCommands(program: Command): CommandShape[] {
  return program.commands.map((command) => {
    const [argument] = command.registeredArguments;
    return {
      name: command.name(),
      description: command.description(),
      flags: [
        ...command.options.map(flagOf),
        { name: '--help', description: 'show the options and an example' },
      ],
      argument: argument && valuesOf(argument.name(), argument),
    };
  });
}
