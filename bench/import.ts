import { generateEdges } from '../src/engine/model/generators';
import { readNetworks } from '../src/project/import/read';
import { timed } from './timed';

const EDGES = 1_000_000;

/** The same scale-free network in each of the ways that a large one is usually saved. */
function files(): Record<string, () => string> {
  const size = EDGES / 5;
  const { from, to } = generateEdges({ generator: 'scale-free', size, side: 0, degree: 10, rewiring: 0, seed: 1 });
  const lines = (write: (a: number, b: number, weight: number) => string): string =>
    from.map((site, edge) => write(site, to[edge], 1 + (edge % 16) / 4)).join('\n');
  const nodes = (): string => Array.from({ length: size }, (_, site) => `<node id="${site}"/>`).join('\n');
  return {
    'Numbers and spaces': () => lines((a, b) => `${a} ${b}`),
    'Quoted names, semicolons, decimal commas': () =>
      `Source;Target;Weight\n${lines((a, b, weight) => `"site ${a}";"site ${b}";${String(weight).replace('.', ',')}`)}`,
    GraphML: () =>
      `<graphml><key id="w" for="edge" attr.name="weight"/><graph edgedefault="undirected">\n${nodes()}\n` +
      `${lines((a, b, weight) => `<edge source="${a}" target="${b}"><data key="w">${weight}</data></edge>`)}</graph></graphml>`,
  };
}

export async function run(): Promise<void> {
  console.log(
    '| a million edges as | MB | seconds to import | × splitting the text into words |\n| --- | --- | --- | --- |',
  );
  for (const [form, write] of Object.entries(files())) {
    const bytes = Buffer.from(write());
    const [, baseline] = await timed(() => bytes.toString().split(/[\s;]/).length);
    const [{ networks, refusal }, seconds] = await timed(() => readNetworks([{ name: form, bytes, choices: {} }]));
    if (networks?.[0].from.length !== EDGES) throw new Error(refusal ?? `${form}: edges were lost.`);
    console.log(
      `| ${form} | ${(bytes.length / 1e6).toFixed(0)} | ${seconds.toFixed(1)} | ${(seconds / baseline).toFixed(0)} |`,
    );
  }
}
