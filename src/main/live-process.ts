import { InputError } from '../engine/errors';
import type { Networks } from '../engine/experiment/task';
import type { Advanced } from '../engine/live/population';
import type { LiveModel } from '../preload/api/live';
import { networksFor } from '../project/import/identity';
import type { LiveReply, LiveRequest } from './live-worker';
import workerPath from './live-worker?modulePath';
import { forkUtility } from './utility';
import type { Workspace } from './workspace';

/** The utility process behind one window's Live view. It answers requests in order. */
export class LiveProcess {
  private static readonly running = new Map<Workspace, LiveProcess>();

  private readonly child = forkUtility(workerPath, 'Ringside live view');
  private readonly waiting: ((reply: LiveReply) => void)[] = [];
  private sent: Networks = {};
  private closed = false;

  static of(workspace: Workspace): LiveProcess {
    return LiveProcess.running.get(workspace) ?? new LiveProcess(workspace);
  }

  static close(workspace: Workspace): void {
    LiveProcess.running.get(workspace)?.close();
  }

  private constructor(private readonly workspace: Workspace) {
    LiveProcess.running.set(workspace, this);
    workspace.window.once('closed', this.close);
    this.child.on('message', (reply: LiveReply) => this.waiting.shift()?.(reply));
    this.child.once('exit', this.close);
    // A process cannot be killed before it has started.
    this.child.once('spawn', () => this.closed && this.child.kill());
  }

  async load(model: LiveModel): Promise<void> {
    const { structure } = model;
    const all = structure.kind === 'network' ? this.workspace.requireSession().project.networks : {};
    const networks = networksFor(structure, all);
    const isSent = Object.entries(networks).every(([id, network]) => this.sent[id] === network);
    if (!isSent) this.sent = networks;
    await this.request({ load: model, networks: isSent ? undefined : networks });
  }

  async request(request: LiveRequest): Promise<Advanced | undefined> {
    const reply = await new Promise<LiveReply>((resolve) => {
      this.waiting.push(resolve);
      this.child.postMessage(request);
    });
    if ('failure' in reply) throw new InputError(reply.failure);
    return reply.answer;
  }

  private readonly close = (): void => {
    if (this.closed) return;
    this.closed = true;
    LiveProcess.running.delete(this.workspace);
    this.workspace.window.off('closed', this.close);
    this.child.kill();
    for (const answer of this.waiting.splice(0)) answer({ failure: 'The simulation was interrupted.' });
  };
}
