// npm run bench -- size
import { launchBrowser } from '../../e2e/support/browser.ts';
import { everythingInOneLanguage, gzippedSize, loadedFiles } from '../../e2e/support/overlaySize.ts';
import { removeScratchFolders } from '../../e2e/support/repos.ts';
import { servePinnedApp } from './support/pinnedApp.ts';

function report(title: string, files: string[], limit: number): void {
  const size = gzippedSize(files) / 1000;
  const verdict = size <= limit ? 'met' : 'MISSED';
  console.log(
    `${title}: ${size.toFixed(1)} kB gzipped in ${files.length} files (at most ${limit}: ${verdict})`,
  );
}

const browser = await launchBrowser();
const app = await servePinnedApp(browser);
try {
  report('A page with no pins', await loadedFiles(await app.open('no pins')), 25);
  report('A page with pins', await loadedFiles(await app.open('pins')), 25);
  report('Everything, in one language', everythingInOneLanguage(), 70);
} finally {
  await browser.close();
  await app.close();
  removeScratchFolders();
}
