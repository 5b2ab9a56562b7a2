import { build, defineConfig, type Plugin, type Rolldown } from 'vite';

const WORKLET_QUERY = '?worker&url';
const INLINE_PREFIX = '\0worklet:';
const TARGET = 'es2022';

async function bundle(entry: string): Promise<string> {
  const result = await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    build: { write: false, target: TARGET, lib: { entry, formats: ['iife'], name: 'worklet' } },
  });
  return (result as Rolldown.RolldownOutput[])[0].output[0].code;
}

/** Puts each worklet's code inside the library, so that no bundler has a file of ours to find or serve. */
function inlineWorklets(): Plugin {
  return {
    name: 'crease-inline-worklets',
    enforce: 'pre',
    async resolveId(id, importer) {
      if (!id.endsWith(WORKLET_QUERY)) return undefined;
      const file = await this.resolve(id.slice(0, -WORKLET_QUERY.length), importer);
      return file && INLINE_PREFIX + file.id;
    },
    async load(id) {
      if (!id.startsWith(INLINE_PREFIX)) return undefined;
      const source = JSON.stringify(await bundle(id.slice(INLINE_PREFIX.length)));
      return `export default URL.createObjectURL(new Blob([${source}], { type: 'text/javascript' }));`;
    },
  };
}

export default defineConfig({
  plugins: [inlineWorklets()],
  publicDir: false,
  // Whatever NODE_ENV says, the library has no dev server behind it.
  define: { 'import.meta.env.DEV': 'false' },
  build: {
    outDir: 'dist/lib',
    target: TARGET,
    license: { fileName: 'third-party-licenses.md' },
    lib: { entry: ['src/index.ts', 'src/core.ts', 'src/element.ts'], formats: ['es'] },
    rolldownOptions: {
      // A page should have one copy of each of these. The other libraries are bundled.
      external: [/^tone$/, /^lit($|\/)/],
      output: { entryFileNames: '[name].js', chunkFileNames: 'chunks/[name]-[hash].js' },
    },
  },
});
