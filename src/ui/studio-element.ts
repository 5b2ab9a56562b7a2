import { type CSSResultGroup, LitElement } from 'lit';
import { property } from 'lit/decorators.js';
import type { Studio } from '../app/studio';
import type { Observable } from '../common/observable';
import { theme } from './theme';
import { watch } from './watch';

/** A component that shows part of a studio. Give it `.studio` before it enters the page. */
export class StudioElement extends LitElement {
  static override styles: CSSResultGroup = theme;

  @property({ attribute: false }) studio!: Studio;

  constructor() {
    super();
    watch(this, () => this.shown());
  }

  /** The state whose changes re-render this component. */
  protected shown(): readonly Observable[] {
    return [];
  }
}
