// Serves the built middleware for the app in the first argument, and prints the origin.
// With a user id and a spare app after that, it becomes that user first: permissions do not bind root.
import { once } from 'node:events';
import { createServer } from 'node:http';

const [app, userId, spareApp] = process.argv.slice(2);
const { margo } = await import(new URL('../../../dist/express.js', import.meta.url).href);

async function serve(folder) {
  process.chdir(folder);
  const handler = margo();
  const server = createServer((request, response) => handler(request, response, () => response.end()));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { handler, origin: `http://127.0.0.1:${server.address().port}` };
}

if (userId) {
  // That user may not be able to read the checkout, so all that margo loads late is loaded now.
  const { handler, origin } = await serve(spareApp);
  const body = JSON.stringify({ body: 'A first comment.', target: { url: '/' } });
  const headers = { 'content-type': 'application/json' };
  await fetch(`${origin}/__margo/comment`, { method: 'POST', headers, body });
  await handler.close();
  process.setgid(Number(userId));
  process.setuid(Number(userId));
}
console.log((await serve(app)).origin);
