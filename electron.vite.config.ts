import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'electron-vite';

// The targets are those of Electron 33, the oldest that Ringside runs on.
export default defineConfig({
  main: {
    build: { target: 'node20', reportCompressedSize: false },
  },
  preload: {
    build: {
      target: 'node20',
      // A sandboxed preload script is one CommonJS file.
      rolldownOptions: { output: { format: 'cjs', entryFileNames: '[name].cjs' } },
    },
  },
  renderer: {
    plugins: [vue()],
    build: { target: 'chrome130', minify: true, reportCompressedSize: false, chunkSizeWarningLimit: 4000 },
  },
});
