import MagicString from 'magic-string';
import { jsonList, parseJson } from '../json/editJson.ts';
import type { FileRecipe } from '../planFile.ts';
import { findExported, NOT_PLAIN, valueNamed } from '../source/findExported.ts';
import { type List, listOf, prependItem, removeItem } from '../source/List.ts';
import { quoteOf } from '../source/layout.ts';
import { parseConfig, unwrap } from '../source/syntax.ts';
import { Unsure } from '../Unsure.ts';

const TARGET = 'http://127.0.0.1:3001';
// A plain prefix means the same to Angular's Vite and webpack servers; a glob does not.
const JSON_RULE = `"/__margo": { "target": "${TARGET}" }`;
const QUOTED_PATH = /(["'`])\^?\/__margo\b[^"'`]*\1/;
const ONLY_MARGO =
  /^(\{[^[]*?context["']?\s*:\s*\[?\s*)?(["'`])\^?\/__margo\b[^"'`]*\2\s*(:|,?\s*\]|,\s*["']?\w)/;

function isJson(path: string): boolean {
  return /\.json$/i.test(path);
}

/** The rules are an object by path, or an array of objects with a `context`. */
function findRules(source: string, path: string): List {
  if (isJson(path)) {
    const tree = parseJson(source);
    if (tree.type === 'object' || tree.type === 'array') return jsonList(source, tree);
    throw new Unsure('it holds no proxy rules');
  }
  const { program } = parseConfig(source, path);
  const exported = unwrap(findExported(program));
  const rules = exported.type === 'Identifier' ? unwrap(valueNamed(program, exported.name)) : exported;
  if (rules.type === 'ObjectExpression' || rules.type === 'ArrayExpression') return listOf(rules);
  throw new Unsure(NOT_PLAIN);
}

function ruleFor(source: string, path: string, isArray: boolean): string {
  if (isJson(path)) return isArray ? `{ "context": ["/__margo"], "target": "${TARGET}" }` : JSON_RULE;
  const rule = isArray
    ? `{ context: ['/__margo'], target: '${TARGET}' }`
    : `'/__margo': { target: '${TARGET}' }`;
  return rule.replaceAll("'", quoteOf(source));
}

function addRule(source: string, path: string): string {
  if (QUOTED_PATH.test(source.replace(/^\s*(\/\/|\/?\*).*/gm, ''))) return source;
  const rules = findRules(source, path);
  const edits = new MagicString(source);
  // First, or a catch-all rule would take margo's requests.
  prependItem(edits, rules, ruleFor(source, path, source[rules.start] === '['));
  findRules(edits.toString(), path);
  return edits.toString();
}

function removeRule(source: string, path: string): string {
  if (!QUOTED_PATH.test(source)) return source;
  const rules = findRules(source, path);
  const index = rules.items.findIndex(({ start, end }) => ONLY_MARGO.test(source.slice(start, end)));
  if (index < 0) throw new Unsure('its /__margo rule is not one that margo wrote');
  const edits = new MagicString(source);
  removeItem(edits, rules, index);
  return edits.toString();
}

export function proxyRecipe(path: string): FileRecipe {
  return {
    path,
    fresh: isJson(path) ? `{\n  ${JSON_RULE}\n}\n` : undefined,
    edit: (source: string): string => addRule(source, path),
    linesToAdd: [JSON_RULE],
    undo: (source: string): string => removeRule(source, path),
    isEmpty: (source: string): boolean => /^\s*\{\s*\}\s*$/.test(source),
  };
}
