// Compiles the AssemblyScript loops into a module that holds them as text, so that every bundle carries them.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';

const folder = new URL('../src/engine/simulators/', import.meta.url);
const options =
  '-O1 --noAssert --runtime stub --importMemory --noExportMemory --enable simd --use abort= --outFile loops.wasm'.split(
    ' ',
  );

let binary;
const { error } = await asc.main(['assembly/index.ts', '--baseDir', fileURLToPath(folder), ...options], {
  stderr: process.stderr,
  writeFile: (_name, contents) => {
    binary = Buffer.from(contents);
  },
});
if (error) throw error;

// Older V8 does not inline WebAssembly calls, and the compiler's own limit leaves them in every hot loop.
const module = binaryen.readBinary(binary);
module.setFeatures(
  binaryen.Features.SIMD128 |
    binaryen.Features.BulkMemory |
    binaryen.Features.BulkMemoryOpt |
    binaryen.Features.MutableGlobals |
    binaryen.Features.SignExt |
    binaryen.Features.NontrappingFPToInt,
);
binaryen.setOptimizeLevel(2);
binaryen.setShrinkLevel(0);
binaryen.setAlwaysInlineMaxSize(400);
module.optimize();
if (!module.validate()) throw new Error('The optimised loops are not valid WebAssembly.');
binary = Buffer.from(module.emitBinary());

// TypeScript learns the names and types of the exports from the module itself.
const typeOf = (type) => (type === binaryen.none ? 'void' : type === binaryen.i64 ? 'bigint' : 'number');
const [functions, variables, constants] = [[], [], []];
for (let index = 0; index < module.getNumExports(); index++) {
  const { name, kind, value } = binaryen.getExportInfo(module.getExportByIndex(index));
  if (kind === binaryen.ExternalFunction) {
    const { params, results } = binaryen.getFunctionInfo(module.getFunction(value));
    const list = binaryen.expandType(params).map((type, place) => `argument${place}: ${typeOf(type)}`);
    functions.push(`  ${name}(${list.join(', ')}): ${typeOf(results)};`);
  } else (binaryen.getGlobalInfo(module.getGlobal(value)).mutable ? variables : constants).push(`'${name}'`);
}

writeFileSync(
  new URL('binary.generated.ts', folder),
  `// Written by scripts/build-loops.js.
export interface Functions {
${functions.join('\n')}
}
export type Variable = ${variables.join(' | ')};
export type Constant = ${constants.join(' | ')};
export const LOOPS_BASE64: string = '${binary.toString('base64')}';
`,
);
