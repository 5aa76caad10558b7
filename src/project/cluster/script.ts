import { checkClusterSettings, moduleCommands, type ClusterSettings } from './settings';
import { shardFileName } from './shards';

export const RESULTS_FOLDER = 'results';
export const CLUSTER_FILES = {
  project: 'project.ringside',
  runner: 'runner.mjs',
  script: 'job.sh',
  instructions: 'README.txt',
};

/** Under `ulimit -v`, WebAssembly cannot reserve the space by which it checks bounds. With this it checks them in code. */
export const SMALL_ADDRESS_SPACE_FLAG = '--disable-wasm-trap-handler';

export const INSTRUCTIONS = [
  'Copy this folder to the cluster, log in there, and go into the folder with cd.',
  `Type “sbatch ${CLUSTER_FILES.script}” and wait until “squeue --me” lists no jobs. If any stopped early, submit again: they go on.`,
  `Copy the “${RESULTS_FOLDER}” folder back, and in Ringside choose “Import cluster results…”.`,
];

export function instructionsText(): string {
  return INSTRUCTIONS.map((line, index) => `${index + 1}. ${line.replace(/[“”]/g, '"').replace('…', '...')}\n`).join(
    '',
  );
}

/** The sbatch script. No name from the project appears in it, and typed words only as single-quoted arguments. */
export function jobScript(settings: ClusterSettings): string {
  checkClusterSettings(settings);
  const { jobs, cores, hours } = settings;
  const { project, runner, script } = CLUSTER_FILES;
  const options = {
    'job-name': 'ringside',
    array: `0-${jobs - 1}`,
    nodes: 1,
    ntasks: 1,
    'cpus-per-task': cores,
    'mem-per-cpu': '1G',
    time: Math.max(1, Math.round(hours * 60)),
    partition: settings.partition.trim(),
    account: settings.account.trim(),
    output: 'job-%a.log',
    'open-mode': 'append',
  };
  const modules = moduleCommands(settings.module).map(
    (words) => `module ${words.map((word) => `'${word}'`).join(' ')}`,
  );
  const index = '${SLURM_ARRAY_TASK_ID}';
  return [
    // Only a login shell is sure to know `module`.
    modules.length ? '#!/bin/bash -l' : '#!/bin/bash',
    ...Object.entries(options).flatMap(([name, value]) => (value === '' ? [] : `#SBATCH --${name}=${value}`)),
    '# The time limit is in minutes. A job that is cancelled or runs out of time saves its work: submit it again.',
    '',
    `if [ -z "${index}" ]; then echo 'Submit this script with: sbatch ${script}' >&2; exit 2; fi`,
    `if [ ! -f ${runner} ]; then echo 'Go into the folder that holds ${script}, and submit it from there.' >&2; exit 2; fi`,
    ...modules,
    `if ! node -e 'process.exit(parseInt(process.versions.node) >= 20 ? 0 : 1)'; then`,
    `  echo 'Node 20 or newer is needed. Look for it with "module avail node", and give its module line in Ringside.' >&2`,
    '  exit 2',
    'fi',
    '',
    '# Slurm passes on the "ulimit -v" of the login node, under which Node needs a flag.',
    'flags=()',
    `if [ "$(ulimit -v)" != unlimited ] && node ${SMALL_ADDRESS_SPACE_FLAG} -e 0 2>/dev/null; then`,
    `  flags=(${SMALL_ADDRESS_SPACE_FLAG})`,
    'fi',
    `if ! node "\${flags[@]}" -e 'new WebAssembly.Memory({ initial: 1 })' 2>/dev/null; then`,
    `  echo "Node cannot reserve memory under ulimit -v $(ulimit -v). Load a newer Node, such as 20.15 or 22.2, or have the limit raised." >&2`,
    '  exit 2',
    'fi',
    '',
    `exec node "\${flags[@]}" ${runner} run ${project} --shard "${index}/${jobs}" --divide missing \\`,
    `  --workers "\${SLURM_CPUS_PER_TASK:-1}" --output "${RESULTS_FOLDER}/${shardFileName({ index, count: jobs })}"`,
    '',
  ].join('\n');
}
