import type { Rolldown } from 'tsdown';
import { licencesPlugin } from './licenceNotices.ts';
import { shortenInternalNames } from './shortenInternalNames.ts';
import { shortenMessageKeys, translationAsList } from './shortenMessageKeys.ts';
import { tightenTemplates } from './tightenTemplates.ts';
import { trimMarkdownLibrary } from './trimMarkdownLibrary.ts';

const OWN_SOURCE = /[\\/]overlay[\\/]src[\\/]/;
const LOCALES = /[\\/]overlay[\\/]src[\\/]locales[\\/]/;
const MARKDOWN_LIBRARY = /simple-markdown[\\/]dist[\\/]es[\\/]index\.js$/;

/** The steps that make the overlay smaller. None changes what it does. */
export const overlayPlugins: Rolldown.Plugin[] = [
  { name: 'translation-as-list', load: { filter: { id: LOCALES }, handler: translationAsList } },
  {
    name: 'shorten-source',
    transform: {
      filter: { id: OWN_SOURCE },
      handler: (code, id) => shortenInternalNames(shortenMessageKeys(tightenTemplates(code, id))),
    },
  },
  { name: 'trim-markdown', transform: { filter: { id: MARKDOWN_LIBRARY }, handler: trimMarkdownLibrary } },
  licencesPlugin('LICENSES.txt'),
];
