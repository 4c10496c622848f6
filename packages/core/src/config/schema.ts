import * as v from 'valibot';
import { ROLES } from '../shared/vocabulary.ts';

const BRANCH_NAME = /^(?!HEAD$)\w[\w-]*([./]\w[\w-]*)*(?<!\.lock)$/;

function flag(fallback: boolean, description: string): v.OptionalSchema<v.GenericSchema<boolean>, boolean> {
  return v.optional(v.pipe(v.boolean('use true or false'), v.description(description)), fallback);
}

export const configSchema = v.looseObject({
  workspace: v.optional(
    v.looseObject({
      name: v.optional(v.string()),
      appUrl: v.optional(v.looseObject({ dev: v.nullish(v.string()), preview: v.nullish(v.string()) })),
    }),
    {},
  ),
  roster: v.optional(
    v.array(
      v.looseObject({
        email: v.string(),
        role: v.optional(v.picklist(ROLES, `use one of ${ROLES.join(', ')}`)),
        displayName: v.optional(v.string()),
      }),
    ),
    [],
  ),
  git: v.optional(
    v.looseObject({
      autoCommit: flag(true, 'Commit comments in the background.'),
      autoPush: flag(true, 'Push comments in the background.'),
      pullBeforePush: flag(true, 'Take in what the team has pushed, and send comments on top of it.'),
      commitPrefix: v.optional(v.string(), 'margo:'),
      branchPolicy: v.optional(
        v.picklist(['current', 'dedicated', 'main-only'], 'use "current" or "dedicated"'),
        'current',
      ),
      previousPolicy: v.optional(
        v.pipe(
          v.string(),
          v.description('Set by `margo policy`, so that other clones carry their comments over too.'),
        ),
      ),
      branch: v.optional(
        v.pipe(
          v.string(),
          v.regex(BRANCH_NAME, 'use letters, digits, "-", "_" and "/", as in margo/comments'),
        ),
        'margo/comments',
      ),
      remotePollIntervalMs: v.optional(v.pipe(v.number(), v.minValue(0)), 30_000),
      pullCode: flag(true, 'A clean clone with no work of its own follows its upstream.'),
    }),
    {},
  ),
  ai: v.optional(
    v.looseObject({
      implicitTaskTrigger: flag(true, 'When false, only tasks that mention @ai are for agents.'),
      proactiveInboxSummaryAtSessionStart: flag(true, 'The agent guide says to mention waiting tasks.'),
      commands: v.optional(v.array(v.string())),
    }),
    {},
  ),
  server: v.optional(
    v.looseObject({
      allowedHosts: v.optional(v.array(v.string()), []),
      trustNetwork: flag(false, 'Let clients on other machines write.'),
    }),
    {},
  ),
});
export type Config = v.InferOutput<typeof configSchema>;
