/** As the server reports them. `local-only` has no button to ask again with, so it comes last. */
const STATES = {
  synced: { sync: { state: 'synced' } },
  pending: { sync: { state: 'pending', pending: 1 } },
  offline: {
    sync: { state: 'offline', reason: 'unreachable', pending: 2, detail: 'Could not resolve host' },
  },
  rejected: { sync: { state: 'rejected', reason: 'protected', pending: 2, detail: 'Protected branch' } },
  'newer-version': { newerVersion: { canUpdate: true }, sync: { state: 'synced' } },
  'paused-on-another-version': {
    branch: 'redesign-the-checkout',
    sync: { state: 'paused', reason: 'no-upstream', pending: 1 },
  },
  conflict: { sync: { state: 'conflict' } },
  'local-only': { sync: { state: 'local-only', reason: 'no-remote' } },
};

/**
 * The server's answers are staged here. That it gives them at the right time is for the sync tests.
 * @type {import('./photographStates.mjs').Tour}
 */
export const sharing = {
  async walk({ arrive, press, stage, page, url }, shoot) {
    const real = await (await page.request.get(`${url}/__margo/git-state`)).json();
    await arrive('/');
    await press('[data-sync]', '.prose');
    for (const [name, { sync, ...rest }] of Object.entries(STATES)) {
      await stage('sync', { ...real, ...rest, sync: { pending: 0, unsent: [], ...sync } });
      await press('.prose .button', `[data-sync=${sync.state}]`);
      await shoot(name);
    }
    await page.route('**/__margo/events', () => undefined);
    await arrive('/', '[data-sync=connecting]');
    await press('[data-sync]', '.prose');
    await shoot('connecting');
    await page.route('**/__margo/events', (route) => route.abort());
    await arrive('/', '[data-sync=disconnected]');
    await press('[data-sync]', '.prose');
    await shoot('disconnected');
  },
};
