import { DEFINITIONS } from '../../engine/analysis/thresholds';
import { SETTINGS } from '../../engine/experiment/settings';
import { capitalised } from '../wording';
import type { QuestionView } from './view';

const THRESHOLDS = Object.entries(DEFINITIONS).map(([value, { label, meaning }]) => ({
  value,
  label,
  description: `${capitalised(meaning)}.`,
}));

export const threshold: QuestionView<'threshold'> = {
  name: 'Find the threshold',
  description: 'Up to what cost does cooperation win? No grid to guess.',
  initial: { kind: 'threshold', definition: 'crossing', width: SETTINGS.width.initial },
  fields: ({ definition, width }, { method }) => [
    { key: 'definition', label: 'Which threshold', options: THRESHOLDS, value: definition },
    ...(method.kind === 'exact' ? [] : [{ key: 'width', parameter: SETTINGS.width, value: width }]),
  ],
  hasPaperProtocol: false,
  goals: [],
  isSearch: true,
  sharpening: {
    label: 'Sharpen the intervals',
    errorOf: ({ low, high }) => (high ?? 0) - (low ?? 0),
    aimAt: (width, _method, question) => ({ question: { ...question, width } }),
  },
};
