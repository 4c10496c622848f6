// A scripted stand-in for a coding agent: it has no model. It reads its prompt and takes the steps named as arguments.
import { execFileSync } from 'node:child_process';
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const CLI = join(import.meta.dirname, '../../../dist/cli.js');
const prompt = readFileSync(0, 'utf8');
const [, id] = /^# (\S+)\nType: /m.exec(prompt);

const margo = (...args) => execFileSync(process.execPath, [CLI, ...args], { encoding: 'utf8' });

const STEPS = {
  edit: () => appendFileSync('app.js', `for ${id}\n`),
  say: () => console.log('I made it \u001b[32mgreen\u001b[0m.'),
  echo: () =>
    console.log(prompt.split('\n').slice(0, 40).join('\n') + prompt.slice(prompt.indexOf(`# ${id}`))),
  // It forgets --ai, as a model may.
  reply: () => margo('reply', id, '--status', 'ready-for-review', '--body', 'Done.'),
  note: () => margo('reply', id, '--status', 'in-progress', '--body', 'On it.'),
  // A person writes while it works.
  interrupt: () =>
    execFileSync(process.execPath, [CLI, 'reply', id, '--body', 'And bold.'], {
      env: { ...process.env, MARGO_RUN_AGENT: '' },
    }),
  file: () => margo('add', '--url', '/', '--whole-page', '--body', 'One more thing, @ai.'),
  resolve: () => margo('resolve', id),
  crash: () => process.exit(3),
  hang() {
    process.on('SIGTERM', () => {});
    console.error(`hanging as ${process.pid}`);
    setInterval(() => {}, 1000);
  },

  /** The whole protocol, for a suggested wording. */
  reword() {
    const [, file, line] = /^> Source: ([^:]+):(\d+)/m.exec(prompt);
    const [before, after] = /^> text: (".*") -> (".*")$/m
      .exec(prompt)
      .slice(1)
      .map((text) => JSON.parse(text));
    const lines = readFileSync(file, 'utf8').split('\n');
    const index = lines.findIndex((text, each) => each >= line - 1 && text.includes(before));
    writeFileSync(file, lines.with(index, lines[index].replace(before, after)).join('\n'));
    margo('repin', id, '--text', after);
    margo('check', '--fix', id);
    const [{ state, suggestion, screenshot }] = JSON.parse(margo('check', id, '--screenshot', '--json'));
    const body = `The pin is ${state}, and the edit is ${suggestion[0].isInEffect ? '' : 'not '}in effect.`;
    margo(
      'reply',
      id,
      '--ai',
      'scripted-stand-in',
      '--status',
      'ready-for-review',
      '--body',
      body,
      '--image',
      screenshot,
    );
  },
};

for (const step of process.argv.slice(2)) STEPS[step]();
