import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';

const out = fileURLToPath(new URL('../out/bench', import.meta.url));

/**
 * Builds a script of this folder, and gives a function that runs it and reads the JSON that it prints. Each call gets a
 * plain Node process, as a worker does, so that its peak memory is its own.
 */
export async function probeOf<Answer>(name: string): Promise<(...words: string[]) => Answer> {
  await build({
    configFile: false,
    logLevel: 'error',
    ssr: { noExternal: true },
    build: { ssr: fileURLToPath(new URL(`${name}.ts`, import.meta.url)), outDir: out, emptyOutDir: false },
  });
  return (...words) =>
    JSON.parse(execFileSync(process.execPath, [`${out}/${name}.js`, ...words], { encoding: 'utf8' }));
}
