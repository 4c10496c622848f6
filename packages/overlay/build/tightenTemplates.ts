const STYLES = /[sS]tyles([\\/]\w+)?\.ts$/;
const EXPORTED_TEMPLATE = /(?<=^export const \w+ = )`[^`]*`/gm;

function tightCss(css: string): string {
  return css
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ')
    .replace(/([{;:,>]) /g, '$1')
    .replace(/;? ?\}/g, '}')
    .replace(/ ([{>!])/g, '$1')
    .replace(/(?<!\$\{[^}]*)\} /g, '}');
}

/** The minifier leaves strings alone, and so the indentation of every template and style sheet. */
export function tightenTemplates(code: string, id: string): string {
  return STYLES.test(id) ? code.replace(EXPORTED_TEMPLATE, tightCss) : code.replace(/\n +/g, '\n');
}
