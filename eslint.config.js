import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';
import { importsPointDown } from './scripts/layers.js';

export default defineConfig(
  globalIgnores(['**/dist', '**/.kith', '**/generated', '**/.next', '**/next-env.d.ts']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { kith: { rules: { 'imports-point-down': importsPointDown } } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'kith/imports-point-down': 'error',
    },
  },
);
