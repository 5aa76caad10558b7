import fc from 'fast-check';
import { mkdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createDesign } from '../../src/engine/experiment/design';
import { pointsOf } from '../../src/engine/experiment/plan';
import { projectChunks, projectText } from '../../src/project/file/format';
import { FORMAT_VERSION, migrate } from '../../src/project/file/migrations';
import { parseProject } from '../../src/project/file/parse';
import { readProject } from '../../src/project/file/read';
import { createExperiment } from '../../src/project/project';
import { summarize } from '../../src/project/status';
import { projectOf, quickDesign, temporaryFolder } from './helpers';

const fixtureOf = (version: number) => `test/fixtures/projects/version-${version}.ringside`;
const fixture = readFileSync(fixtureOf(1), 'utf8');

const real = (min: number, max: number) => fc.double({ min, max, noNaN: true }).map((value) => value + 0);
const listOf = (value) => fc.array(value, { minLength: 1, maxLength: 3 });
const anyText = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('inf', '"\\\r\n', '\ud800', '__proto__'));

const experiments = fc
  .record({
    name: anyText.map((text) => `a${text}z`),
    notes: anyText,
    alpha: listOf(fc.oneof(real(0, 1000), fc.constant(Infinity))),
    cost: listOf(real(-10, 10)),
    seed: fc.maxSafeNat(),
    states: fc.infiniteStream(fc.tuple(fc.nat(3), real(0, 1), anyText)),
  })
  .map(({ name, notes, alpha, cost, seed, states }) => {
    const experiment = { ...createExperiment(name, createDesign({ values: { alpha, cost }, seed })), notes };
    for (const { key } of pointsOf(experiment.design)) {
      const [state, mean, text] = states.next().value;
      if (state === 0) experiment.checkpoints[key] = text;
      else if (state === 1) experiment.failures[key] = text;
      else {
        const origin = { method: 'precision', engine: 1, seed, trials: 1e15, flags: ['effort-limit'] };
        const numbers = { mean, standardError: mean / 7, samples: 9, estimator: 'plain' };
        experiment.results[key] = { kind: 'abundance', ...numbers, ...origin, continuation: text };
      }
    }
    return experiment;
  });

const networks = fc
  .record({ name: anyText, labels: fc.tuple(anyText, anyText, anyText), weight: fc.tuple(real(0, 1e300), real(0, 1)) })
  .map((network) => ({ 'network-1': { ...network, from: [0, 1], to: [1, 2] } }));

test('any project comes back from its file as it was', () => {
  const projects = fc.record({ experiments: fc.array(experiments, { maxLength: 3 }), networks });
  fc.assert(
    fc.property(projects, (drawn) => {
      const project = {
        ...drawn,
        experiments: [...drawn.experiments],
        queue: drawn.experiments.slice(1).map(({ id }) => id),
      };
      const onDisk = Buffer.from(projectText(project)).toString();
      expect(parseProject(onDisk, 'a.ringside')).toEqual(project);
    }),
    { seed: 1, numRuns: 100 },
  );
});

test('a file written in pieces shows one moment', () => {
  const project = projectOf(quickDesign());
  project.experiments[0].checkpoints = Object.fromEntries(Array.from({ length: 1201 }, (_, key) => [`k${key}`, 'x']));
  const chunks = projectChunks(project);
  delete project.experiments[0].checkpoints.k7;
  expect(Object.keys(JSON.parse([...chunks].join('')).experiments[0].checkpoints)).toHaveLength(1201);
});

