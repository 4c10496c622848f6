const WORD = /(?:[^\s"']|"[^"]*"|'[^']*')+/g;
/** Programs that only start the one that matters. */
const LAUNCHER = /(^|[\\/])(env|npx|bunx|pnpm|yarn|exec|dlx|node|python3?|sh|bash)(\.exe)?$/;
const SETTING = /^(\w+=|-)/;

/** The name that a command's words go under in a thread. The rest of its line may hold a key. */
export function programOf(command: string): string {
  const words = (command.match(WORD) ?? []).map((word) => word.replace(/["']/g, ''));
  const index = words.findIndex((word) => !SETTING.test(word) && !LAUNCHER.test(word));
  const isInlineScript = /^-[ce]$/.test(words[index - 1] ?? '');
  return (!isInlineScript && /[\w.@-]{1,60}$/.exec(words[index] ?? '')?.[0]) || 'agent';
}
