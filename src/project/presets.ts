import { z } from 'zod';
import figure3 from '../../resources/presets/figure-3.json';
import figure4 from '../../resources/presets/figure-4.json';
import figure5 from '../../resources/presets/figure-5.json';
import figure6 from '../../resources/presets/figure-6.json';
import figure7 from '../../resources/presets/figure-7.json';
import figure8 from '../../resources/presets/figure-8.json';
import selectionStrength from '../../resources/presets/selection-strength.json';
import populationSize from '../../resources/presets/population-size.json';
import exponentMap from '../../resources/presets/exponent-map.json';
import torus from '../../resources/presets/torus.json';
import updateRules from '../../resources/presets/update-rules.json';
import importedNetwork from '../../resources/presets/imported-network.json';
import quickStart from '../../resources/presets/quick-start.json';
import nowakMay from '../../resources/presets/nowak-may-1992.json';
import szaboToke from '../../resources/presets/szabo-toke-1998.json';
import szaboHauert from '../../resources/presets/szabo-hauert-2002.json';
import hauertDoebeli from '../../resources/presets/hauert-doebeli-2004.json';
import santosPacheco from '../../resources/presets/santos-pacheco-2005.json';
import ohtsuki from '../../resources/presets/ohtsuki-2006.json';
import hauertSzabo from '../../resources/presets/hauert-szabo-2005.json';
import szolnokiPercSzabo from '../../resources/presets/szolnoki-perc-szabo-2009.json';
import longRangeLattice from '../../resources/presets/long-range-lattice.json';
import { InputError } from '../engine/errors';
import { paperMethod } from '../engine/experiment/design';
import { designSchema, type Design } from '../engine/experiment/schema';
import { offersMethod } from '../engine/questions';
import { figureSettingsSchema } from './figure-settings';
import { createExperiment, type Experiment, type Project } from './project';

const FILES: Record<string, unknown> = {
  'quick-start': quickStart,
  'figure-3': figure3,
  'figure-4': figure4,
  'figure-5': figure5,
  'figure-6': figure6,
  'figure-7': figure7,
  'figure-8': figure8,
  'nowak-may-1992': nowakMay,
  'szabo-toke-1998': szaboToke,
  'szabo-hauert-2002': szaboHauert,
  'hauert-doebeli-2004': hauertDoebeli,
  'hauert-szabo-2005': hauertSzabo,
  'santos-pacheco-2005': santosPacheco,
  'ohtsuki-2006': ohtsuki,
  'szolnoki-perc-szabo-2009': szolnokiPercSzabo,
  'long-range-lattice': longRangeLattice,
  'selection-strength': selectionStrength,
  'population-size': populationSize,
  'exponent-map': exponentMap,
  torus,
  'update-rules': updateRules,
  'imported-network': importedNetwork,
};

const networkSchema = z.strictObject({
  name: z.string(),
  labels: z.array(z.string()),
  from: z.array(z.int()),
  to: z.array(z.int()),
  weight: z.array(z.number()),
});

const presetSchema = z.strictObject({
  title: z.string(),
  /** One line on what it shows. */
  summary: z.string(),
  /** `paper`: a figure of the paper. `classics`: a well-known study. `beyond`: a question that the paper leaves open. */
  group: z.enum(['start', 'paper', 'classics', 'beyond']),
  notes: z.string(),
  design: designSchema,
  figure: figureSettingsSchema,
  /** Its seconds on one core at slowness 1, and those of its slowest point, as `npm run bench -- forecast` gives them. */
  times: z.strictObject({ seconds: z.number(), longest: z.number() }).optional(),
  networks: z.record(z.string(), networkSchema).default({}),
});

export interface Preset extends z.output<typeof presetSchema> {
  name: string;
}

function presetNamed(name: string): Preset {
  if (!Object.hasOwn(FILES, name)) {
    throw new InputError(`There is no preset "${name}". Choose one of: ${Object.keys(FILES).join(', ')}.`);
  }
  return { name, ...presetSchema.parse(FILES[name], { jitless: true }) };
}

export const PRESETS: readonly Preset[] = Object.keys(FILES).map(presetNamed);

/** The paper's protocol measures abundance, so a threshold search cannot be switched to it. */
export function offersPaperProtocol(design: Design): boolean {
  return offersMethod(design.question, 'paper');
}

export type Protocol = 'default' | 'paper';

export function presetDesign({ design }: Pick<Preset, 'design'>, protocol: Protocol): Design {
  return protocol === 'paper' ? { ...design, method: paperMethod() } : design;
}

/** A new project with one experiment, sampled by default to an error bar, or by the paper's protocol to the letter. */
export function projectFromPreset(name: string, protocol: Protocol = 'default'): Project {
  const { title, notes, design, figure, networks } = presetNamed(name);
  if (protocol === 'paper' && !offersPaperProtocol(design)) {
    throw new InputError(`Preset "${name}" searches for thresholds, which the paper’s protocol cannot do.`);
  }
  const experiment: Experiment = { ...createExperiment(title, presetDesign({ design }, protocol)), notes, figure };
  return { experiments: [experiment], networks };
}
