import { expect, test } from 'vitest';
import { programOf } from './programOf.ts';

test.for([
  ['claude -p --permission-mode acceptEdits', 'claude'],
  ['API_KEY="hush hush" npx -y @sample/agent-cli --key hush', 'agent-cli'],
  ['"C:\\Program Files\\nodejs\\node.exe" "my tools\\agent.mjs"', 'agent.mjs'],
  ["sh -c 'agent --key hush'", 'agent'],
])('%s goes by the name %s', ([command, name]) => {
  expect(programOf(command)).toBe(name);
});
