import { basename, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { GITATTRIBUTES } from '@margo/core';
import { DataFolder, IGNORE_RULES, splitLines } from '@margo/core/setup';
import type { App } from './App.ts';
import { readAppGuide } from './agentTexts.ts';
import { appendLines } from './appendLines.ts';
import { findFolderWith, portablePath } from './findFolders.ts';
import { removeBlock, setBlock } from './markedBlock.ts';
import type { FileRecipe } from './planFile.ts';

// The recipes for the files in `.margo/`.

export const INSTALLED_PACKAGE = join('node_modules', 'margo-dev');

const BIOME_SHIELD = `// Biome's markdown formatter flattens front matter, which would take the pins off the comments.
{ "root": false, "formatter": { "enabled": false }, "linter": { "enabled": false } }
`;

/** Spells out the settings that decide what is pushed, since those are the ones a team will look for. */
const STARTER_GIT = { autoCommit: true, autoPush: true, branchPolicy: 'current', pullCode: true };

/** Whether the config holds nothing that a person chose, other than the policy. */
function isStarterConfig(text: string, appName: string | undefined): boolean {
  try {
    const { $schema, workspace, git, ...rest } = JSON.parse(text);
    const { previousPolicy, ...settings } = git;
    return isDeepStrictEqual(
      [workspace, { ...settings, branchPolicy: 'current' }, rest],
      [{ name: appName ?? workspace.name }, STARTER_GIT, { roster: [] }],
    );
  } catch {
    return false;
  }
}

const SETUP_FILES = ['config.json', 'CLAUDE.md', '.gitattributes', '.gitignore', 'biome.jsonc', 'setup.json'];

/** A link may have come through git, and editing or deleting through it would reach any file on this computer. */
export function refuseLinks({ margoDir }: App): void {
  const folder = new DataFolder(margoDir);
  for (const name of ['.', ...SETUP_FILES]) folder.linkFreePathOf(name);
}

export function configRecipe({ root, margoDir, manifest }: App): FileRecipe {
  const installRoot = findFolderWith(root, INSTALLED_PACKAGE) ?? root;
  const config = {
    $schema: portablePath(margoDir, join(installRoot, INSTALLED_PACKAGE, 'dist', 'config.schema.json')),
    workspace: { name: manifest.name ?? basename(root) },
    roster: [],
    git: STARTER_GIT,
  };
  return {
    path: join(margoDir, 'config.json'),
    fresh: `${JSON.stringify(config, null, 2)}\n`,
    undo: (text: string): string => (isStarterConfig(text, manifest.name) ? '' : text),
  };
}

export async function appGuideRecipe({ margoDir }: App): Promise<FileRecipe> {
  const guide = await readAppGuide();
  return {
    path: join(margoDir, 'CLAUDE.md'),
    fresh: guide,
    refresh: (markdown: string): string => setBlock(markdown, guide),
    undo: removeBlock,
  };
}

function tidy(line: string): string {
  return line.trim().replace(/\s+/g, ' ');
}

function withoutLines(text: string, lines: string[]): string {
  return splitLines(text)
    .filter((line) => !lines.includes(tidy(line)))
    .join('');
}

export function attributesRecipe({ margoDir }: App): FileRecipe {
  const rules = GITATTRIBUTES.trimEnd().split('\n');
  return {
    path: join(margoDir, '.gitattributes'),
    fresh: GITATTRIBUTES,
    edit(text: string): string {
      const present = text.split(/[\r\n]/).map(tidy);
      return appendLines(
        text,
        rules.filter((rule) => !present.includes(rule)),
      );
    },
    undo: (text: string): string => withoutLines(text, rules),
  };
}

/** The policy `dedicated` writes this one. */
export function ignoreRecipe({ margoDir }: App): FileRecipe {
  return {
    path: join(margoDir, '.gitignore'),
    undo: (text: string): string => withoutLines(text, IGNORE_RULES),
  };
}

/** None where the project does not use Biome. */
export function biomeRecipes({ root, margoDir }: App): FileRecipe[] {
  if (!['biome.json', 'biome.jsonc'].some((name) => findFolderWith(root, name))) return [];
  const undo = (text: string): string => (tidy(text) === tidy(BIOME_SHIELD) ? '' : text);
  return [{ path: join(margoDir, 'biome.jsonc'), fresh: BIOME_SHIELD, undo }];
}
