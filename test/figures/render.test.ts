import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { describeFigure } from '../../src/figures/describe';
import { exportEverything } from '../../src/figures/node/export-folder';
import { renderFigure } from '../../src/figures/node/render';
import { BRACKET_DESIGN, brackets, filled, fixations, projectOf, thresholdMap } from './helpers';
import { colourAt, edgeColours, pixelsOf } from './pixels';

const figureOf = (...experiments) => describeFigure(experiments[0], projectOf(...experiments));

describe('PNG', () => {
  it.each([
    [300, 1016, 709, 11811],
    [600, 2031, 1417, 23622],
    [1200, 4063, 2835, 47244],
  ])('at %i dpi has its size and resolution', (dpi, width, height, perMetre) => {
    const png = renderFigure(
      figureOf(fixations({ width: 86, height: 60, panels: { threshold: { hidden: true } } })),
      'png',
      dpi,
    );
    expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([width, height]);
    const chunk = png.indexOf('pHYs');
    expect([png.readUInt32BE(chunk + 4), png.readUInt32BE(chunk + 8), png[chunk + 12]]).toEqual([
      perMetre,
      perMetre,
      1,
    ]);
  });

  it('refuses a size that would exhaust memory', () => {
    expect(() => renderFigure(figureOf(brackets({ width: 400, height: 400 })), 'png', 1200)).toThrow(
      /lower resolution/,
    );
  });

  const long = { label: 'A label that is far too long for the panel '.repeat(4) };
  it.each([
    ['two columns', brackets()],
    ['one column, serif', brackets({ width: 86, font: 'serif' })],
    ['squeezed side by side', brackets({ width: 86, arrangement: 'row', fontSize: 6 })],
    ['long labels', brackets({ panels: { abundance: { x: long, y: long, legend: 'right' }, threshold: { x: long } } })],
    ['a wide last tick', brackets({ panels: { threshold: { x: { min: 0, max: 500_000 } } } })],
    ['heat maps', thresholdMap()],
    ['no results', filled('Empty', BRACKET_DESIGN, () => undefined)],
  ])('is opaque white all round its edge, so nothing is clipped: %s', async (_name, experiment) => {
    const pixels = await pixelsOf(renderFigure(figureOf(experiment), 'png', 300));
    expect(edgeColours(pixels)).toEqual(['ffffffff']);
    expect(pixels.data.filter((channel) => channel < 50).length).toBeGreaterThan(10_000);
  });

  it('fills a heat map’s cell with the colour of its value', async () => {
    const pixels = await pixelsOf(
      renderFigure(figureOf(thresholdMap({ panels: { difference: { hidden: true } } })), 'png', 300),
    );
    const at = (x, y) => colourAt(pixels, Math.round(x * pixels.width), Math.round(y * pixels.height));
    // The highest value takes the end of viridis, and the cell without one is grey.
    expect([at(0.65, 0.2), at(0.15, 0.7)]).toEqual(['fde725ff', 'a0a0a0ff']);
  });

  it('puts no legend over data', async () => {
    const figure = figureOf(brackets({ panels: { abundance: { hidden: true } } }));
    const [bare, full] = await Promise.all(
      [figure.panels.map((panel) => ({ ...panel, legendPlace: 'none' })), figure.panels].map((panels) =>
        pixelsOf(renderFigure({ ...figure, panels }, 'png', 300)),
      ),
    );
    const changed = [...bare.data.keys()].filter((index) => bare.data[index] !== full.data[index]);
    expect(changed.length).toBeGreaterThan(1000);
    expect(changed.filter((index) => bare.data[index] !== 255)).toHaveLength(0);
  });
});

describe('PDF', () => {
  it.each([
    ['line plots', brackets()],
    ['heat maps', thresholdMap()],
  ])('of %s has embedded fonts and no bitmap', (_name, experiment) => {
    const pdf = renderFigure(figureOf(experiment), 'pdf').toString('latin1');
    const fonts = new Set(pdf.match(/(?<=\/FontName \/[A-Z]{6}\+)[\w-]+/g));
    expect([...fonts].sort()).toEqual(['LiberationSans', 'LiberationSans-Bold', 'LiberationSans-Italic']);
    expect(pdf.match(/\/FontFile2/g)).toHaveLength(3);
    expect(pdf).toContain('/ToUnicode');
    expect(pdf).not.toMatch(/\/Subtype\s*\/(Image|Type3)/);
    // 178 × 71 mm is 504.6 × 201.3 points.
    expect(pdf).toContain('/MediaBox [0 0 504 201]');
  });
});

describe('SVG', () => {
  it.each([
    ['brackets', brackets()],
    ['heat-map', thresholdMap()],
    ['fixation', fixations({ width: 86, font: 'serif' })],
  ])('of %s matches its snapshot', async (name, experiment) => {
    await expect(renderFigure(figureOf(experiment), 'svg').toString()).toMatchFileSnapshot(`snapshots/${name}.svg`);
  });

  it('has its size in millimetres, italic Greek and real subscripts', () => {
    const svg = renderFigure(figureOf(brackets()), 'svg').toString();
    expect(svg).toContain('width="178mm" height="71mm"');
    expect(svg).toMatch(/font-style="italic"[^>]*>α</);
    expect(svg).toMatch(/font-size="60"[^>]*>th</);
    expect(svg).not.toContain('<image');
  });

  it('keeps a label as text', () => {
    const label = '</text><script>x="1.2345" & y</script>';
    const svg = renderFigure(figureOf(brackets({ panels: { abundance: { x: { label } } } })), 'svg').toString();
    expect(XMLValidator.validate(svg)).toBe(true);
    expect(svg).not.toContain('<script');
    expect(JSON.stringify(new XMLParser().parse(svg))).toContain(JSON.stringify(label));
  });
});

it('exports everything into one folder, whatever the experiments are called', async () => {
  const parent = mkdtempSync(join(tmpdir(), 'ringside-export-'));
  onTestFinished(() => rmSync(parent, { recursive: true }));
  const project = projectOf(
    { ...brackets(), name: '../../Up' },
    { ...thresholdMap(), name: 'C:\\up' },
    { ...fixations(), name: 'up/' },
  );
  await exportEverything(project, join(parent, 'out'), { formats: ['svg'], projectText: 'the project' });
  expect(readdirSync(parent)).toEqual(['out']);
  expect(readdirSync(join(parent, 'out')).sort().join(' ')).toBe(
    'c-up.svg captions.txt columns.txt methods.txt points.csv project.ringside references.bib thresholds.csv up-2.svg up.svg',
  );
  const read = (name) => readFileSync(join(parent, 'out', name), 'utf8');
  for (const table of ['points.csv', 'thresholds.csv']) {
    for (const column of read(table).split('\r\n')[0].split(','))
      expect(read('columns.txt')).toContain(`\n  ${column}: `);
  }
});
