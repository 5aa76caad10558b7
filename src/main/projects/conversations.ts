import { serially } from '../../project/session/serial';

/**
 * A window's conversations about saving and closing, one at a time. Each waits its turn, so that a Quit during a save
 * is not lost; one that is asked for again before it has ended is not held twice.
 */
export class Conversations {
  private readonly inTurn = serially();
  private readonly pending = new Map<string, Promise<boolean>>();

  hold(topic: string, conversation: () => Promise<boolean>): Promise<boolean> {
    const outcome = this.pending.get(topic) ?? this.inTurn(conversation).finally(() => this.pending.delete(topic));
    this.pending.set(topic, outcome);
    return outcome;
  }
}
