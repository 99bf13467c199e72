import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { display, equal, type Json, type Value } from '../../json/values.js';
import {
  comparisonsFor,
  readCondition,
  takesValue,
  writeCondition,
  type Clause,
  type Comparison,
  type Picked,
} from '../core/conditions.js';
import { identical } from '../core/design.js';
import type { Field } from '../core/field.js';
import { namesFor } from '../core/formulas.js';
import { hintOf } from '../core/hints.js';
import { isNumeric, kindOf } from '../core/kinds.js';
import { resolve, spell } from '../core/names.js';
import { optionsOf } from '../core/options.js';
import { button, isEnter, select, textOf } from '../view/parts.js';
import { SettingInput } from './setting-input.js';

/** A condition, picked as a field, a comparison and a value, or written as a formula. */
export class ConditionInput extends SettingInput {
  /** The hint that `#picked` stands for. It may have more: clauses that are not complete yet. */
  #hint: Value | null = null;
  #picked: Picked | undefined;
  #wantsFormula = false;

  get #field(): Field {
    return this.editor.entry.field;
  }

  /** The fields that hold one value, as seen from this one. */
  #candidates(): Map<Field, string[]> {
    const field = this.#field;
    const { trail } = field;
    const isOffered = ([other]: [Field, unknown]): boolean =>
      kindOf(other) !== 'group' &&
      !trail.includes(other) &&
      other.trail.every(
        (step) => step !== field && (step.relation !== 'row' || trail.includes(step)),
      );
    return new Map([...namesFor(field)].filter(isOffered));
  }

  #store(clauses: Clause[], join = this.#picked!.join): void {
    this.#picked = { join, clauses };
    const text = writeCondition({ join, clauses: clauses.filter(({ keys }) => keys.length) });
    const isChanged = text !== this.#hint;
    this.#hint = text;
    if (isChanged) this.context.setValue(text);
    this.requestUpdate();
  }

  #valueBox(target: Field | undefined, value: Value, set: (value: Value) => void): TemplateResult {
    const label = this.editor.say('value');
    const options = target ? optionsOf(target) : [];
    if (options.length) {
      if (value !== undefined && !options.some((option) => equal(option.value, value)))
        options.push({ value });
      const texts = options.map(
        (option) => [JSON.stringify(option.value), option.label ?? display(option.value)] as const,
      );
      return select(label, texts, JSON.stringify(value), (text) => set(JSON.parse(text) as Json));
    }
    const kind = target ? kindOf(target) : 'text';
    const isNumber = isNumeric(kind) || typeof value === 'number';
    const commit = (event: Event): void => {
      const text = textOf(event);
      set(text === '' ? undefined : isNumber ? +text : text);
    };
    return html`<input
      form=""
      class="sfb-input"
      type=${isNumber ? 'number' : kind === 'date' ? kind : 'text'}
      step="any"
      aria-label=${label}
      placeholder=${label}
      .value=${live(display(value))}
      @change=${commit}
      @keydown=${(event: KeyboardEvent) => isEnter(event) && commit(event)}
    />`;
  }

  #clause(clause: Clause, index: number, candidates: Map<Field, string[]>): TemplateResult {
    const { editor } = this;
    const { say } = editor;
    const { keys, comparison, value } = clause;
    const replace = (...next: Clause[]): void =>
      this.#store(this.#picked!.clauses.toSpliced(index, 1, ...next));
    const target = resolve(this.#field, { start: 'name', keys })[keys.length - 1];
    const name = keys.length ? spell(keys) : '';
    const fields = [...candidates].map(
      ([other, way]) => [spell(way), editor.fullLabelOf(other)] as const,
    );
    if (!fields.some(([each]) => each === name)) fields.unshift([name, name || say('pickField')]);
    const pickField = (text: string): void => {
      const [other, way] = [...candidates].find(([, each]) => spell(each) === text) ?? [];
      if (other)
        replace({
          keys: way!,
          comparison: comparisonsFor(other)[0]!,
          value: optionsOf(other)[0]?.value,
        });
    };
    const comparisons = [...new Set([...(target ? comparisonsFor(target) : []), comparison])];
    const pickComparison = (text: string): void =>
      replace({
        keys,
        comparison: text as Comparison,
        value: value ?? (target && optionsOf(target)[0]?.value),
      });
    const remove = (): void => {
      replace();
      void this.focusOn('[data-action="add-condition"]');
    };
    const test = html`<div class="sfb-test">
      ${select(
        say('comparison'),
        comparisons.map((each) => [each, say(each)]),
        comparison,
        pickComparison,
      )}
      ${takesValue(comparison) ? this.#valueBox(target, value, (next) => replace({ ...clause, value: next })) : nothing}
    </div>`;
    return html`<div class="sfb-clause">
      ${select(say('field'), fields, name, pickField)} ${keys.length ? test : nothing}
      ${button({ action: 'remove-condition', text: say('remove'), icon: 'close', look: 'tool', onClick: remove })}
    </div>`;
  }

  protected override willUpdate(): void {
    const hint = hintOf(this.#field, this.context.path.slice(1));
    if (this.#hint === null || !identical(hint, this.#hint))
      this.#picked = readCondition(hint, this.#field);
    this.#hint = hint;
    this.#wantsFormula ||= this.editor.heldFormula(this.context.path) !== undefined;
  }

  protected override render(): TemplateResult {
    const { editor, context } = this;
    const { say } = editor;
    const picked = this.#picked;
    const switchTo = (wantsFormula: boolean): TemplateResult => {
      const onClick = (): void => {
        this.#wantsFormula = wantsFormula;
        editor.holdFormula(context.path, undefined);
        this.requestUpdate();
        void this.focusOn('textarea, select, button', 0);
      };
      return button({
        action: 'switch-condition',
        text: say(wantsFormula ? 'asFormula' : 'asPickers'),
        look: 'quiet',
        onClick,
      });
    };
    if (!picked && typeof this.#hint !== 'string')
      return html`<p class="sfb-note">${say('intricate')}</p>`;
    if (!picked || this.#wantsFormula) {
      const value = picked && typeof this.#hint !== 'string' ? writeCondition(picked) : this.#hint;
      return html`<sfb-formula .editor=${editor} .context=${{ ...context, value }}></sfb-formula>
        ${picked ? switchTo(false) : nothing}`;
    }
    const { clauses, join } = picked;
    const candidates = clauses.length ? this.#candidates() : new Map<Field, string[]>();
    const add = (): void => {
      this.#picked = { join, clauses: [...clauses, { keys: [], comparison: 'is' }] };
      this.requestUpdate();
      void this.focusOn('.sfb-clause > select');
    };
    const joins = [
      ['&&', say('all')],
      ['||', say('any')],
    ] as const;
    return html`<div class="sfb-clauses" role="group" aria-label=${context.label}>
      ${clauses.length > 1 ? select(say('join'), [...joins], join, (next) => this.#store(clauses, next as '&&')) : nothing}
      ${clauses.map((clause, index) => this.#clause(clause, index, candidates))}
      <div class="sfb-spread">
        ${button({ action: 'add-condition', text: say('addCondition'), icon: 'add', look: 'quiet', onClick: add })}
        ${switchTo(true)}
      </div>
    </div>`;
  }
}
