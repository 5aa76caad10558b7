import { z } from 'zod';
import { InputError, messageOf } from '../../engine/errors';
import { compareDesigns } from '../../engine/experiment/compare';
import { FOUNDATION_MASK } from '../../engine/experiment/foundation';
import { PAPER_PLAY } from '../../engine/experiment/play';
import { resultSchema, type Result, type Results } from '../../engine/experiment/result';
import { designSchema, type Design } from '../../engine/experiment/schema';
import { designProblems, parseDesign, type Problem } from '../../engine/experiment/validate';
import { networksOf, type Networks } from '../../engine/experiment/task';
import { ENGINE_VERSION } from '../../engine/version';
import { idSchema, nameSchema, networkSchema, notesSchema } from '../fields';
import { figureSettingsSchema } from '../figure-settings';
import { edgesDigest } from '../import/identity';
import { checkProjectSize } from '../limits';
import type { Experiment, Project } from '../project';
import { asksTheSame } from '../status';
import { inheritWork } from './earlier-engine';
import { OpenError } from './errors';
import { FORMAT_NAME } from './format';
import { migrate, type ProjectDocument } from './migrations';

const textsByKey = z.record(z.string(), z.string()).default(() => ({}));

const compiledResultSchema = z.compile(resultSchema);

/** Checked where they lie, in one pass: copying 100,000 results into another table would take as long again. */
const resultsSchema = z
  .custom<Results>((table) => table instanceof Object && !Array.isArray(table), 'Expected results by key.')
  .transform((results, context) => {
    const kinds = new Set<Result['kind']>();
    for (const key of Object.keys(results)) {
      const result = results[key];
      if (!compiledResultSchema.validate(result)) {
        const { path = [], message } = resultSchema.safeParse(result).error?.issues[0] ?? {};
        context.addIssue({ code: 'custom', path: [key, ...path], message });
        break;
      }
      kinds.add(result.kind);
    }
    return { table: results, kinds };
  });

const experimentSchema = z.object({
  id: idSchema,
  name: nameSchema,
  notes: notesSchema.default(''),
  design: z.unknown(),
  figure: figureSettingsSchema.prefault({}),
  computedWith: designSchema
    .pick(FOUNDATION_MASK)
    .extend({ edges: z.array(z.string()) })
    .partial()
    .optional(),
  results: resultsSchema.prefault(() => ({})),
  checkpoints: textsByKey,
  failures: textsByKey,
});

const documentSchema = z.object({
  engine: z.int(),
  queue: z.array(idSchema).default(() => []),
  experiments: z.array(experimentSchema),
  networks: z.record(idSchema, networkSchema).default(() => ({})),
});

/** V8 gives either a position or the ten characters on each side of it. */
function faultPosition(text: string, message: string): number {
  const excerpt = /, \.\.\."(.*)"(\.\.\.)? is not valid JSON$/s.exec(message)?.[1];
  return excerpt ? text.indexOf(excerpt) + 10 : Number(/position (\d+)/.exec(message)?.[1]);
}

function documentOf(text: string): ProjectDocument {
  if (text.trim() === '') throw new InputError('It is empty.');
  if (!text.trimStart().startsWith('{')) throw new InputError('It does not start like one.');
  let document: ProjectDocument;
  try {
    document = JSON.parse(text) as ProjectDocument;
  } catch (error) {
    const position = faultPosition(text, messageOf(error));
    if (position >= text.trimEnd().length || !text.trimEnd().endsWith('}')) throw new InputError('It is cut short.');
    const line = Number.isNaN(position) ? '' : ` at line ${text.slice(0, position).split('\n').length}`;
    throw new InputError(`It is not valid JSON${line}.`);
  }
  if (document.format !== FORMAT_NAME) throw new InputError(`It lacks "format": "${FORMAT_NAME}".`);
  return document;
}

/** A design that is well formed, but that Ringside cannot run: the mark of an edit by hand, not of damage. */
class SettingError extends InputError {}

function settingText(design: unknown, path: Problem['path']): string {
  const value = path.reduce((within, key) => (within as Record<string | number, unknown> | undefined)?.[key], design);
  const name = path.filter((key) => typeof key === 'string' && key !== 'values').join('.');
  if (value === undefined || value instanceof Object) return 'a design that Ringside cannot run';
  return `${name} = ${JSON.stringify(value).slice(0, 40)}`;
}

function designFrom({ name, design }: { name: string; design?: unknown }, networks: Networks): Design {
  try {
    return parseDesign(design, networks);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [{ path, message }] = designProblems(design, networks);
    throw new SettingError(`the experiment “${name}” has ${settingText(design, path)}. ${message}`);
  }
}

function experimentFrom(given: z.output<typeof experimentSchema>, networks: Networks, engine: number): Experiment {
  const { computedWith: { edges, ...computedWith } = {}, results, ...stored } = given;
  const design = designFrom(stored, networks);
  try {
    const computed = { ...design, ...(computedWith.game && PAPER_PLAY), ...computedWith };
    const isRewired = edges && networksOf(design).some((id, role) => edgesDigest(networks[id]) !== edges[role]);
    const isEdited = isRewired || compareDesigns(computed, design) === 'changes';
    if ([...results.kinds].some((kind) => isEdited || kind !== design.question.kind)) {
      throw new InputError(
        `Its ${isRewired ? 'network' : 'design'} was edited after its results were computed. Undo that edit, or empty its "results".`,
      );
    }
    const keepsCheckpoints = engine <= ENGINE_VERSION && !isEdited && asksTheSame(computed, design);
    return { ...stored, design, results: results.table, checkpoints: keepsCheckpoints ? stored.checkpoints : {} };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`In the experiment “${stored.name}”: ${error.message}`);
  }
}

function projectFrom(document: ProjectDocument): Project {
  const parsed = documentSchema.safeParse(document);
  if (!parsed.success) {
    const [{ path, message }] = parsed.error.issues;
    throw new InputError(`At ${path.join(' › ')}: ${message.replace(/\.?$/, '.')}`);
  }
  const { engine, networks, queue } = parsed.data;
  const experiments = parsed.data.experiments.map((stored) => experimentFrom(stored, networks, engine));
  const ids = new Set(experiments.map(({ id }) => id));
  if (ids.size < experiments.length) throw new InputError('Two experiments have the same id.');
  checkProjectSize(experiments);
  if (engine === 1) for (const experiment of experiments) inheritWork(experiment, networks);
  return { experiments, networks, queue: [...new Set(queue)].filter((id) => ids.has(id)) };
}

/** Throws an `OpenError` that names the fault. */
export function parseProject(text: string, fileName: string): Project {
  try {
    return projectFrom(migrate(documentOf(text), fileName));
  } catch (error) {
    if (error instanceof OpenError || !(error instanceof InputError)) throw error;
    if (error instanceof SettingError) throw new OpenError('invalid', `In “${fileName}”, ${error.message}`);
    const cause = error.message[0].toLowerCase() + error.message.slice(1);
    throw new OpenError('damaged', `“${fileName}” is damaged or is not a Ringside project: ${cause}`);
  }
}
