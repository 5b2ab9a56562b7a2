import { defineConfig } from 'vite';

export default defineConfig({
  base: './',
  build: { outDir: 'dist/app', target: 'es2022' },
  worker: { format: 'es' },
});
