import type { ArrayExpression, Node, ObjectExpression } from '@babel/types';
import MagicString from 'magic-string';
import { addImport } from '../source/addImport.ts';
import { VITE_PLUGIN } from '../source/Export.ts';
import { findWiring } from '../source/findWiring.ts';
import { appendItem, listOf } from '../source/List.ts';
import { endOf, isNamed, parseConfig, startOf, unwrap } from '../source/syntax.ts';
import { Unsure } from '../Unsure.ts';
import { findConfigObjects } from './findConfigObjects.ts';

/** `[…]`, or the common `[…].filter(Boolean)`. */
function arrayLiteralOf(value: Node): ArrayExpression | null {
  const node = unwrap(value);
  if (node.type === 'ArrayExpression') return node;
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return null;
  const dropsOnlyFalsy = isNamed(node.callee.property, 'filter') && isNamed(node.arguments[0], 'Boolean');
  return dropsOnlyFalsy ? arrayLiteralOf(node.callee.object) : null;
}

/** Whether a spread of this value could bring a `plugins` key. */
function maySetPlugins(value: Node): boolean {
  const node = unwrap(value);
  if (node.type === 'ObjectExpression') return node.properties.some(mayBePlugins);
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].some(maySetPlugins);
  return node.type === 'LogicalExpression' && node.operator === '&&' ? maySetPlugins(node.right) : true;
}

function mayBePlugins(property: ObjectExpression['properties'][number]): boolean {
  if (property.type === 'SpreadElement') return maySetPlugins(property.argument);
  return property.computed || isNamed(property.key, 'plugins');
}

function addCall(edits: MagicString, config: ObjectExpression, call: string): void {
  // Of several, the last one wins.
  const plugins = config.properties.findLast(mayBePlugins);
  if (!plugins) {
    appendItem(edits, listOf(config), `plugins: [${call}]`);
    return;
  }
  if (plugins.type !== 'ObjectProperty' || plugins.computed) {
    throw new Unsure('its plugins may come from another object');
  }
  const array = arrayLiteralOf(plugins.value);
  if (array) {
    appendItem(edits, listOf(array), call);
    return;
  }
  // Vite flattens nested lists, awaits promises and skips empty values, so this suits any expression.
  edits.appendLeft(startOf(plugins.value), plugins.shorthand ? 'plugins: [' : '[');
  edits.appendLeft(endOf(plugins.value), `, ${call}]`);
}

/** The Vite config with margo among its plugins. It only ever inserts text, or throws `Unsure`. */
export function addPlugin(source: string, fileName: string): string {
  const file = parseConfig(source, fileName);
  const wiring = findWiring(file.program, source, VITE_PLUGIN);
  if (wiring.state === 'wired') return source;
  const edits = new MagicString(source);
  const call = `${wiring.state === 'imported' ? wiring.name : 'margo'}()`;
  for (const config of findConfigObjects(file.program)) addCall(edits, config, call);
  if (wiring.state === 'absent') addImport(edits, file, VITE_PLUGIN);
  const edited = edits.toString();
  // A layout that nobody foresaw must never cost the user a working config.
  parseConfig(edited, fileName);
  return edited;
}
