import { defineConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

const INK = '#100f14';

/** These modules only define classes, but their decorators would keep the unused ones in the bundle. */
const TONE_CLASSES = /tone\/build\/esm\/(component|effect|event|instrument|signal|source|core\/worklet)\//;

export default defineConfig({
  base: './',
  build: {
    outDir: 'dist/app',
    target: 'es2022',
    license: { fileName: 'third-party-licenses.md' },
    // The test of the first load holds the real limit, which is on the gzipped size.
    chunkSizeWarningLimit: 1200,
    rolldownOptions: { treeshake: { moduleSideEffects: (id) => !TONE_CLASSES.test(id) } },
  },
  worker: { format: 'es' },
  plugins: [
    VitePWA({
      // src/ui/offline.ts registers the worker, and leaves the moment of an update to the player.
      injectRegister: false,
      registerType: 'prompt',
      workbox: { globPatterns: ['**/*.{html,js,svg}'], clientsClaim: true, inlineWorkboxRuntime: true },
      manifest: {
        name: 'Crease',
        short_name: 'Crease',
        theme_color: INK,
        background_color: INK,
        categories: ['music'],
        icons: [
          { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
          { src: 'icon-512.png', sizes: '512x512', type: 'image/png', purpose: 'any maskable' },
        ],
      },
    }),
  ],
});
