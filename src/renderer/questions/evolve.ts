import { COURSE, MOST_SNAPSHOTS } from '../../engine/course/settings';
import { snapshotSteps } from '../../engine/course/thinning';
import { SMALLER_ERROR_BARS, type QuestionView } from './view';

export const evolve: QuestionView<'evolve'> = {
  fields: (question) => [
    ...(['steps', 'measured'] as const).map((key) => ({ key, parameter: COURSE[key], value: question[key] })),
    {
      key: 'snapshots',
      parameter: { ...COURSE.snapshot, label: 'Snapshots at steps' },
      list: question.snapshots,
      usual: snapshotSteps({ steps: question.steps }),
      most: MOST_SNAPSHOTS,
    },
    { key: 'start', start: question.start },
  ],
  goals: ['standardError'],
  usualMethod: 'runs',
  sharpening: SMALLER_ERROR_BARS,
};
