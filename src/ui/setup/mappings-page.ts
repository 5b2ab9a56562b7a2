import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Observable } from '../../common/observable';
import {
  ENCODER_STEPS,
  FINE_OFFSET,
  MAPPING_MODES,
  type Mapping,
  type MappingMode,
} from '../../midi/learn/mapping';
import { isAlwaysReserved } from '../../midi/learn/reserved';
import { PARAMETERS, type ParameterId, parameter, SECTIONS } from '../../patch/parameters';
import { amount } from '../../patch/table/define';
import { MAX_DATA } from '../../voice/midi';
import '../controls/knob';
import { icon } from '../icons';
import { fullName } from '../modulation/routes';
import { CHANNEL_OPTIONS, checkField, listField, numbered, type Option } from './fields';
import { SetupPage } from './page';

const CONTROLLERS = numbered(0, MAX_DATA).filter(([controller]) => !isAlwaysReserved(controller));
const MODES = Object.entries(MAPPING_MODES) as unknown as Option<MappingMode>[];
const ENDS = {
  from: amount('From', 0, 'Where the control stands when the MIDI knob is fully down.'),
  to: amount('To', 1, 'Where the control stands when the MIDI knob is fully up.'),
};

/** Lists the MIDI mappings, to change or remove, and learns new ones. */
@customElement('crease-setup-mappings')
export class MappingsPage extends SetupPage {
  static override styles = [
    SetupPage.styles,
    css`
      ul { display: grid; gap: 2px; }
      li { display: grid; gap: 6px; padding: 8px 14px 12px; background: var(--sheet); }
      li h3 { flex: 1; font-size: 13px; font-weight: 600; }
      .settings { display: flex; flex-wrap: wrap; gap: 8px 10px; align-items: end; }
      .settings > * { flex: 0 0 62px; }
      .settings > :nth-child(3) { flex: 1 1 130px; }
      .settings > .check { flex-basis: auto; white-space: nowrap; }
      .end { display: grid; gap: 4px; color: var(--dim); font-size: 12px; }
      .end crease-knob { width: 62px; }
      section > select { justify-self: start; max-width: 100%; }
    `,
  ];

  protected override shown(): readonly Observable[] {
    return [this.studio.settings, this.studio.input.learner];
  }

  override render(): TemplateResult {
    const { learning } = this.studio.input;
    const { mappings } = this.settings;
    return html`
      <section>
        <h3 class="title">MIDI learn</h3>
        <p>Choose a control here, or MIDI learn in any control’s menu, then move a knob on your controller. Turn an
          endless encoder up and then down. Mappings stay when you change sounds.</p>
        ${this.renderChooser()}
        ${learning ? this.renderLearning(learning) : nothing}
      </section>
      ${mappings.length === 0 ? html`<section><p>Nothing is mapped yet.</p></section>` : nothing}
      <ul aria-label="Mappings">
        ${repeat(
          mappings,
          (mapping) => mapping.parameter,
          (mapping) => this.renderMapping(mapping),
        )}
      </ul>`;
  }

  private renderChooser(): TemplateResult {
    const { input } = this.studio;
    const choose = (event: Event) =>
      input.learner.learn(((event.target as HTMLSelectElement).value || undefined) as ParameterId);
    return html`<select aria-label="Control to learn" .value=${live(input.learning ?? '')} @change=${choose}>
      <option value="">Choose a control…</option>
      ${SECTIONS.map(
        (section) => html`<optgroup label=${section.label}>
          ${PARAMETERS.filter((row) => row.section === section).map((row) => html`<option value=${row.id}>${fullName(row)}</option>`)}
        </optgroup>`,
      )}
    </select>`;
  }

  private renderLearning(id: ParameterId): TemplateResult {
    return html`<div class="message well">
      <p>Move a knob, fader or button for ${fullName(parameter(id))}.</p>
      <button @click=${() => this.studio.input.cancelLearn()}>Cancel</button>
    </div>`;
  }

  private renderMapping(mapping: Mapping): TemplateResult {
    const { input } = this.studio;
    const { parameter: id, channel, controller, mode, takeover } = mapping;
    const name = fullName(parameter(id));
    const change = (fields: Partial<Mapping>) => input.learner.change(mapping, fields);
    const controllers = CONTROLLERS.filter(([number]) => mode !== 'fine' || number < FINE_OFFSET);
    const modes = MODES.filter(([option]) => option !== 'fine' || controller < FINE_OFFSET);
    const canJump = parameter(id).kind === 'number' && mode !== 'button' && !(mode in ENCODER_STEPS);
    return html`<li>
      <div class="row">
        <h3>${name}</h3>
        <button class="quiet" aria-label="Learn again: ${name}" @click=${() => input.learn(id)}>Learn again</button>
        <button class="quiet square" aria-label="Remove ${name}" @click=${() => this.forget(id)}>${icon('trash')}</button>
      </div>
      <div class="settings">
        ${listField('CC', controllers, controller, (value) => change({ controller: value }), `${name} CC`)}
        ${listField('Channel', [[0, 'Any'], ...CHANNEL_OPTIONS], channel, (value) => change({ channel: value }), `${name} channel`)}
        ${listField('Kind', modes, mode, (value) => change({ mode: value }), `${name} kind`)}
        ${this.renderEnd(mapping, 'from')} ${this.renderEnd(mapping, 'to')}
        ${checkField('Soft takeover', takeover && canJump, (value) => change({ takeover: value }), { disabled: !canJump, name: `${name} soft takeover` })}
      </div>
    </li>`;
  }

  private renderEnd(mapping: Mapping, end: keyof typeof ENDS): TemplateResult {
    const turn = ({ detail }: CustomEvent<number>) =>
      this.studio.input.learner.change(mapping, { [end]: detail });
    return html`<div class="end"><span aria-hidden="true">${ENDS[end].label}</span>
      <crease-knob compact label="" name="${fullName(parameter(mapping.parameter))} ${end}" .spec=${ENDS[end]}
        .value=${mapping[end]} @turn=${turn}></crease-knob>
    </div>`;
  }

  /** The button goes with its row, so the focus needs somewhere to stay. */
  private forget(id: ParameterId): void {
    this.renderRoot.querySelector('select')?.focus({ preventScroll: true });
    this.studio.input.forget(id);
  }
}
