import { createServer } from 'node:net';

export const HOST = '127.0.0.1';

/**
 * @param {number} port
 * @param {string} host
 * @returns {Promise<number>} The port that it could listen on.
 */
function tryListening(port, host) {
  return new Promise((resolve, reject) => {
    const probe = createServer().on('error', reject);
    probe.listen(port, host, () => {
      const address = /** @type {import('node:net').AddressInfo} */ (probe.address());
      probe.close(() => resolve(address.port));
    });
  });
}

/**
 * @param {number} port
 * @returns {Promise<boolean>}
 */
export async function isPortFree(port) {
  // A browser tries `localhost` over IPv6 first, which a machine need not have.
  const isFreeOnIPv6 = await tryListening(port, '::1').then(Boolean, ({ code }) => code !== 'EADDRINUSE');
  return isFreeOnIPv6 && tryListening(port, HOST).then(Boolean, () => false);
}

/**
 * @param {number} [preferred]
 * @returns {Promise<number>} `preferred` if it is free, else any free port.
 */
export async function freePort(preferred = 0) {
  return preferred !== 0 && (await isPortFree(preferred)) ? preferred : tryListening(0, HOST);
}
