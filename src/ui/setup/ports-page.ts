import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import type { Observable } from '../../common/observable';
import type { InputPort } from '../../midi/ports';
import { CHANNEL_COUNT } from '../../voice/midi';
import type { Zones } from '../../voice/protocol';
import { CHANNEL_OPTIONS, checkField, listField, numbered, type Option } from './fields';
import { light, lightStyles } from './light';
import { SetupPage } from './page';

const MAX_MEMBERS = CHANNEL_COUNT - 1;
const LOWER_OPTIONS = numbered(0, MAX_MEMBERS, (members) => (members ? `Channels 1–${1 + members}` : 'Off'));
const UPPER_OPTIONS = numbered(0, MAX_MEMBERS, (members) =>
  members ? `Channels ${CHANNEL_COUNT - members}–16` : 'Off',
);

/** Inputs, channel, MPE, clock and output. */
@customElement('crease-setup-ports')
export class PortsPage extends SetupPage {
  static override styles = [
    SetupPage.styles,
    lightStyles,
    css`
      :host { grid-template-columns: repeat(auto-fit, minmax(min(290px, 100%), 1fr)); }
      ul { padding: 4px 10px; }
      li.row { flex-wrap: nowrap; justify-content: space-between; }
      li .check { overflow-wrap: anywhere; }
      .port { grid-template-columns: 3fr 1fr; }
      p.well { padding: 9px 10px; }
    `,
  ];

  protected override shown(): readonly Observable[] {
    const { settings, audio, input } = this.studio;
    return [settings, audio, input.devices.ports, input.devices.activity, input.devices.clockIn];
  }

  override render(): TemplateResult {
    const { channel, programChange } = this.settings;
    return html`
      <section>
        <h3 class="title">Inputs</h3>
        ${this.renderInputs()}
        ${listField('Listen on channel', [[0, 'All'], ...CHANNEL_OPTIONS], channel, this.setter('channel'))}
        ${checkField('Program change picks a sound', programChange, this.setter('programChange'))}
      </section>
      <section><h3 class="title">Output</h3>${this.renderOutput()}</section>
      <section><h3 class="title">MPE</h3>${this.renderMpe()}</section>
      <section><h3 class="title">Clock in</h3>${this.renderClock()}</section>`;
  }

  private renderInputs(): TemplateResult {
    const { devices } = this.studio.input;
    const { state, problem, inputs } = devices.ports;
    if (state === 'asking') return html`<p class="well">Waiting for the browser’s permission…</p>`;
    if (state !== 'ready') return this.renderRetry(problem || 'MIDI is not on yet.');
    if (inputs.length === 0)
      return html`<p class="well">No input is connected. Plug one in, and it plays at once.</p>`;
    const busy = inputs.filter((port) => port.busy).map(({ name }) => name);
    return html`<ul class="well">${inputs.map((port) => this.renderInput(port))}</ul>
      ${busy.length > 0 ? this.renderRetry(`Could not open ${busy.join(', ')}. Another program may be using it.`) : nothing}`;
  }

  private renderInput(port: InputPort): TemplateResult {
    const { devices } = this.studio.input;
    const resting = port.busy ? 'fault' : devices.isOn(port) ? 'on' : 'off';
    return html`<li class="row">
      ${checkField(port.name, devices.isOn(port), (on) => devices.setOn(port, on))}
      ${light(devices.activity.lit.has(port.source) ? 'active' : resting)}
    </li>`;
  }

  private renderRetry(problem: string): TemplateResult {
    return html`<div class="message well warning" role="status">
      <p>${problem}</p>
      <button @click=${() => this.studio.input.devices.connect()}>Try again</button>
    </div>`;
  }

  private renderOutput(): TemplateResult {
    const { outputPort, outputChannel, notesOut, clockOut } = this.settings;
    const names = this.studio.input.devices.ports.outputs.map(({ name }) => name);
    const ports: Option<string | null>[] = [[null, 'None'], ...names.map((name) => [name, name] as const)];
    if (outputPort !== null && !names.includes(outputPort))
      ports.push([outputPort, `${outputPort} (unplugged)`]);
    const disabled = outputPort === null;
    return html`
      <div class="fields port">
        ${listField('Port', ports, outputPort, this.setter('outputPort'), 'Output port')}
        ${listField('Channel', CHANNEL_OPTIONS, outputChannel, this.setter('outputChannel'), 'Output channel')}
      </div>
      <div>
        ${checkField('Send the sequencer’s notes', notesOut, this.setter('notesOut'), { disabled })}
        ${checkField('Send clock, start and stop', clockOut, this.setter('clockOut'), { disabled })}
      </div>`;
  }

  private renderMpe(): TemplateResult {
    const { lower, upper } = this.studio.audio.mpe;
    const set = (mpe: Zones) => this.studio.settings.update({ mpe });
    const switchTo = (on: boolean) => set({ lower: on ? MAX_MEMBERS : 0, upper: 0 });
    return html`
      ${checkField('MPE: each note bends on its own', lower + upper > 0, switchTo)}
      <div class="fields">
        ${listField('Lower zone', LOWER_OPTIONS, lower, (members) => set({ lower: members, upper: fitBeside(members, upper) }))}
        ${listField('Upper zone', UPPER_OPTIONS, upper, (members) => set({ upper: members, lower: fitBeside(members, lower) }))}
      </div>
      <p>Most MPE controllers switch this on by themselves.</p>`;
  }

  private renderClock(): TemplateResult {
    const { tempo } = this.studio.input.devices.clockIn;
    const { clockIn } = this.settings;
    const reading = tempo === undefined ? 'No clock is arriving.' : `Receiving ${tempo.toFixed(1)} BPM.`;
    return html`
      ${checkField('Follow MIDI clock', clockIn, this.setter('clockIn'))}
      <p>The sequencer takes its tempo, start, stop and song position from a DAW or drum machine.</p>
      ${clockIn ? html`<p class="well">${reading}</p>` : nothing}`;
  }
}

/**
 * As in the MPE standard, the zone that was set last takes channels from the other. Each needs a
 * master too.
 */
function fitBeside(members: number, other: number): number {
  return members === 0 ? other : Math.max(0, Math.min(other, CHANNEL_COUNT - 2 - members));
}