describe('versions', () => {
  test.each(Array.from({ length: FORMAT_VERSION }, (_, index) => index + 1))('format %i opens', async (version) => {
    const { experiments, networks } = await readProject(fixtureOf(version));
    expect(experiments.map(({ design }) => design.question.kind)).toEqual(['abundance', 'threshold', 'fixation']);
    expect(experiments.map((experiment) => summarize(experiment).done)).toEqual([5, 1, 1]);
    expect(experiments[0].design.values.beta).toEqual([2, Infinity]);
    expect(Object.values(networks)[0].labels).toHaveLength(4);
  });

  test('migrations run in order, from the version of the file', () => {
    const steps = [(old) => ({ ...old, trail: `${old.trail} 2` }), (old) => ({ ...old, trail: `${old.trail} 3` })];
    const trailFrom = (formatVersion) => migrate({ formatVersion, trail: 'to' }, 'a', steps);
    expect([1, 2, 3].map(trailFrom)).toEqual(['to 2 3', 'to 3', 'to'].map((trail) => ({ formatVersion: 3, trail })));
  });

  test('a newer format is refused, whatever else it holds', () => {
    const text = JSON.stringify({ format: 'ringside-project', formatVersion: FORMAT_VERSION + 1, studies: [] });
    expect(() => parseProject(text, 'a')).toThrow(/newer version of Ringside/);
  });

  test.each([
    ['engine', (document) => (document.engine = 999)],
    ['seed', (document) => (document.experiments[0].design.seed = 2)],
  ])('checkpoints of another %s are dropped', (_name, edit) => {
    const project = projectOf(quickDesign());
    project.experiments[0].checkpoints.key = 'state';
    const document = JSON.parse(projectText(project));
    edit(document);
    expect(parseProject(JSON.stringify(document), 'a').experiments[0].checkpoints).toEqual({});
  });
});

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${fixture}`)],
  ['CRLF', Buffer.from(fixture.replaceAll('\n', '\r\n'))],
  ['UTF-16LE', Buffer.from(`\ufeff${fixture}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${fixture}`, 'utf16le').swap16()],
])('a project re-saved with %s opens, under a path with spaces and accents', async (_name, bytes) => {
  const folder = join(temporaryFolder(), 'mes études');
  mkdirSync(folder);
  writeFileSync(join(folder, 'coût élevé.ringside'), bytes);
  expect(await readProject(join(folder, 'coût élevé.ringside'))).toEqual(parseProject(fixture, 'a'));
});

test('text in any script comes back from the bytes of a file', async () => {
  const path = join(temporaryFolder(), 'notes.ringside');
  const notes = fc.oneof(anyText, fc.constantFrom('C:\\Études', '협력 🎲 α', 'é '.repeat(30_000)));
  const survives = fc.asyncProperty(notes, async (text) => {
    const project = projectOf(quickDesign());
    project.experiments[0].notes = text;
    writeFileSync(path, projectText(project));
    expect((await readProject(path)).experiments[0].notes).toBe(text);
  });
  await fc.assert(survives, { seed: 1, numRuns: 100 });
  writeFileSync(path, fixture.replace('Zoë', 'Zo\\ë'));
  await expect(readProject(path)).rejects.toThrow(/not valid JSON/);
});

describe('a damaged project', () => {
  const edited = (edit) => {
    const document = JSON.parse(fixture);
    edit(document, document.experiments[0]);
    return JSON.stringify(document);
  };

  test.each([
    ['', /empty/],
    ['a,b\n1,2', /does not start like one/],
    ['{"name": "x"}', /lacks "format"/],
    [fixture.replace('"queue":', '"queue"'), /not valid JSON at line 5/],
    [edited((_, { design }) => (design.values.n = [2])), /Population size must be at least 3/],
    [edited((_, { design }) => (design.seed = 99)), /edited after its results/],
    [edited((_, { design }) => (design.method.standardError = 0.1)), /edited after its results/],
    [edited(({ experiments }) => (experiments[1].design.game.kind = 'snowdrift')), /edited after its results/],
    [edited((_, { results }) => (Object.values(results)[0].mean = null)), /results › death-birth .* › mean/],
    [edited((document) => (document.networks = {})), /network/],
    [edited(({ networks }) => (Object.values(networks)[0].to[0] = 4)), /do not match its sites/],
    [edited(({ networks }) => (Object.values(networks)[0].weight[0] = 3)), /network was edited after its results/],
    [edited(({ experiments }, first) => experiments.push(first)), /same id/],
    [
      edited(
        (_, { design }) => (design.values.cost = design.values.omega = Array.from({ length: 600 }, (_, i) => i / 600)),
      ),
      /limit is/,
    ],
  ])('is refused with its fault (%#)', (text, fault) => {
    expect(() => parseProject(text, 'a.ringside')).toThrow(fault);
  });

  test('is not one whose network or sites were only renamed', () => {
    const renamed = edited(({ networks }) =>
      Object.assign(Object.values(networks)[0], { name: 'K', labels: [...'wxyz'] }),
    );
    expect(parseProject(renamed, 'a').experiments).toEqual(parseProject(fixture, 'a').experiments);
  });

  test('is refused wherever it is cut', () => {
    for (let length = 1; length < fixture.trimEnd().length; length += 29)
      expect(() => parseProject(fixture.slice(0, length), 'a')).toThrow(/cut short/);
  });

  test('is refused unread past the size limit', async () => {
    const path = join(temporaryFolder(), 'large.ringside');
    writeFileSync(path, '');
    truncateSync(path, 500_000_001);
    await expect(readProject(path)).rejects.toMatchObject({ problem: 'too-large' });
  });
});
