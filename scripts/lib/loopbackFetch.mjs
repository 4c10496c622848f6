// Preloaded into frameworks' processes. `next dev` asks the npm registry for its latest version, and has no switch
// for that; it carries on when the request fails.
const LOOPBACK = /^(localhost|127\.0\.0\.1|\[::1\]|)$/;
const realFetch = globalThis.fetch;

/** @type {typeof fetch} */
const fetchOnLoopback = async (resource, options) => {
  const { hostname } = new URL(typeof resource === 'object' && 'url' in resource ? resource.url : resource);
  if (!LOOPBACK.test(hostname))
    throw new TypeError(`A demo's server stays on this computer: ${hostname} was not asked.`);
  return realFetch(resource, options);
};

globalThis.fetch = fetchOnLoopback;
