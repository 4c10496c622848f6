import { createRequire } from 'node:module';
import { formatStamp, SOURCE_ATTRIBUTE, VUE_USE_PROP } from '@margo/core/shared';
import type { SFCTemplateBlock } from 'vue/compiler-sfc';
import { componentOfFile } from './componentOfFile.ts';
import { isDomTag, isSvgContainer } from './domTags.ts';
import type { Insertion } from './Insertion.ts';

type Compiler = typeof import('vue/compiler-sfc');
type TemplateNode = NonNullable<SFCTemplateBlock['ast']>['children'][number];

/** Vue's `ElementTypes.COMPONENT`, which it does not export from this module. */
const COMPONENT = 1;
/** They draw nothing of their own. */
const BUILT_IN = /^(keep-?alive|suspense|teleport|transition)$/i;
/** Beside a `ref`, Vue writes `ref_key` itself. `v-pre` and `v-is` change what the tag is. */
const RULES_OUT_USE = /^((v-bind)?:)?ref(_key)?\b|^v-(pre|is)\b/;

/** The app's own compiler: its plugin has loaded it already, and it reads the file exactly as that will. */
function compilerFor(paths: string[]): Compiler {
  const require = createRequire(import.meta.url);
  return require(require.resolve('vue/compiler-sfc', { paths }));
}

/** Where to stamp a single-file component's template. `folders` are searched for Vue. Throws if there is none. */
export function stampVue(code: string, file: string, folders: string[]): Insertion[] {
  const { descriptor, errors } = compilerFor(folders).parse(code, { sourceMap: false });
  const { template } = descriptor;
  if (errors.length > 0 || (template?.lang ?? 'html') !== 'html') return [];
  const component = componentOfFile(file);

  function visit(node: TemplateNode, isInSvg: boolean): Insertion[] {
    if (!('tag' in node)) return [];
    const { tag, tagType, props, children, loc } = node;
    const written = props.map((prop) => prop.loc.source);
    const isUse =
      tagType === COMPONENT && !BUILT_IN.test(tag) && !written.some((one) => RULES_OUT_USE.test(one));
    const isHost = isDomTag(tag, isInSvg) && !written.some((one) => one.startsWith(SOURCE_ATTRIBUTE));
    const inner = children.flatMap((child) => visit(child, isInSvg || isSvgContainer(tag)));
    if (!isUse && !isHost) return inner;
    const stamp = formatStamp({ file, line: loc.start.line, column: loc.start.column, component });
    const at = props.at(-1)?.loc.end.offset ?? loc.start.offset + `<${tag}`.length;
    return [{ at, text: ` ${isHost ? SOURCE_ATTRIBUTE : VUE_USE_PROP}="${stamp}"` }, ...inner];
  }

  return template?.ast?.children.flatMap((node) => visit(node, false)) ?? [];
}
