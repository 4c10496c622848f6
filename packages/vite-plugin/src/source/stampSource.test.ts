import { join } from 'node:path';
import { parse } from '@babel/parser';
import { parseStamp } from '@margo/core/shared';
import { parseAst } from 'vite';
import { afterAll, expect, test } from 'vitest';
import { removeScratchFolders, scratchFolder, writeFiles } from '../../../../e2e/support/repos.ts';
import { stampSource } from './stampSource.ts';

function appWith(...names) {
  const root = scratchFolder();
  const dependencies = Object.fromEntries(names.map((name) => [name, '*']));
  writeFiles(root, { 'package.json': JSON.stringify({ dependencies }) });
  return root;
}
const reactApp = appWith('react');
afterAll(removeScratchFolders);

const parseNatively = (code, file) => parseAst(code, { lang: file.endsWith('.tsx') ? 'tsx' : 'jsx' });

/** Every case also checks that Rolldown's parser gives the same as Babel's. */
function stamp(code, name = 'src/Page.tsx', root = reactApp) {
  const stamped = stampSource(code, join(root, name), root)?.code;
  expect(stampSource(code, join(root, name), root, parseNatively)?.code).toBe(stamped);
  return stamped;
}

const stampsIn = (code) =>
  [...code.matchAll(/data-margo-source="(.*?)"/g)].map(([, text]) => parseStamp(text));

test.each([
  ['function Card() { const row = () => <p />; }', 'Card'],
  ['const Card = memo(forwardRef((props, ref) => <p />));', 'Card'],
  ['@observer class Card { render() { return <p />; } }', 'Card'],
  ['function Card() { const ITEMS = [<p />]; }', 'Card'],
  ['export default function Card<T,>(props: T) { return <p />; }', 'Card'],
  ['export default () => <p />;', 'Page'],
  ['render(<p />);', undefined],
])('in %s the component is %s', (code, component) => {
  expect(stampsIn(stamp(code))).toEqual([
    { file: 'src/Page.tsx', line: 1, column: code.indexOf('<p') + 1, component },
  ]);
});

test.each(['src/[id] "a&b" 100%: {é}.jsx', '../shared/Card.js'])(
  'the name %s comes back as it is',
  (file) => {
    expect(stampsIn(stamp('// 😀\r\nconst a = <p />;', file))).toEqual([{ file, line: 2, column: 11 }]);
  },
);

test.each([
  ['another renderer', 'const a = <mesh><line /><audio /><primitive object={b} /></mesh>;'],
  ['elements that are never drawn', 'const a = <><title>A</title><meta /><style /></>;'],
  ['a component that is not imported', 'const a = <If><motion.div /></If>;'],
  ['a macro', "import { Trans } from '@lingui/react/macro'; const a = <Trans />;"],
  ['a syntax error', 'const a = <p>;'],
  ['markup in a string', 'const a = "(<p></p>)";', 'src/a.js'],
  ['a dependency', 'const a = <p />;', 'node_modules/kit/a.jsx'],
  ['a broken template', '<template><p></template>', 'src/A.vue'],
  ['a Pug template', '<template lang="pug">p <b>A</b></template>', 'src/A.vue'],
  [
    'a Vue component with a ref',
    '<template><Card ref="card" /><TresMesh :ref="a" /></template>',
    'src/A.vue',
  ],
])('leaves alone %s', (_, code, name) => {
  expect(stamp(code, name, name?.endsWith('.vue') ? process.cwd() : reactApp)).toBeUndefined();
});

test('a line is stamped inside an svg, and a custom element anywhere', () => {
  expect(stampsIn(stamp('const a = <my-chart><svg>{b.map(() => <line />)}</svg></my-chart>;'))).toHaveLength(
    3,
  );
});

test('a use is noted wherever it stands, and no line moves', () => {
  const code = `import { A } from 'a';
function B() { return<A x=<A/> y={<A.B<string> />}><A/><A/> text {b ? <A/> : <><A/></>}<p // note
/></A> } // end`;
  const stamped = stamp(code);
  expect(() => parse(stamped, { sourceType: 'module', plugins: ['jsx', 'typescript'] })).not.toThrow();
  expect(stamped.match(/\b__margoUse\(</g)).toHaveLength(7);
  expect(stamped.split('\n')[2]).toMatch(/\/\/ end$/);
});

test.each([['solid-js'], ['preact'], ['react', 'solid-js']])(
  'with %s, components keep their shape',
  (...names) => {
    expect(stamp("import { A } from 'a'; const b = <p><A /></p>;", 'a.jsx', appWith(...names))).toBe(
      `import { A } from 'a'; const b = <p data-margo-source="a.jsx:1:34"><A /></p>;`,
    );
  },
);
