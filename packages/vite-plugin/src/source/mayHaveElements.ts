/** A tag where an expression starts. Few `.js` files hold JSX, and the rest should cost no parse. */
const JSX_START = /(?:[(=>?:&|,[]|\breturn|\bdefault)\s*<[A-Za-z>]/;

/** A quick look, to be taken before any parser is loaded. */
export function mayHaveElements(code: string, file: string): boolean {
  if (/\.(vue|[jt]sx)$/.test(file)) return code.includes('<');
  return /\.m?js$/.test(file) && /<\/|\/>/.test(code) && JSX_START.test(code);
}
