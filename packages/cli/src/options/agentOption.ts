import { InvalidArgumentError, Option } from 'commander';

/** An unset shell variable must not turn an agent's words into a person's, or swallow the next option. */
export function parseAgentName(value: string): string {
  if (value.trim() === '' || value.startsWith('--')) throw new InvalidArgumentError("Give the model's name.");
  return value;
}

/** `margo run` sets this for the programs that it starts, so that one which forgets `--ai` still speaks as an agent. */
export function runningAgent(): string | undefined {
  return process.env.MARGO_RUN_AGENT || undefined;
}

export function agentOption(description: string): Option {
  return new Option('--ai <model>', description).argParser(parseAgentName).default(runningAgent());
}
