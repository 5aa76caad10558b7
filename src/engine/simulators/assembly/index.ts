// AssemblyScript, compiled to WebAssembly. ../machine.ts describes these exports to TypeScript.
export * from './state';
export { setStream, getStream } from './random';
export { anySite, randomise, countCooperators } from './population';
export { spectrumPlace, transform } from './fourier';
export { observe } from './controls';
export { prepareThinning, runWeakRing } from './thinning';
export { prepareWalls, runWalls } from './walls';
export { prepareCached } from './cached';
export { prepareDirect } from './direct';
export { runCached, runDirect, runThinning } from './trials';
