import { SaxesParser } from 'saxes';
import { InputError } from '../../engine/errors';
import { GexfReader } from './formats/gexf';
import { GraphmlReader } from './formats/graphml';
import type { Listing } from './listing';
import type { Report } from './report';
import type { Attributes, XmlReader } from './xml-reader';

const OTHER_ROOTS: Record<string, string> = {
  graph: 'an XGMML file',
  html: 'a web page',
  svg: 'a drawing',
  workbook: 'an XML spreadsheet',
  gxl: 'a GXL file',
  dynamicnetwork: 'a DyNetML file',
};

function readerFor(root: string, report: Report): XmlReader {
  if (root === 'graphml') return new GraphmlReader(report);
  if (root === 'gexf') return new GexfReader(report);
  const kind = Object.hasOwn(OTHER_ROOTS, root.toLowerCase()) ? OTHER_ROOTS[root.toLowerCase()] : `an XML <${root}>`;
  throw new InputError(`This is ${kind}, not GraphML or GEXF.`);
}

export function listXml(text: string, report: Report): { listing: Listing; format: string } {
  const start = text.indexOf('<');
  const skippedLines = text.slice(0, start).split('\n').length - 1;
  const parser = new SaxesParser();
  let reader: XmlReader | undefined;
  parser.on('opentag', ({ name, attributes }) => {
    const tag = name.slice(name.indexOf(':') + 1);
    reader ??= readerFor(tag, report);
    report.format = reader.format;
    reader.open(tag, attributes as Attributes, parser.line + skippedLines);
  });
  parser.on('text', (more) => reader?.addText(more));
  parser.on('cdata', (more) => reader?.addText(more));
  parser.on('closetag', () => reader?.close());
  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: |\.$/g, '');
    throw new InputError(`The XML is damaged or cut short at line ${parser.line + skippedLines} (${cause}).`);
  });
  parser.write(text.slice(start)).close();
  if (!reader) throw new InputError('The XML has no content.');
  return { listing: reader.finish(), format: reader.format };
}
