import { describe, expect, it } from 'vitest';
import { createDesign, precisionMethod } from '../../src/engine/experiment/design';
import { Editor } from '../../src/project/session/editor';
import { abundance, filled, projectOf } from '../figures/helpers';

const designWith = (cost, changes = {}) => createDesign({ values: { cost }, ...changes });

function edited() {
  const project = projectOf(filled('Ring', designWith([0.1, 0.2, 0.3]), ({ cost }) => abundance(cost)));
  const [{ id }] = project.experiments;
  const editor = new Editor(project);
  const apply = (type, more = {}) => editor.apply({ type, id, ...more });
  return { project, apply };
}
const meansOf = ({ results }) => Object.values(results).map(({ mean }) => mean);

describe('removing a value', () => {
  it('keeps the other results, and can be undone in place', () => {
    const { project, apply } = edited();
    const before = structuredClone(project);
    apply('trim-design', { design: designWith([0.1, 0.3, 0.4]) });
    expect(meansOf(project.experiments[0])).toEqual([0.1, 0.3]);
    apply('undo');
    expect(project).toEqual(before);
  });

  it('is undone beside the experiment if that has new results', () => {
    const { project, apply } = edited();
    apply('trim-design', { design: designWith([0.1, 0.4]) });
    project.experiments[0].results.newer = abundance(0.4);
    apply('undo');
    expect(project.experiments.map(meansOf)).toEqual([
      [0.1, 0.4],
      [0.1, 0.2, 0.3],
    ]);
  });

  it.each([{ seed: 2 }, { game: { kind: 'snowdrift' } }, { method: precisionMethod(0.1) }])(
    'carries no result over to %j',
    (changes) => {
      const { project, apply } = edited();
      const design = designWith([0.1], changes);
      expect(() => apply('trim-design', { design })).toThrow(/Make a copy/);
      apply('duplicate', { design });
      expect(project.experiments.map(meansOf)).toEqual([[0.1, 0.2, 0.3], []]);
    },
  );

  it('in a copy keeps them too', () => {
    const { project, apply } = edited();
    apply('duplicate', { design: designWith([0.2]) });
    expect(project.experiments.map(meansOf)).toEqual([[0.1, 0.2, 0.3], [0.2]]);
  });
});

it('numbers copies, and copies of copies', () => {
  const { project, apply } = edited();
  apply('duplicate', { id: apply('duplicate') });
  apply('duplicate');
  expect(project.experiments.map(({ name }) => name)).toEqual([
    'Ring',
    'Ring (copy 3)',
    'Ring (copy)',
    'Ring (copy 2)',
  ]);
});
