import { findingsOf, readNetworks } from '../../src/project/import/read';
import { isOpen } from '../../src/project/import/report';

export const read = (content, choices = {}, name = 'net.txt') =>
  readNetworks([{ name, bytes: Buffer.from(content), choices }]);

export const openOf = (reading) => findingsOf(reading).filter(isOpen);

export const messagesOf = (reading) =>
  findingsOf(reading)
    .map(({ message }) => message)
    .join('\n');

/** Each edge as its two names and its weight, in the network's own order. */
export const spell = ({ labels, from, to, weight }) =>
  from.map((site, edge) => labels[site] + labels[to[edge]] + weight[edge]).join(' ');
