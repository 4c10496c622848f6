import { test } from 'vitest';
import { trySmallApp, visitTo } from './smallApp.ts';

const files = {
  'public/index.html': '<!doctype html><main></main><script src="/main.js"></script>',
  'src/index.js': "import './page.jsx';\n",
  'src/page.jsx': `function h(tag, attributes, ...children) {
      const element = document.createElement(tag);
      for (const name in attributes) element.setAttribute(name, attributes[name]);
      element.append(...children);
      return element;
    }
    document.querySelector('main').replaceChildren(<h1>Before the edit</h1>, <button>Buy now</button>);
    import.meta.webpackHot?.accept();`,
};

const SWC_OPTIONS = {
  jsc: { parser: { jsx: true, syntax: 'ecmascript' }, transform: { react: { pragma: 'h' } } },
};

test.for([
  {
    name: 'webpack',
    packages: ['webpack@5', 'webpack-cli@6', 'webpack-dev-server@5', 'esbuild-loader@4'],
    cli: 'node_modules/webpack-cli/bin/cli.js',
    rule: { loader: 'esbuild-loader', options: { jsxFactory: 'h', target: 'es2020' } },
  },
  {
    name: 'rspack',
    packages: ['@rspack/core@1', '@rspack/cli@1'],
    cli: 'node_modules/@rspack/cli/bin/rspack.js',
    rule: { loader: 'builtin:swc-loader', options: SWC_OPTIONS },
  },
])('$name', ({ name, packages, cli, rule }) =>
  trySmallApp({
    packages,
    files: {
      ...files,
      [`${name}.config.js`]: `module.exports = { module: { rules: [{ test: /jsx$/, ...${JSON.stringify(rule)} }] } };`,
    },
    type: 'commonjs',
    init: true,
    visits: [visitTo('/', 'src/page.jsx')],
    serve: (host, port) => [cli, 'serve', '--mode', 'development', '--host', host, '--port', port],
    build: `${name} build --mode production`,
    deployed: ['dist'],
  }),
);
