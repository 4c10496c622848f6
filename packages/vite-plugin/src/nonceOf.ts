/** For a page that writes its own nonce. One that is set in `html.cspNonce` is added by Vite. */
export function nonceOf(html: string): string | undefined {
  return /<script\b[^>]*?\snonce\s*=\s*["']?([^\s"'>]+)/i.exec(html)?.[1];
}
