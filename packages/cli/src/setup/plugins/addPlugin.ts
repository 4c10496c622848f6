import type { ArrayExpression, Node, ObjectExpression, ObjectProperty } from '@babel/types';
import MagicString from 'magic-string';
import { addImport } from '../source/addImport.ts';
import { type Export, VITE_PLUGIN } from '../source/Export.ts';
import { findWiring } from '../source/findWiring.ts';
import { appendItem, listOf } from '../source/List.ts';
import { endOf, isNamed, parseConfig, startOf, unwrap } from '../source/syntax.ts';
import { Unsure } from '../Unsure.ts';
import { findConfigObjects } from './findConfigObjects.ts';

export interface PluginPlace {
  plugin: Export;
  /** The key whose object has the `plugins`, if the config itself does not. */
  under?: string;
  /** Whether the bundler takes only a flat list. */
  isFlat?: boolean;
}

/** `[…]`, or the common `[…].filter(Boolean)`. */
function arrayLiteralOf(value: Node): ArrayExpression | null {
  const node = unwrap(value);
  if (node.type === 'ArrayExpression') return node;
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return null;
  const dropsOnlyFalsy = isNamed(node.callee.property, 'filter') && isNamed(node.arguments[0], 'Boolean');
  return dropsOnlyFalsy ? arrayLiteralOf(node.callee.object) : null;
}

/** Whether a spread of this value could bring the key. */
function maySet(value: Node, key: string): boolean {
  const node = unwrap(value);
  if (node.type === 'ObjectExpression') return node.properties.some((property) => mayBe(property, key));
  if (node.type === 'ConditionalExpression') {
    return [node.consequent, node.alternate].some((branch) => maySet(branch, key));
  }
  return node.type === 'LogicalExpression' && node.operator === '&&' ? maySet(node.right, key) : true;
}

function mayBe(property: ObjectExpression['properties'][number], key: string): boolean {
  if (property.type === 'SpreadElement') return maySet(property.argument, key);
  return property.computed || isNamed(property.key, key);
}

function findProperty(config: ObjectExpression, key: string): ObjectProperty | undefined {
  // Of several, the last one wins.
  const property = config.properties.findLast((each) => mayBe(each, key));
  if (!property || (property.type === 'ObjectProperty' && !property.computed)) return property;
  throw new Unsure('its plugins may come from another object');
}

function addToList(
  edits: MagicString,
  { value, shorthand }: ObjectProperty,
  call: string,
  isFlat = false,
): void {
  const array = arrayLiteralOf(value);
  if (array) {
    appendItem(edits, listOf(array), call);
    return;
  }
  // Vite flattens nested lists, awaits promises and skips empty values, so any expression can be an element.
  if (isFlat && !/^(Identifier|CallExpression)$/.test(value.type))
    throw new Unsure('its plugins may not be a list');
  edits.appendLeft(startOf(value), `${shorthand ? 'plugins: ' : ''}[${isFlat ? '...' : ''}`);
  edits.appendLeft(endOf(value), `, ${call}]`);
}

function addCall(edits: MagicString, config: ObjectExpression, call: string, place: PluginPlace): void {
  const { under, ...inner } = place;
  const property = findProperty(config, under ?? 'plugins');
  if (!property) {
    appendItem(edits, listOf(config), under ? `${under}: { plugins: [${call}] }` : `plugins: [${call}]`);
  } else if (under) {
    const section = unwrap(property.value);
    if (section.type !== 'ObjectExpression') throw new Unsure(`its "${under}" is not written out`);
    addCall(edits, section, call, inner);
  } else {
    addToList(edits, property, call, place.isFlat);
  }
}

/** The config with margo among its plugins. It only ever inserts text, or throws `Unsure`. */
export function addPlugin(
  source: string,
  fileName: string,
  place: PluginPlace = { plugin: VITE_PLUGIN },
): string {
  const file = parseConfig(source, fileName);
  const wiring = findWiring(file.program, source, place.plugin);
  if (wiring.state === 'wired') return source;
  const edits = new MagicString(source);
  const call = `${wiring.state === 'imported' ? wiring.name : 'margo'}()`;
  for (const config of findConfigObjects(file.program)) addCall(edits, config, call, place);
  if (wiring.state === 'absent') addImport(edits, file, place.plugin);
  const edited = edits.toString();
  // A layout that nobody foresaw must never cost the user a working config.
  parseConfig(edited, fileName);
  return edited;
}
