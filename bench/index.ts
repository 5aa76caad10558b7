// npm run bench [-- PART…]. Run it on an otherwise idle machine.
import { cpus } from 'node:os';

const PARTS = [
  'speed',
  'general',
  'size',
  'step-away',
  'forecast',
  'coverage',
  'survival',
  'audit',
  'exact',
  'scaling',
  'large-project',
  'window',
  'import',
];

const asked = process.argv.slice(2);
const unknown = asked.find((part) => !PARTS.includes(part));
if (unknown) throw new Error(`There is no benchmark "${unknown}". The parts are ${PARTS.join(', ')}.`);

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
for (const part of asked.length > 0 ? asked : PARTS) {
  console.log(`\n## ${part}\n`);
  const { run } = (await import(`./${part}.ts`)) as { run(): Promise<void> };
  await run();
}
