import { execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, existsSync, mkdirSync, openSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { hostname } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export const SLURM_PACKAGES = ['slurmctld', 'slurmd', 'slurm-client', 'munge'];
export const PARTITION = 'test';

export function hasSlurm() {
  return ['/usr/sbin/slurmctld', '/usr/sbin/slurmd', '/usr/sbin/munged', '/usr/bin/sbatch'].every(existsSync);
}

export async function until(what, condition, seconds = 180) {
  const deadline = Date.now() + seconds * 1000;
  while (!condition()) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}.`);
    await sleep(100);
  }
}

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

function configuration(folder, socket, [controllerPort, nodePort]) {
  const host = hostname().split('.')[0];
  return `ClusterName=ringside
SlurmctldHost=${host}(127.0.0.1)
SlurmctldPort=${controllerPort}
SlurmdPort=${nodePort}
SlurmUser=root
AuthInfo=socket=${socket}
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_Core
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
ReturnToService=2
StateSaveLocation=${folder}/state
SlurmdSpoolDir=${folder}/spool
SlurmctldPidFile=${folder}/slurmctld.pid
SlurmdPidFile=${folder}/slurmd.pid
NodeName=${host} NodeAddr=127.0.0.1 CPUs=4 RealMemory=8000
PartitionName=${PARTITION} Nodes=ALL Default=YES State=UP
`;
}

/** A one-node Slurm on 127.0.0.1 with its own key, ports and state in `folder`. It touches no Slurm that is installed. */
export class LocalCluster {
  #daemons = [];

  constructor(folder) {
    this.folder = folder;
    const outside = Object.entries(process.env).filter(([name]) => !/^(SLURM|SBATCH|SQUEUE|SCANCEL|SINFO)_/.test(name));
    this.env = {
      ...Object.fromEntries(outside),
      PATH: `${dirname(process.execPath)}:${process.env.PATH}`,
      SLURM_CONF: join(folder, 'slurm.conf'),
    };
  }

  /** Runs a Slurm command and gives what it printed. */
  run(command, args, cwd) {
    return execFileSync(command, args, { cwd, env: this.env, encoding: 'utf8', stdio: 'pipe' }).trim();
  }

  async start() {
    const munge = join(this.folder, 'munge');
    const [key, socket] = [join(munge, 'key'), join(munge, 'socket')];
    for (const name of ['munge', 'state', 'spool'])
      mkdirSync(join(this.folder, name), { recursive: true, mode: 0o755 });
    writeFileSync(key, randomBytes(128), { mode: 0o600 });
    writeFileSync(this.env.SLURM_CONF, configuration(this.folder, socket, await freePorts(2)));
    const [uid, gid] = ['-u', '-g'].map((flag) => Number(this.run('id', [flag, 'munge'])));
    for (const path of [munge, key]) chownSync(path, uid, gid);

    const files = [`--key-file=${key}`, `--socket=${socket}`, `--pid-file=${munge}/pid`, `--seed-file=${munge}/seed`];
    this.#daemon('munged', ['--foreground', ...files], { uid, gid });
    await until('munged', () => existsSync(socket), 20);
    this.#daemon('slurmctld', ['-D']);
    this.#daemon('slurmd', ['-D']);
    await until('the node to be idle', () => this.run('sinfo', ['--noheader', '--format=%t']) === 'idle', 60);
  }

  drain(seconds) {
    return until('the jobs to end', () => this.run('squeue', ['--noheader']) === '', seconds);
  }

  async stop() {
    if (this.#daemons.length === 3) {
      try {
        this.run('scancel', [`--partition=${PARTITION}`]);
        await this.drain(40);
      } catch (error) {
        console.error(`Jobs could not be cancelled: ${error.message}`);
      }
    }
    for (const { child, exited } of this.#daemons.splice(0).reverse()) {
      child.kill('SIGTERM');
      const force = setTimeout(() => child.kill('SIGKILL'), 10_000);
      await exited;
      clearTimeout(force);
    }
  }

  #daemon(name, args, user = {}) {
    const log = openSync(join(this.folder, `${name}.log`), 'a');
    const options = { cwd: this.folder, env: this.env, stdio: ['ignore', log, log], detached: true, ...user };
    const child = spawn(`/usr/sbin/${name}`, args, options);
    this.#daemons.push({ child, exited: once(child, 'exit').catch(() => undefined) });
  }
}
