import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'electron-vite';

// The licences of the bundled libraries travel with each bundle.
const shared = { reportCompressedSize: false, license: { fileName: 'licenses.md' } };

// The targets are those of Electron 33, the oldest that Ringside runs on.
export default defineConfig({
  main: {
    logLevel: 'warn',
    build: { ...shared, target: 'node20' },
  },
  preload: {
    logLevel: 'warn',
    build: {
      target: 'node20',
      // A sandboxed preload script is one CommonJS file.
      rolldownOptions: { output: { format: 'cjs', entryFileNames: '[name].cjs' } },
    },
  },
  renderer: {
    logLevel: 'warn',
    plugins: [vue()],
    build: { ...shared, target: 'chrome130', minify: true, chunkSizeWarningLimit: 4000 },
  },
});
