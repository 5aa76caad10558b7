/** Death-birth on a tiny network, solved by plain Gaussian elimination in numbers of 4,000 binary places. */
const BITS = 4000n;
const ONE = 1n << BITS;
const times = (a, b) => (a * b) >> BITS;
const over = (a, b) => (a << BITS) / b;
const sum = (terms) => terms.reduce((total, term) => total + term, 0n);

function powerOfTwo(exponent) {
  const whole = Math.floor(exponent);
  return BigInt(Math.round(2 ** (exponent - whole + 52))) << (BITS + BigInt(whole - 52));
}
const big = (x) => (x === 0 ? 0n : powerOfTwo(Math.log2(x)));
const small = (x) => Number(x >> (BITS - 500n)) / 2 ** 500;

function solve(rows) {
  rows.forEach((pivot, index) => {
    for (const row of rows) {
      if (row === pivot || row[index] === 0n) continue;
      const factor = over(row[index], pivot[index]);
      for (let column = index; column < row.length; column++) row[column] -= times(factor, pivot[column]);
    }
  });
  return rows.map((row, index) => over(row.at(-1), row[index]));
}

/** generator[s][t] is the rate from s to t in a step. */
function generatorOf({ edges, payoffs: [R, S, T, P], omega, mu }) {
  const size = Math.max(...edges.flatMap(([from, to]) => [from, to])) + 1;
  const neighbours = Array.from({ length: size }, (_, site) =>
    edges.flatMap(([from, to, weight]) => (from === site ? [[to, weight]] : to === site ? [[from, weight]] : [])),
  );
  return Array.from({ length: 2 ** size }, (_, state) => {
    const plays = (site) => (state >> site) & 1;
    const fitness = neighbours.map((around, site) => {
      const total = (list) => list.reduce((all, [, weight]) => all + weight, 0);
      const p = total(around.filter(([other]) => plays(other))) / total(around);
      return powerOfTwo(omega * Math.LOG2E * (plays(site) ? R * p + S * (1 - p) : T * p + P * (1 - p)));
    });
    const row = new Array(2 ** size).fill(0n);
    neighbours.forEach((around, site) => {
      const claim = (list) => sum(list.map(([other, weight]) => times(big(weight), fitness[other])));
      const change = over(claim(around.filter(([other]) => plays(other) !== plays(site))), claim(around));
      row[state ^ (1 << site)] = times(change, ONE - big(mu)) + times(ONE - change, big(mu));
    });
    row[state] = -sum(row);
    return row;
  });
}

export function abundanceByOracle(model) {
  const generator = generatorOf(model);
  const balance = generator.map((_, to) => [...generator.map((row) => row[to]), 0n]);
  balance[balance.length - 1].fill(ONE);
  const cooperators = (state) => BigInt(state.toString(2).replaceAll('0', '').length);
  return small(sum(solve(balance).map((share, state) => share * cooperators(state)))) / Math.log2(generator.length);
}

/** The chance that one cooperator takes over, and its mean time given that it does, from the backward equations. */
export function takeoverByOracle(model) {
  const generator = generatorOf({ ...model, mu: 0 });
  const last = generator.length - 1;
  const backward = (atEnd, inside) =>
    solve(
      generator.map((row, state) =>
        state === 0 || state === last
          ? [...row.map((_, other) => (other === state ? ONE : 0n)), atEnd(state)]
          : [...row, inside(state)],
      ),
    );
  const chance = backward(
    (state) => (state === last ? ONE : 0n),
    () => 0n,
  );
  const weightedTime = backward(
    () => 0n,
    (state) => -chance[state],
  );
  const fromOne = (values) => sum(values.filter((_, state) => Number.isInteger(Math.log2(state))));
  return {
    probability: small(fromOne(chance)) / Math.log2(generator.length),
    meanTime: small(over(fromOne(weightedTime), fromOne(chance))),
  };
}
