// What only the set-up commands take from core, apart so that other commands do not load it.

export { configuredMargoDir, margoDirOf } from '../app/findMargoDir.ts';
export { loadConfig } from '../config/loadConfig.ts';
export { DataFolder } from '../store/DataFolder.ts';
export { DATA_ROOTS } from '../store/dataPaths.ts';
export { IGNORE_RULES } from '../sync/switchPolicy.ts';
export { shortHash } from '../text/hash.ts';
export { splitLines } from '../text/lines.ts';
export { type CloneReport, CloneSetup } from './CloneSetup.ts';
