import { ref, shallowRef, triggerRef } from 'vue';
import { messageOf } from '../../engine/errors';
import type { ModelSource } from '../../engine/experiment/task';
import { History } from '../../engine/live/history';
import type { Advance, ContestSummary, Frame, Stretch } from '../../engine/live/population';
import { withChange, type Change } from './changes';
import { countsOf } from './kinds';

/** In steps a second. */
export const SPEEDS = [0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000, 3000, 10_000];
const COLUMNS_PER_SECOND = 40;
/** After a stall, playing goes on from where it was instead of catching up. */
const LONGEST_TICK_MS = 120;

/** Drives the utility process with one request at a time, so a slow computer is never sent more than it can do. */
export class Player {
  readonly sites = shallowRef<Uint8Array>(new Uint8Array());
  /** As they were at step 0, with what was painted then. */
  readonly firstSites = shallowRef(this.sites.value);
  readonly history = shallowRef<History>();
  readonly changes = shallowRef<Change[]>([]);
  readonly playing = ref(false);
  readonly speed = ref(300);
  readonly selected = ref<number>();
  readonly contest = shallowRef<ContestSummary>();
  /** Then there is nothing smaller than a step. */
  readonly isSynchronous = ref(false);
  readonly absorbed = ref(false);
  readonly failure = ref<string>();

  private source?: ModelSource;
  private lastSource?: ModelSource;
  private loaded?: ModelSource;
  private tracked: Stretch = { first: 0, count: 1 };
  private strategies = 2;
  private loads = 0;
  /** Trials that are owed: to the clock while playing, otherwise to the Step buttons. */
  private due = 0;
  private stale = false;
  private running = false;
  private asleep = false;
  private nextInspection = 0;

  /** The trials in a column of the diagram. */
  get stride(): number {
    const size = this.sites.value.length;
    const grain = Math.max(1, this.isSynchronous.value ? size : 1);
    return grain * Math.max(1, Math.round((this.speed.value * size) / COLUMNS_PER_SECOND / grain));
  }

  /** The time so far, in steps. */
  get steps(): number {
    const history = this.history.value;
    return history ? history.time / history.size : 0;
  }

  /** The sites stay as they are. Without a model nothing runs. */
  setModel(source: ModelSource | undefined): void {
    this.source = source;
    if (source) this.isSynchronous.value = source.timing === 'synchronous';
    this.refresh();
  }

  restart(sites: Uint8Array, strategies: number, tracked: Stretch): void {
    if (sites.length !== this.sites.value.length) this.selected.value = undefined;
    this.contest.value = undefined;
    this.strategies = strategies;
    this.tracked = tracked;
    this.due = 0;
    this.changes.value = [];
    this.sites.value = this.firstSites.value = sites;
    this.history.value = new History(sites.length, this.snapshot());
    this.refresh();
  }

  paint(site: number, code: number): void {
    if (this.sites.value[site] === code) return;
    this.sites.value = this.sites.value.with(site, code);
    if (this.steps === 0) this.firstSites.value = this.sites.value;
    this.history.value?.add(this.snapshot());
    this.mark();
    triggerRef(this.history);
    this.refresh();
  }

  select(site: number | undefined): void {
    this.selected.value = site;
    if (site === undefined) this.contest.value = undefined;
    this.refresh();
  }

  setPlaying(playing: boolean): void {
    this.playing.value = playing;
    this.due = 0;
    this.refresh();
  }

  step(trials: number): void {
    if (this.playing.value) this.setPlaying(false);
    this.due += trials;
    this.refresh();
  }

  /** Frees the process while nobody watches. `wake` goes on from the same sites. */
  sleep(): void {
    this.asleep = true;
    this.loaded = undefined;
    void window.ringside.live.close();
  }

  wake(): void {
    this.asleep = false;
    this.refresh();
  }

  /** Changes of one thing within a second of play count as one. */
  private mark(models?: Change['models']): void {
    const change = { from: this.steps, to: this.steps, models };
    this.changes.value = withChange(this.changes.value, change, this.playing.value ? this.speed.value : 0);
  }

  private snapshot(): Frame {
    const sites = this.sites.value;
    const counts = countsOf(sites, this.strategies);
    const { first, count } = this.tracked;
    return { trials: 0, cooperators: counts[0], counts, tracked: sites.slice(first, first + count) };
  }

  /** Brings the inspection up to date, and goes on after a failure. */
  refresh(): void {
    this.stale = true;
    this.nextInspection = 0;
    if (!this.running) void this.run();
  }

  private async run(): Promise<void> {
    this.running = true;
    let last = performance.now();
    while (this.stale || this.playing.value || this.due > 0) {
      await new Promise(requestAnimationFrame);
      const { source } = this;
      if (!source || this.asleep) break;
      const now = performance.now();
      if (this.playing.value) {
        const perMillisecond = (this.speed.value * this.sites.value.length) / 1000;
        this.due = (this.due % this.stride) + Math.min(now - last, LONGEST_TICK_MS) * perMillisecond;
      }
      last = now;
      try {
        await this.exchange(source);
      } catch (error) {
        this.loaded = undefined;
        if (source !== this.source || this.asleep) continue;
        this.failure.value = messageOf(error);
        break;
      }
    }
    this.running = false;
  }

  private async load(source: ModelSource): Promise<void> {
    const { networks: _networks, ...model } = source;
    await window.ringside.live.load({ ...model, seedName: `live ${++this.loads}` });
    if (!this.asleep) this.loaded = source;
  }

  private request(): Advance {
    const stride = this.playing.value ? this.stride : Math.max(1, Math.min(this.stride, this.due));
    const frames = Math.min(COLUMNS_PER_SECOND, Math.floor(this.due / stride));
    const inspects = !this.playing.value || performance.now() > this.nextInspection;
    return {
      sites: this.sites.value,
      frames,
      stride,
      tracked: this.tracked,
      inspect: inspects ? this.selected.value : undefined,
    };
  }

  private async exchange(source: ModelSource): Promise<void> {
    if (this.loaded !== source) await this.load(source);
    if (this.source !== source || this.asleep) return;
    // Only now does a new model take effect: the request under way when it was chosen ran on the old one.
    if (this.lastSource && this.lastSource !== source) this.mark([this.lastSource, source]);
    this.lastSource = source;
    const request = this.request();
    if (request.frames === 0 && !this.stale) return;
    this.stale = false;
    const started = performance.now();
    const { sites, frames, absorbed, contest } = await window.ringside.live.advance(request);
    // Sites were painted, or the run restarted, while this one was under way.
    if (this.sites.value !== request.sites) return;

    this.failure.value = undefined;
    for (const frame of frames) {
      this.history.value?.add(frame);
      this.due = Math.max(0, this.due - frame.trials);
    }
    if (frames.length > 0) this.sites.value = sites;
    triggerRef(this.history);
    this.absorbed.value = absorbed;
    if (absorbed) this.due = 0;
    if (absorbed && this.playing.value) this.setPlaying(false);
    if (contest && source === this.source && contest.player.site === this.selected.value) {
      this.contest.value = contest;
      // Slow enough to read, and to leave most of the time to the simulation.
      this.nextInspection = performance.now() + Math.max(200, 5 * (performance.now() - started));
    }
  }
}
