// AssemblyScript, compiled to WebAssembly. The build describes these exports to TypeScript.
export * from './state';
export { setStream, getStream, uniform } from './random';
export {
  NEIGHBOURS_BYTES,
  startsField,
  countField,
  targetsField,
  weightsField,
  aliasField,
  strengthsField,
  spectrumField,
} from './neighbours';
export { anySite, randomise, countCooperators } from './population';
export { spectrumPlace, transform } from './fourier';
export { observe } from './controls';
export { prepareThinning } from './thinning';
export { runWeakRing } from './weak-ring';
export { prepareWalls, runWalls } from './walls';
export { prepareCached } from './cached';
export { prepareDirect } from './direct';
export { runCached, runDirect, runThinning } from './trials';
export * from './general/state';
export {
  ROW_BYTES,
  factorInRow,
  selfInRow,
  spanInRow,
  ownShareInRow,
  countInRow,
  wrapsInRow,
  weightsInRow,
  aliasInRow,
  groupTableInRow,
  firstKeyInRow,
} from './general/rows';
export { setPattern } from './general/grid';
export { tabulateLogs } from './general/proposals';
export { brokeTie, isFrozen } from './general/rules';
export { prepareGeneral, randomiseGeneral, runGeneral } from './general/trials';
