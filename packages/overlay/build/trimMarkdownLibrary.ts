import { parse } from '@babel/parser';
import type { Node, ObjectProperty } from '@babel/types';
import MagicString from 'magic-string';

// What `parseMarkdown.ts` takes from the library. The test beside this file compares the results.
const USED_EXPORTS = ['defaultRules', 'parserFor', 'blockRegex', 'anyScopeRegex'];
const UNUSED_RULES = 'Array nptable lheading codeBlock def mailto reflink refimage br'.split(' ');
const RULES_WITH_OWN_PATTERN = 'heading hr fence blockQuote newline paragraph text link image'.split(' ');
/** Made by calls, which the bundler would keep for their side effects. */
const UNUSED_VALUES = ['defaultRawParse', 'defaultReactOutput', 'TYPE_SYMBOL'];

function propertiesOf(object: Node | null | undefined): [name: string, property: ObjectProperty][] {
  if (object?.type !== 'ObjectExpression') throw new Error('simple-markdown has changed: update this step');
  return object.properties.flatMap((property) =>
    property.type === 'ObjectProperty' && property.key.type === 'Identifier'
      ? [[property.key.name, property]]
      : [],
  );
}

/** simple-markdown exports one object, so the bundler cannot see that its React output and some rules go unused. */
export function trimMarkdownLibrary(code: string): string {
  const trimmed = new MagicString(code);
  const remove = ({ start, end }: Node): unknown =>
    trimmed.remove(Number(start), Number(end) + Number(code[Number(end)] === ','));
  const values = new Map<string, Node | null | undefined>();
  for (const statement of parse(code, { sourceType: 'module' }).program.body) {
    const [declared] = statement.type === 'VariableDeclaration' ? statement.declarations : [];
    if (declared?.id.type !== 'Identifier') continue;
    values.set(declared.id.name, declared.init);
    if (UNUSED_VALUES.includes(declared.id.name)) remove(statement);
  }
  for (const [name, member] of propertiesOf(values.get('SimpleMarkdown')))
    if (!USED_EXPORTS.includes(name)) remove(member);
  for (const [name, rule] of propertiesOf(values.get('defaultRules'))) {
    if (UNUSED_RULES.includes(name)) remove(rule);
    for (const [part, member] of propertiesOf(rule.value))
      if (part === 'react' || (part === 'match' && RULES_WITH_OWN_PATTERN.includes(name))) remove(member);
  }
  return trimmed.toString();
}
