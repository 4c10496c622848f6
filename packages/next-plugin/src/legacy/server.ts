// Stands in for what the route file of margo-dev 0.0.20 imports, until `margo update` removes that file.

function notFound(): Response {
  const error = 'margo no longer uses this route. Run `npx margo update` to remove its file.';
  return Response.json({ error }, { status: 404 });
}

export { notFound as DELETE, notFound as GET, notFound as PATCH, notFound as POST };

export const handlers: Record<'GET' | 'POST' | 'PATCH' | 'DELETE', () => Response> = {
  GET: notFound,
  POST: notFound,
  PATCH: notFound,
  DELETE: notFound,
};

export default handlers;
