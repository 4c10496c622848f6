import { t } from '../locales/tAtStart.ts';
import { IS_PREVIEW } from '../preview/isPreview.ts';
import { closePanel, togglePanel } from '../state/panels.ts';
import { prefer, preferences } from '../state/preferences.ts';
import { state } from '../state/store.ts';
import { isUnread } from '../state/unread.ts';
import { create, createButton, createIcon, setAttributes, setIcon, setText } from './dom.ts';
import { otherVersion, syncSummary } from './syncSummary.ts';

type Icon = Parameters<typeof createIcon>[0];

interface Look {
  icon: Icon;
  name: string;
  /** What is written on the button. */
  label?: string;
  count?: number;
}

type Draw = (look: Look, attributes?: Parameters<typeof setAttributes>[1]) => void;

/** More than this would push the toolbar off a phone's screen. */
const MAX_COUNT = 999;

export const toolbar: HTMLElement = create('div', 'toolbar surface');
toolbar.role = 'group';

/** Adds a button, and returns the way to bring it up to date. */
function addButton(className: string, onClick: () => unknown, labelClass = 'label'): Draw {
  const [svg, text, badge] = [createIcon('pin'), create('span', labelClass), create('span', 'count')];
  const button = toolbar.appendChild(createButton(`button ${className}`, onClick, svg, text, badge));
  return ({ icon, name, label = '', count = 0 }, attributes) => {
    setIcon(svg, icon);
    setText(text, label);
    // Drawn by a style and spoken as the description, so that the button's name stays the words on it.
    setAttributes(badge, { 'data-count': count > MAX_COUNT ? `${MAX_COUNT}+` : `${count}` });
    text.hidden = !label;
    badge.hidden = !count;
    setAttributes(button, { 'aria-label': name, title: label ? undefined : name, ...attributes });
  };
}

function toggleCollapsed(): void {
  prefer({ isCollapsed: !toolbar.hasAttribute('data-collapsed') });
  if (state.panel) closePanel();
}

/** Clockwise, for those who cannot drag. */
function moveToNextCorner(): void {
  prefer({ atTop: preferences.atLeft, atLeft: !preferences.atTop });
}

const toggleSharing = (): void => togglePanel({ kind: 'sharing' });

const drawPin = addButton('', () => togglePanel({ kind: 'picker' }));
const drawInbox = addButton('inbox', () => togglePanel({ kind: 'inbox' }));
toolbar.append(create('span', 'divider'));
const drawVersion = addButton('version', toggleSharing, 'clip optional');
const drawSync = addButton('sync', toggleSharing, 'optional');
toolbar.append(create('span', 'divider'));
const drawHide = addButton('icon optional', () => prefer({ hidesPins: !preferences.hidesPins }));
const drawSettings = addButton('icon', () => togglePanel({ kind: 'settings' }));
const drawFold = addButton('icon fold', toggleCollapsed);
const drawGrip = addButton('icon grip', moveToNextCorner);

function drawSharing(): void {
  const branch = state.git?.branch ?? '';
  const other = otherVersion();
  const name = other ? t('version.other', other) : t('version.label', { name: branch });
  drawVersion(
    { icon: other ? 'warning' : 'version', name, label: branch },
    { title: name, 'data-tone': other ? 'warn' : 'quiet', hidden: branch ? undefined : '' },
  );

  const sync = syncSummary();
  const offersUpdate = sync.name === 'synced' && state.git?.newerVersion;
  const label = t(offersUpdate ? 'version.newerShort' : `sync.short.${sync.name}`);
  drawSync(
    { icon: offersUpdate ? 'download' : sync.icon, name: label, label },
    {
      title: t(`sync.title.${sync.name}`),
      'data-sync': sync.name,
      'data-tone': offersUpdate ? 'accent' : sync.tone,
      'aria-expanded': state.panel?.kind === 'sharing',
    },
  );
}

export function drawToolbar(): void {
  const { hidesPins } = preferences;
  const { openCount: count, panel } = state;
  // A key or a link can open a panel while the toolbar is collapsed.
  const isCollapsed = preferences.isCollapsed && !panel;
  const unread = (isShown: boolean): Record<string, string | undefined> => {
    const news = isShown && state.comments.some(isUnread) ? t('toolbar.unread') : undefined;
    const description = [isShown && count, news].filter(Boolean).join(', ');
    return { 'data-unread': news && '', 'aria-description': description || undefined };
  };
  const [pin, inbox] = [t('toolbar.pin'), t('toolbar.inbox')];

  setAttributes(toolbar, {
    'aria-label': t('toolbar.label'),
    'data-collapsed': isCollapsed ? '' : undefined,
  });
  drawPin(
    { icon: 'pin', name: pin, label: pin },
    { 'aria-pressed': panel?.kind === 'picker', hidden: IS_PREVIEW ? '' : undefined },
  );
  drawInbox(
    { icon: 'inbox', name: inbox, label: inbox, count },
    { 'aria-expanded': panel?.kind === 'inbox', ...unread(true) },
  );
  drawSharing();
  drawHide(
    { icon: hidesPins ? 'noBubble' : 'bubble', name: t('toolbar.hidePins') },
    { 'aria-pressed': hidesPins },
  );
  drawSettings(
    { icon: 'settings', name: t('toolbar.settings') },
    { 'aria-expanded': panel?.kind === 'settings' },
  );
  drawFold(
    isCollapsed
      ? { icon: 'bubble', name: t('toolbar.expand'), count }
      : { icon: 'collapse', name: t('toolbar.collapse') },
    unread(isCollapsed),
  );
  drawGrip({ icon: 'grip', name: t('toolbar.move') }, { title: t('toolbar.moveHint') });
}
