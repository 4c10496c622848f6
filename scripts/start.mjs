// npm start -- [demo] [--port N] [--keep]
import { parseArgs } from 'node:util';
import { buildCheckout } from './lib/buildCheckout.mjs';
import { DEFAULT_DEMO, findDemo } from './lib/demos.mjs';
import { runScript } from './lib/runScript.mjs';
import { withScratchFolder } from './lib/scratchFolder.mjs';
import { createScratchRepository } from './lib/scratchRepository.mjs';
import { startDemo } from './lib/startDemo.mjs';

const HIGHEST_PORT = 65_535;

/** @returns {{ demo: import('./lib/demos.mjs').Demo, port: number, keep: boolean }} */
function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { port: { type: 'string' }, keep: { type: 'boolean' } },
  });
  const demo = findDemo(positionals[0] ?? DEFAULT_DEMO);
  const port = Number(values.port ?? demo.port);
  if (!Number.isInteger(port) || port < 0 || port > HIGHEST_PORT) {
    throw new Error(`"${values.port}" is not a port. Give a number, such as --port ${demo.port}.`);
  }
  return { demo, port, keep: values.keep ?? false };
}

await runScript(async (signal) => {
  const { demo, port, keep } = readArguments();
  await buildCheckout(signal);
  await withScratchFolder(
    async (folder) => {
      console.log(`Setting up the ${demo.name} demo in a scratch repository…`);
      const { app, remote } = await createScratchRepository(demo, folder, { signal });
      const server = await startDemo(demo, app, { port, signal, showOutput: true });
      console.log(`
  The demo is running at ${server.url}

  Press Pin, click anything and type a comment.
  To answer as an agent would, start with "npx margo list" in the repository.

  Repository  ${app}
  Remote      ${remote}

  Ctrl+C stops it${keep ? '. Both folders stay.' : ' and removes both ("npm start -- --keep" keeps them).'}
`);
      await server.ended;
    },
    { keep },
  );
});
