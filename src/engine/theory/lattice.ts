import { sizeOf, type Kernel, type Lattice } from '../model/model';
import { isConnected, latticeWeights } from '../model/weights';
import { spectrumOf } from './fourier';
import { remembered } from './remembered';
import { weakSelectionFromSpectra, type WeakSelection } from './weak-selection';

const spectra = remembered<Float64Array>(4_000_000, (spectrum) => spectrum.length);

function spectrum({ rows, columns }: Lattice, kernel: Kernel): Float64Array {
  return spectra(`${rows} ${columns} ${JSON.stringify(kernel)}`, () =>
    spectrumOf(latticeWeights(rows, columns, kernel)),
  );
}

/** (N·S − 2)/(N − 2) with S = Σⱼ a₀ⱼ g₀ⱼ: the threshold for ω → 0 and μ → 0, if competition joins all sites. */
export function finiteSizeThreshold(lattice: Lattice): number | undefined {
  const { rows, columns, competition } = lattice;
  if (competition.kind === 'table' && !isConnected(latticeWeights(rows, columns, competition))) return undefined;
  const [a, g] = [spectrum(lattice, lattice.interaction), spectrum(lattice, competition)];
  // N·S = Σₖ âₖ ĝₖ, by Parseval's identity.
  let overlap = 0;
  for (let k = 0; k < a.length; k++) overlap += a[k] * g[k];
  return (overlap - 2) / (sizeOf(lattice) - 2);
}

/** The Fourier formula, for any two kernels on a ring or torus and any μ above 0. */
export function latticeWeakSelection(lattice: Lattice, mu: number): WeakSelection | undefined {
  return weakSelectionFromSpectra(spectrum(lattice, lattice.interaction), spectrum(lattice, lattice.competition), mu);
}
