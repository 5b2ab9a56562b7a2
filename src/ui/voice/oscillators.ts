import { html, type TemplateResult } from 'lit';
import type { Studio } from '../../app/studio';
import { choices, control, knobs, picture } from '../facet';

function oscillator(studio: Studio, id: 'osc1' | 'osc2', title: string): TemplateResult {
  return html`<div class="oscillator">
    <div class="wave"><h3 class="dim">${title}</h3>${picture(studio, id)}</div>
    <div class="settings">
      ${choices(studio, [`${id}.wave`, `${id}.octave`])}
      ${knobs(studio, [`${id}.level`, `${id}.semitone`, `${id}.fine`, `${id}.width`])}
    </div>
  </div>`;
}

function mainRow(studio: Studio): TemplateResult[] {
  return [
    control(studio, 'sub.level', 'Sub'),
    control(studio, 'noise.level', 'Noise'),
    control(studio, 'unison.voices', 'Unison'),
    control(studio, 'unison.detune'),
    control(studio, 'osc.phaseMod'),
    control(studio, 'osc.ring'),
    control(studio, 'osc.sync'),
  ];
}

function expertRow(studio: Studio): TemplateResult[] {
  return [
    control(studio, 'sub.wave', 'Sub wave'),
    control(studio, 'sub.octave', 'Sub oct'),
    control(studio, 'noise.tone', 'Noise tone'),
    control(studio, 'unison.spread'),
    control(studio, 'osc.drift'),
    control(studio, 'osc.phase'),
  ];
}

/** Both oscillators, and under them what is added to them. There is room for one row of that at a time. */
export function oscillators(studio: Studio, showsMore: boolean): TemplateResult {
  return html`${oscillator(studio, 'osc1', 'Osc 1')} ${oscillator(studio, 'osc2', 'Osc 2')}
    <div class="blend knobs ${showsMore ? 'expert' : ''}">${(showsMore ? expertRow : mainRow)(studio)}</div>`;
}
