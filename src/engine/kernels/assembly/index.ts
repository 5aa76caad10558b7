// AssemblyScript, compiled to WebAssembly. ../machine.ts describes these exports to TypeScript.
export * from './state';
export { setStream, getStream } from './random';
export { anySite, randomise, countCooperators } from './population';
export { transform } from './fourier';
export { observe } from './controls';
export { prepareThinning, runThinning, runWeakRing } from './thinning';
export { prepareWalls, runWalls } from './walls';
export { prepareCached, runCached } from './cached';
export { prepareDirect, runDirect } from './direct';
