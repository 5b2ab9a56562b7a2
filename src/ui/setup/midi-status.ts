import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import type { Observable } from '../../common/observable';
import type { MidiState } from '../../midi/ports';
import { parameter } from '../../patch/parameters';
import { showHint } from '../hint';
import { icon } from '../icons';
import { fullName } from '../modulation/routes';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';
import { light, lightStyles } from './light';
import type { Setup } from './setup';

const STATE_LABELS: Record<Exclude<MidiState, 'ready'>, string> = {
  off: 'MIDI',
  asking: 'Asking…',
  missing: 'No MIDI',
  refused: 'MIDI blocked',
  failed: 'MIDI failed',
};

const SETUP_HINT = { title: 'Setup', text: 'MIDI ports and clock, mappings, tuning and audio quality.' };
const PANIC_HINT = { title: 'Panic', text: 'Silences every note and echo at once.' };

/**
 * The header's MIDI light, which opens the setup, and the panic button. Its `state` attribute is
 * the MIDI state.
 */
@customElement('crease-midi-status')
export class MidiStatus extends StudioElement {
  static override styles = [
    theme,
    lightStyles,
    css`
      :host { display: block; }
      .row { gap: 2px; }
      .main { flex: 1; width: 126px; min-width: 0; padding: 0 8px; }
      .panic { padding: 0 8px; }
      .panic .icon { display: none; }
      .label { flex: 1; overflow: hidden; text-align: left; text-overflow: ellipsis; }
      .main.primary { --accent: var(--warning); }
      @container (max-width: 700px) {
        .main { width: auto; padding: 0 5px; }
        .panic { padding: 0; }
        .panic .icon { display: block; }
        .label { display: none; }
      }
    `,
  ];

  @state() private setupLoaded = false;
  @query('crease-setup') private setup!: Setup;

  protected override shown(): readonly Observable[] {
    const { devices, learner } = this.studio.input;
    return [devices.ports, devices.activity, learner, this.studio.settings];
  }

  protected override updated(): void {
    this.setAttribute('state', this.studio.input.devices.ports.state);
  }

  override render(): TemplateResult {
    const { input } = this.studio;
    const awaited = input.learning && fullName(parameter(input.learning));
    return html`
      <div class="row">
        ${awaited ? this.renderLearning(awaited) : this.renderState()}
        <button class="panic" aria-label="Panic: silence all notes" @click=${() => input.panic()}
          @pointerenter=${() => showHint(this, PANIC_HINT)} @pointerleave=${() => showHint(this)}
        ><span class="label">Panic</span>${icon('warning')}</button>
      </div>
      <span class="visually-hidden" role="status">${awaited ? `Move a MIDI control to link it to ${awaited}.` : ''}</span>
      ${this.setupLoaded ? html`<crease-setup .studio=${this.studio}></crease-setup>` : nothing}`;
  }

  private renderLearning(awaited: string): TemplateResult {
    return html`<button class="main primary" aria-label="Move a knob for ${awaited}, or cancel MIDI learn"
      @click=${() => this.studio.input.cancelLearn()}><span class="label">Move a knob</span>${icon('close')}</button>`;
  }

  private renderState(): TemplateResult {
    const { devices } = this.studio.input;
    const { state, inputs, problem } = devices.ports;
    const playing = inputs.filter((port) => devices.isOn(port) && !port.busy);
    const label = state === 'ready' ? describeInputs(playing) : STATE_LABELS[state];
    const active = playing.some(({ source }) => devices.activity.lit.has(source));
    const resting = problem ? 'fault' : playing.length > 0 ? 'on' : 'off';
    return html`<button class="main" aria-label="Setup: ${label}" aria-haspopup="dialog" @click=${this.openSetup}
      @pointerenter=${() => showHint(this, SETUP_HINT)} @pointerleave=${() => showHint(this)}
    >${light(active ? 'active' : resting)}<span class="label">${label}</span>${icon('settings')}</button>`;
  }

  private async openSetup(): Promise<void> {
    try {
      await import('./setup');
    } catch (error) {
      return this.studio.notices.fail('Could not load the setup. Check your connection, and reload.', error);
    }
    this.setupLoaded = true;
    await this.updateComplete;
    await this.setup.open();
  }
}

function describeInputs(inputs: readonly { name: string }[]): string {
  if (inputs.length === 0) return 'No input';
  return inputs.length === 1 ? inputs[0].name : `${inputs.length} inputs`;
}
