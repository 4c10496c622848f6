export { launchBrowser } from '../../scripts/lib/launchBrowser.mjs';
