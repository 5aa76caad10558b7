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
  fields: ({ definition, width }, { method }) => [
    { key: 'definition', label: 'Which threshold', options: THRESHOLDS, value: definition },
    ...(method.kind === 'exact' ? [] : [{ key: 'width', parameter: SETTINGS.width, value: width }]),
  ],
  goals: [],
  sharpening: 'Sharpen the intervals',
};
