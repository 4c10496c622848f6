import { MAX_TARGET_LENGTH } from '../limits.ts';
import { withoutSecrets } from './withoutSecrets.ts';

const TRACKING_PARAMETER =
  /^((utm|mtm|gad|hsa|_ga)_.*|(fb|g|d|ms|tt|tw|y)clk?id|[gw]braid|mc_[ce]id|igshid|srsltid|mkt_tok|_(ga|gl|hsenc|hsmi)?)$/i;

function routeKey(route: string): string {
  const [path = '', query = ''] = route.split(/\?(.*)/s);
  const parameters = new URLSearchParams(
    [...new URLSearchParams(query)].filter(([name]) => !TRACKING_PARAMETER.test(name)),
  );
  parameters.sort();
  const cleanPath = decodePath(path).replace(/(\/index\.html?|(?<!\/)\/+)$/, '') || '/';
  const cleanQuery = parameters.toString();
  return cleanQuery ? `${cleanPath}?${cleanQuery}` : cleanPath;
}

function decodePath(path: string): string {
  try {
    return decodeURI(path);
  } catch {
    return path;
  }
}

/**
 * The same string for every spelling of one page's `target.url`. A hash counts only where it is a route
 * (`#/a`, `#!/a`); an anchor after that, a trailing slash, secrets, tracking parameters and the order
 * of the query do not count.
 */
export function pageKey(url: string): string {
  const [route = '', hash = ''] = withoutSecrets(url.slice(0, MAX_TARGET_LENGTH)).split('#');
  const hashRoute = /^!?\//.test(hash) ? routeKey(hash.replace(/^!/, '')) : '/';
  return hashRoute === '/' ? routeKey(route) : `${routeKey(route)}#${hashRoute}`;
}
