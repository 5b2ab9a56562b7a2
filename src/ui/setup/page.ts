import { type CSSResultGroup, css } from 'lit';
import type { Settings } from '../../app/settings/format';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';

const pageStyles = css`
  :host { display: grid; gap: 2px; align-content: start; }
  section { display: grid; gap: 10px; align-content: start; min-width: 0; padding: 14px; background: var(--sheet); }
  section > *, .fields > * { min-width: 0; }
  p { color: var(--dim); font-size: 12px; line-height: 1.45; overflow-wrap: anywhere; }
  ul { margin: 0; padding: 0; list-style: none; }
  .row { flex-wrap: wrap; }
  .fields { display: grid; grid-auto-columns: 1fr; grid-auto-flow: column; gap: 10px; align-items: end; }
  .field { font-size: 12px; }
  .field select { width: 100%; }
  .check { display: flex; align-items: center; gap: 8px; min-height: var(--control-height); cursor: pointer; }
  .check input { flex: none; width: 16px; height: 16px; margin: 0; }
  .message { display: grid; gap: 8px; justify-items: start; padding: 8px 10px; border-left: 2px solid var(--accent); }
  .message p { color: var(--text); }
  .message.warning { border-color: var(--warning); }
`;

/** One page of the setup dialog. */
export class SetupPage extends StudioElement {
  static override styles: CSSResultGroup = [theme, pageStyles];

  protected get settings(): Readonly<Settings> {
    return this.studio.settings.values;
  }

  protected setter<Name extends keyof Settings>(name: Name): (value: Settings[Name]) => void {
    return (value) => this.studio.settings.update({ [name]: value });
  }
}
