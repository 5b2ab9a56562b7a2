import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { commonTags, type Filter, NO_FILTER } from '../../app/library/search';
import type { Observable } from '../../common/observable';
import { CATEGORIES, type Category } from '../../patch/preset';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';
import { categoryHue, categoryLabel } from './labels';

const VIEWS: Record<Filter['view'], string> = {
  all: 'All sounds',
  favourites: 'Favourites',
  factory: 'Factory',
  own: 'My sounds',
  draft: 'Unsaved edits',
};
const MAX_TAGS = 24;

/** Narrows the list by where a sound is kept, its category and its tags. */
@customElement('crease-sound-filters')
export class SoundFilters extends StudioElement {
  static override styles = [
    theme,
    css`
      :host { display: flex; flex-direction: column; gap: 14px; min-width: 0; overflow-y: auto; }
      [role='group'] { display: flex; flex: none; flex-wrap: wrap; gap: 3px; padding: 3px; }
      h3 { width: 100%; margin-bottom: 3px; color: var(--dim); font-size: 11px; font-weight: 500; }
      .views { gap: 0; }
      .views button { justify-content: space-between; width: 100%; --accent: var(--raised); --on-accent: var(--text); }
      .views .count { color: var(--dim); font-size: 12px; }
      .categories button { flex: 1 0 40%; justify-content: start; font-size: 12px; --accent: var(--hue); }
      .categories button::before { content: ''; width: 6px; height: 6px; background: var(--hue); rotate: 45deg; }
      .categories [aria-pressed='true']::before { background: var(--on-accent); }
      .tags button { min-height: 24px; max-width: 100%; padding: 0 7px; font-size: 12px; --accent: var(--text); }
      .tags [aria-pressed='false'] { background: var(--sheet); color: var(--dim); }
      bdi { overflow: hidden; text-overflow: ellipsis; }
      @media (max-width: 900px) {
        :host { gap: 0; overflow: visible; }
        [role='group'] { flex-wrap: nowrap; overflow-x: auto; scrollbar-width: none; }
        [role='group'] button { flex: none; width: auto; }
        h3 { display: none; }
      }
    `,
  ];

  protected override shown(): readonly Observable[] {
    return [this.studio.library.catalogue];
  }

  override render(): TemplateResult {
    const { filter, results } = this.studio.library.catalogue;
    const tags = [...new Set([...filter.tags, ...commonTags(results)])].slice(0, MAX_TAGS).sort();
    return html`<div class="views" role="group" aria-label="Show">
        ${(Object.keys(VIEWS) as Filter['view'][]).map((view) => this.view(view))}
      </div>
      <div class="categories" role="group" aria-label="Category">
        <h3>Category</h3>
        ${CATEGORIES.map((category) => this.category(category))}
      </div>
      <div class="tags" role="group" aria-label="Tags">
        ${tags.length > 0 ? html`<h3>Tags</h3>` : nothing}
        ${repeat(tags, String, (tag) => this.tag(tag))}
      </div>`;
  }

  private view(view: Filter['view']): TemplateResult {
    const { catalogue } = this.studio.library;
    return html`<button class="quiet" aria-pressed=${catalogue.filter.view === view}
      @click=${() => catalogue.setFilter({ view })}>
      ${VIEWS[view]} <span class="count">${catalogue.search({ ...NO_FILTER, view }).length}</span>
    </button>`;
  }

  private category(category: Category): TemplateResult {
    const { catalogue } = this.studio.library;
    const chosen = catalogue.filter.category === category;
    return html`<button style=${categoryHue(category)} aria-pressed=${chosen}
      @click=${() => catalogue.setFilter({ category: chosen ? undefined : category })}>
      ${categoryLabel(category)}
    </button>`;
  }

  private tag(tag: string): TemplateResult {
    const { catalogue } = this.studio.library;
    const { tags } = catalogue.filter;
    const chosen = tags.includes(tag);
    const toggled = chosen ? tags.filter((other) => other !== tag) : [...tags, tag];
    return html`<button aria-pressed=${chosen} @click=${() => catalogue.setFilter({ tags: toggled })}>
      <bdi>${tag}</bdi>
    </button>`;
  }
}
