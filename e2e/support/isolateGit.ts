import { join } from 'node:path';

// Tests see neither the machine's git settings nor the repository that a hook may have pointed git at.
for (const name of Object.keys(process.env)) {
  if (name.startsWith('GIT_') && name !== 'GIT_SSL_CAINFO') delete process.env[name];
}
delete process.env.EMAIL;
process.env.GIT_CONFIG_GLOBAL = join(import.meta.dirname, 'gitconfig');
process.env.GIT_CONFIG_NOSYSTEM = '1';
