import js from '@eslint/js';
import globals from 'globals';

const MARKUP = ['innerHTML', 'outerHTML', 'insertAdjacentHTML'];

export default [
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      eqeqeq: 'error',
      'prefer-const': 'error',
      'no-restricted-properties': [
        'error',
        ...MARKUP.map((property) => ({ property, message: 'Use h(), which keeps text as text.' })),
        { object: 'Date', property: 'now', message: "The browser's clock may be wrong; use the model's." },
      ],
    },
  },
  {
    files: ['benchmarks/*.cjs', 'src/test/**/*.js'],
    languageOptions: { globals: globals.node },
    rules: { 'no-restricted-properties': 'off' },
  },
];
