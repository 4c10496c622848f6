import { inbox } from './en/inbox.ts';
import { picking } from './en/picking.ts';
import { settings } from './en/settings.ts';
import { sharing } from './en/sharing.ts';
import { suggest } from './en/suggest.ts';
import { thread } from './en/thread.ts';
import { enAtStart } from './enAtStart.ts';

export const en = { ...enAtStart, ...inbox, ...picking, ...settings, ...sharing, ...suggest, ...thread };
