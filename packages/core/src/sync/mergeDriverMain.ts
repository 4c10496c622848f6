// Git runs this as `merge-driver.js <base> <ours> <theirs> <path>`, and reads the result from <ours>.
import { readFileSync, writeFileSync } from 'node:fs';
import { commentName, DECISIONS_NAME } from '../store/dataPaths.ts';
import { mergeData } from '../store/mergeData.ts';

const [basePath = '', oursPath = '', theirsPath = '', path = ''] = process.argv.slice(2);
const name = /(^|\/)comments\/[^/]+$/.test(path) ? commentName('any') : DECISIONS_NAME;
const base = readFileSync(basePath);
// An empty base is how git says that both sides added the file.
const merged = mergeData(
  name,
  base.length > 0 ? base : null,
  readFileSync(oursPath),
  readFileSync(theirsPath),
);
if (merged) writeFileSync(oursPath, merged);
else process.exitCode = 1;
