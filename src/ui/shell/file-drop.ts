import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { listen } from '../listen';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';
import { openFiles } from './files';

/** A drag repeats `dragover` at least this often while it is over the instrument. */
const DRAG_REPEAT_MS = 600;

/** The one way in for files: a drop anywhere on the instrument, or the picker. */
@customElement('crease-file-drop')
export class FileDrop extends StudioElement {
  static override styles = [
    theme,
    css`
      :host { display: contents; }
      .veil {
        position: absolute;
        z-index: 20;
        inset: 8px;
        display: grid;
        place-content: center;
        gap: 6px;
        border: 2px dashed var(--hue-amp);
        background: color-mix(in srgb, var(--ink) 90%, transparent);
        font-size: 14px;
        text-align: center;
        pointer-events: none;
      }
      b { font-size: 24px; }
    `,
  ];

  @state() private isHovering = false;
  @query('input') private picker!: HTMLInputElement;
  private hoverEnd?: ReturnType<typeof setTimeout>;

  constructor() {
    super();
    listen(this, () => this.studio.options.surface, {
      dragover: (event) => this.hover(event),
      drop: (event) => this.drop(event),
    });
  }

  pick(): void {
    this.picker.click();
  }

  override render(): TemplateResult {
    const veil = html`<div class="veil"><b>Drop to open</b>A preset, bank, song, MIDI file or Scala tuning</div>`;
    return html`<input type="file" multiple hidden @change=${this.openPicked} />${this.isHovering ? veil : nothing}`;
  }

  private hover(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    this.isHovering = true;
    clearTimeout(this.hoverEnd);
    this.hoverEnd = setTimeout(() => {
      this.isHovering = false;
    }, DRAG_REPEAT_MS);
  }

  private drop(event: DragEvent): void {
    this.isHovering = false;
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    void openFiles(this.studio, [...event.dataTransfer.files]);
  }

  private openPicked(): void {
    void openFiles(this.studio, [...(this.picker.files ?? [])]);
    // Picking the same file again must count as a change.
    this.picker.value = '';
  }
}
