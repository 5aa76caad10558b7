import { defineConfig, type EnvironmentOptions } from 'vite';

function bundle(input: string, fileName: string, first: boolean): EnvironmentOptions {
  return {
    consumer: 'server',
    resolve: { noExternal: true, external: ['@napi-rs/canvas'] },
    build: {
      target: 'node20',
      outDir: 'out/cli',
      emptyOutDir: first,
      rolldownOptions: {
        input,
        output: { entryFileNames: fileName, chunkFileNames: '[name]-[hash].js', codeSplitting: first },
      },
    },
  };
}

// runner.mjs is one file with no imports but Node's own: it is both the worker process and what a cluster runs.
export default defineConfig({
  publicDir: false,
  environments: {
    cli: bundle('src/cli/main.ts', 'main.js', true),
    runner: bundle('src/cli/runner.ts', 'runner.mjs', false),
  },
  builder: {
    async buildApp(builder) {
      await builder.build(builder.environments.cli);
      await builder.build(builder.environments.runner);
    },
  },
});
