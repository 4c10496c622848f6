// Gets a fresh clone its tools, for checks that need no build.
import { installCheckout } from './lib/buildCheckout.mjs';
import { runScript } from './lib/runScript.mjs';

await runScript(installCheckout);
