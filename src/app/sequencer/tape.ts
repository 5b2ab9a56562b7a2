import { connect } from 'tone';
import type { RecordedBlock } from '../../../worklets/recorder';
import recorderUrl from '../../../worklets/recorder.ts?worker&url';
import { loadWorklet, WorkletNode } from '../../common/worklet';
import { type BitDepth, WavWriter } from '../../sequencer/wav';
import { download, fileName } from '../../storage/download';
import { Part } from '../part';

/** At 192 kHz and 24 bits, an hour is about as much as a WAV file can hold. */
const MAX_SECONDS = 3600;

/** Records everything that the instrument plays, as it is heard, and gives a WAV file when stopped. */
export class Tape extends Part {
  /** How much has been recorded, while recording. */
  seconds?: number;
  private worklet?: WorkletNode<'stop', RecordedBlock>;

  override start(): void {
    this.listen(window, ['beforeunload'], (event) => this.worklet && event.preventDefault());
    this.onDispose(() => this.worklet?.dispose());
  }

  async record(bits: BitDepth): Promise<void> {
    const { audio } = this.studio;
    await audio.ensureStarted();
    const { context, synth } = audio;
    if (!context || !synth) return;
    await loadWorklet(context, recorderUrl);
    if (this.worklet) return;
    const options = {
      channelCount: 2,
      channelCountMode: 'explicit',
      outputChannelCount: [1] as number[],
    } as const;
    const worklet = new WorkletNode<'stop', RecordedBlock>(context, 'crease-recorder', options);
    const writer = new WavWriter(context.sampleRate, bits);
    const finish = (): void => {
      synth.disconnect(worklet.node);
      worklet.dispose();
      this.worklet = undefined;
      this.show(undefined);
      download(fileName(`${this.studio.sound.preset.name} recording`, '.wav'), writer.finish());
    };
    worklet.onError = finish;
    worklet.onMessage = ({ left, right, isLast }) => {
      writer.add(left, right);
      const seconds = writer.frames / context.sampleRate;
      if (isLast || seconds >= MAX_SECONDS) finish();
      else this.show(seconds);
    };
    connect(synth, worklet.node);
    // Its output is silent, but a node that leads nowhere may not be run.
    worklet.node.connect(context.rawContext.destination);
    this.worklet = worklet;
    this.show(0);
  }

  stop(): void {
    this.worklet?.post('stop');
  }

  private show(seconds: number | undefined): void {
    this.seconds = seconds;
    this.changed();
  }
}
