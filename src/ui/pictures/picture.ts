import { css, html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { Observable } from '../../common/observable';
import { everyFrame, type Frame, wake } from '../frame-loop';
import { showHint } from '../hint';
import { listen, onResize } from '../listen';
import { perStudio } from '../per-studio';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';
import './handles';
import type { PictureKind } from './kinds';
import { Marker, markerStyles } from './marker';
import type { Painter } from './painter';
import { Pen } from './pen';
import type { Scene } from './scene';

/** The painters and their kernel load after the panel shows, and once for each studio. */
const load = perStudio(async (studio) => {
  try {
    const { PAINTERS, createScene } = await import('./kinds');
    // A canvas does not draw its labels again when their font arrives.
    await document.fonts.ready;
    return { PAINTERS, scene: await createScene(studio) };
  } catch (error) {
    studio.notices.fail('The pictures could not be loaded. Reload the page to try again.', error);
    return undefined;
  }
});

/** A live picture of one part of the instrument. It fills its box, and draws in its CSS `color`. */
@customElement('crease-picture')
export class Picture extends StudioElement {
  static override styles = [
    theme,
    markerStyles,
    css`
      :host { position: relative; display: block; contain: size layout; }
      canvas { position: absolute; width: 100%; height: 100%; border-radius: var(--radius); }
      button { position: absolute; top: 4px; right: 4px; min-height: 24px; padding: 0 7px; font-size: 11px; }
    `,
  ];

  @property({ reflect: true }) kind!: PictureKind;

  @state() private first?: Painter;
  @state() private showsOther = false;
  private readonly canvas = document.createElement('canvas');
  private readonly pen = new Pen(this.canvas);
  private readonly marker = new Marker();
  private scene?: Scene;

  constructor() {
    super();
    this.canvas.role = 'img';
    everyFrame(this, (frame) => this.paint(frame));
    onResize(this, ({ width, height }) => {
      this.pen.resize(width, height);
      wake(this.studio);
    });
    // A move to another screen changes the pixel ratio, but not the box.
    listen(this, () => window, { resize: () => wake(this.studio) });
    this.addEventListener('pointerenter', () => this.explain());
    this.addEventListener('pointerleave', () => showHint(this));
  }

  protected override shown(): readonly Observable[] {
    return [this.studio.sound, this.studio.sequencer];
  }

  override willUpdate(changes: PropertyValues): void {
    if (changes.has('kind')) void this.start();
  }

  override render(): TemplateResult | typeof nothing {
    const { painter, scene, studio } = this;
    if (!painter || !scene) return nothing;
    this.canvas.ariaLabel = `${painter.title}. ${painter.help}`;
    const knobs = scene.knobsNow();
    const handles = painter.handles?.(knobs) ?? [];
    const other = this.first?.other;
    return html`${this.canvas}${this.marker.element}
      ${handles.length > 0 ? html`<crease-handles .studio=${studio} .handles=${handles} .knobs=${knobs}></crease-handles>` : nothing}
      ${other && html`<button aria-pressed=${this.showsOther} @click=${this.switchView}>${other.label}</button>`}`;
  }

  override updated(): void {
    // The panel colours a picture by the state of its stage.
    this.pen.restyle();
    wake(this.studio);
  }

  private get painter(): Painter | undefined {
    return (this.showsOther && this.first?.other?.painter) || this.first;
  }

  private async start(): Promise<void> {
    const loaded = await load(this.studio);
    this.scene = loaded?.scene;
    this.first = loaded?.PAINTERS[this.kind]();
  }

  private switchView(): void {
    this.showsOther = !this.showsOther;
    this.explain();
  }

  private explain(): void {
    if (this.painter) showHint(this, { title: this.painter.title, text: this.painter.help });
  }

  private paint(frame: Frame): void {
    if (!this.scene || !this.canvas.isConnected) return;
    this.scene.moveTo(frame);
    this.marker.moveTo(this.painter?.paint(this.pen, this.scene));
  }
}
