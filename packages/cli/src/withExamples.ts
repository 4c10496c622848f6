import type { Command } from 'commander';

export function withExamples(command: Command, ...examples: string[]): Command {
  const title = examples.length > 1 ? 'Examples:' : 'Example:';
  return command.addHelpText('after', ['', title, ...examples.map((example) => `  ${example}`)].join('\n'));
}
