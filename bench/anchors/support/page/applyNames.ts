import type { Random } from './Random.ts';

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const UTILITIES =
  'flex p-2 p-4 gap-2 text-sm text-lg rounded border shadow font-medium bg-white mt-2 w-full hover:underline'.split(
    ' ',
  );

/** How the common styling tools spell a class. */
const CLASS_STYLES: ((name: string, random: Random) => string)[] = [
  (name) => name,
  () => '',
  (name, random) => `App_${name}__${random.hash(5, `${LETTERS}0123456789`)}`,
  (name, random) => `_${name}_${random.hash(5)}_${random.between(1, 90)}`,
  (_, random) => `css-${random.hash(7)}`,
  (_, random) => `sc-${random.hash(6, LETTERS)} ${random.hash(6, LETTERS)}`,
  (_, random) => `x${random.hash(6)} x${random.hash(6)}`,
  (_, random) => random.shuffle(UTILITIES).slice(0, 4).join(' '),
];

const ID_STYLES: ((count: number, random: Random) => string)[] = [
  () => '',
  () => '',
  (count) => `:r${count.toString(32)}:`,
  (count) => `mui-${count}`,
  (count) => `field-${count}`,
  (_, random) => random.hash(8),
];

/** Gives classes and ids as a build would. The same `style` with another `random` is a rebuild. */
export function applyNames(body: Element, style: number, random: Random): void {
  const classStyle = CLASS_STYLES[style % CLASS_STYLES.length];
  const idStyle = ID_STYLES[Math.floor(style / CLASS_STYLES.length) % ID_STYLES.length];
  const classes = new Map<string, string>();
  for (const element of body.querySelectorAll('[data-class]')) {
    const name = element.getAttribute('data-class') ?? '';
    if (!classes.has(name)) classes.set(name, classStyle?.(name, random) ?? '');
    element.className = classes.get(name) ?? '';
  }
  let count = random.between(0, 5);
  for (const element of body.querySelectorAll('[data-auto-id]'))
    element.id = idStyle?.(count++, random) ?? '';
}
