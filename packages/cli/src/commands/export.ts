import { writeFile } from 'node:fs/promises';
import { extname, resolve } from 'node:path';
import { type Comment, MargoError, messageOf, plainJson } from '@margo/core';
import { type Command, Option } from 'commander';
import { type CommandContext, contextOf, withWorkspace } from '../commandContext.ts';
import { type Filters, queryOf, withFilters } from '../options/filters.ts';
import { printResult, printWarning } from '../terminal/print.ts';
import { withExamples } from '../withExamples.ts';

interface ExportOptions extends Filters {
  format?: string;
  out?: string;
}

type Formatter = (comments: Comment[]) => Promise<string>;

const toJson: Formatter = async (comments) => `${plainJson(comments)}\n`;
const toOutline: Formatter = async (comments) => (await import('../export/toOutline.ts')).toOutline(comments);
const FORMATS: Record<string, Formatter> = {
  json: toJson,
  csv: async (comments) => (await import('../export/toCsv.ts')).toCsv(comments),
  markdown: toOutline,
  md: toOutline,
};

async function exportComments({ cwd, json }: CommandContext, options: ExportOptions): Promise<void> {
  const {
    out,
    format = extname(out ?? '')
      .slice(1)
      .toLowerCase(),
  } = options;
  if (json && !out && format && format !== 'json')
    throw new MargoError(
      'invalid',
      `--json and --format ${format} ask for two formats. Leave one out, or add --out.`,
    );
  const { comments, problems } = await withWorkspace(cwd, (workspace) => workspace.list(queryOf(options)));
  for (const { message } of problems) printWarning(message);
  const text = await (FORMATS[format] ?? toJson)(comments);
  if (!out) return void process.stdout.write(text);
  const file = resolve(cwd, out);
  // Without a byte-order mark Excel reads UTF-8 as the local code page.
  await writeFile(file, format === 'csv' ? `\ufeff${text}` : text).catch((error) => {
    throw new MargoError(
      'unavailable',
      `${file} cannot be written (${messageOf(error)}). Give another --out.`,
    );
  });
  printResult(json, { file, count: comments.length }, () => [
    `Wrote ${file} (comments: ${comments.length}).`,
  ]);
}

export function addExport(program: Command): void {
  const command: Command = withFilters(program.command('export'))
    .description('write all comments as JSON, CSV or a markdown outline by page')
    .addOption(
      new Option('--format <format>', 'by the ending of --out, else json').choices(Object.keys(FORMATS)),
    )
    .option('--out <file>', 'write to this file and not to standard output')
    .action((options: ExportOptions) => exportComments(contextOf(command), options));
  withExamples(
    command,
    'margo export --format csv --out comments.csv',
    'margo export --format markdown --status open',
  );
}
