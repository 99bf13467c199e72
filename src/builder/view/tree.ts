/** The fields as a tree. Its rows are siblings, which say their depth in `aria-level`. */
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Field } from '../core/field.js';
import { hintOf, isRequired } from '../core/hints.js';
import { isSchema } from '../core/is-schema.js';
import { spotAt, spotToward, type Direction } from '../core/move.js';
import { entryOf, isConditional, shownEntries, type Entry } from '../core/outline.js';
import type { Editor } from '../editor.js';
import type { Drag } from './drag.js';
import { icon } from './icons.js';
import { alert, button, iconOf } from './parts.js';

interface RowState {
  position: number;
  isOpen: boolean;
  isSelected: boolean;
  isTabStop: boolean;
}

function requirementOf(field: Field): 'required' | 'sometimesRequired' | false {
  return isRequired(field) ? 'required' : !!hintOf(field, 'requiredIf') && 'sometimesRequired';
}

function row(
  editor: Editor,
  entry: Entry,
  { position, isOpen, isSelected, isTabStop }: RowState,
): unknown {
  const { say } = editor;
  const { id, box, field, isLoose } = entry;
  const level = entry.trail.length - 1;
  const size = entry.parent!.children.length;
  const expanded = entry.children.length ? isOpen : nothing;
  const [name, shape] = [editor.captionOf(entry), iconOf(entry)];
  const required = !box && requirementOf(field);
  const conditional = isConditional(entry);
  const isFaulty = !!editor.held.get(id)?.size;
  const facts = [
    position,
    size,
    level,
    expanded,
    isSelected,
    isTabStop,
    name,
    shape,
    required,
    conditional,
    isFaulty,
    say,
  ];
  return guard(facts, () => {
    const badge = (what: 'conditional' | 'faulty'): TemplateResult =>
      html`<span class="sfb-badge" title=${say(what)}>${icon(what)}</span>`;
    const notes = [
      say(shape as 'text'),
      required && say(required),
      conditional && say('conditional'),
      isFaulty && say('faulty'),
    ];
    return html`<div
      role="treeitem"
      class="sfb-row"
      data-id=${id}
      data-path=${box ? nothing : id}
      data-box=${box?.kind ?? nothing}
      aria-level=${level}
      aria-posinset=${position}
      aria-setsize=${size}
      aria-expanded=${expanded}
      aria-selected=${isSelected}
      aria-description=${notes.filter(Boolean).join(', ')}
      tabindex=${isTabStop ? 0 : -1}
      .style=${`--_level:${level - 1}`}
    >
      <span class="sfb-twist">${expanded === nothing ? nothing : icon('open')}</span>
      ${icon(shape)}
      <span class="sfb-name">${name}</span>
      ${required ? html`<span class="sfb-star" data-kind=${required} title=${say(required)}></span>` : nothing}
      ${conditional ? badge('conditional') : nothing}${isFaulty ? badge('faulty') : nothing}
      ${isLoose ? html`<span class="sfb-grip"></span>` : nothing}
    </div>`;
  });
}

function rowOf(editor: Editor, { target }: Event): [HTMLElement, Entry] | [] {
  const element = (target as Element).closest<HTMLElement>('[role="treeitem"]');
  const entry = element && entryOf(editor.design, element.dataset.id!);
  return entry ? [element, entry] : [];
}

function onClick(editor: Editor, event: MouseEvent): void {
  // Taking focus commits what was being typed in the settings, while its field is still selected.
  rowOf(editor, event)[0]?.focus();
  const [element, entry] = rowOf(editor, event);
  if (!entry) return;
  const isTwist = (event.target as Element).closest('.sfb-twist') && element!.ariaExpanded;
  if (isTwist) editor.toggle(entry, element!.ariaExpanded === 'false');
  else editor.select(entry.id);
}

/** What a key does on an entry, if anything. */
function commandFor(
  editor: Editor,
  event: KeyboardEvent,
  entries: Entry[],
): (() => void) | undefined {
  const [element, entry] = rowOf(editor, event);
  if (!entry) return undefined;
  const { key, altKey, ctrlKey, metaKey } = event;
  const isMirrored = getComputedStyle(element!).direction === 'rtl';
  const [back, forth] = isMirrored ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
  const on = (action: () => void) => () => {
    editor.select(entry.id);
    action();
  };
  if (altKey) {
    const direction = { ArrowUp: 'up', ArrowDown: 'down', [back!]: 'out', [forth!]: 'in' }[key];
    const spot = direction && spotToward(entry, direction as Direction);
    return direction ? on(() => spot && editor.move(entry, spot)) : undefined;
  }
  if (ctrlKey || metaKey) {
    return key === 'd' && entry.isLoose && !entry.box ? on(() => editor.duplicate()) : undefined;
  }
  const index = entries.indexOf(entry);
  const go = (to: Entry | undefined) => () => to?.parent && editor.select(to.id);
  const isOpen = element!.ariaExpanded === 'true';
  const commands: Record<string, () => void> = {
    ArrowUp: go(entries[index - 1]),
    ArrowDown: go(entries[index + 1]),
    Home: go(entries[0]),
    End: go(entries.at(-1)),
    [back!]: isOpen ? () => editor.toggle(entry, false) : go(entry.parent),
    [forth!]: isOpen ? go(entry.children[0]) : on(() => editor.toggle(entry, true)),
    ' ': go(entry),
    Enter: on(() => editor.set({ focus: 'label' })),
    Delete: on(() => editor.remove()),
    Backspace: on(() => editor.remove()),
  };
  if (commands[key] || key.length > 1) return commands[key];
  const onward = [...entries.slice(index + 1), ...entries.slice(0, index)];
  return go(onward.find((each) => editor.nameOf(each).toLowerCase().startsWith(key.toLowerCase())));
}

function whereNewFieldsGo(editor: Editor): string {
  const { entry, where } = spotAt(editor.entry);
  if (!entry.parent) return editor.say('addsAtEnd');
  const named = entry.isLoose ? entry : entry.parent;
  return editor.say(where === 'inside' ? 'addsInside' : 'addsAfter', {
    name: editor.captionOf(named),
  });
}

export function tree(editor: Editor, drag: Drag): TemplateResult {
  const { say, notice, entry: selected } = editor;
  const { entries, open } = shownEntries(editor.design, editor.toggled);
  const tabStop = entries.includes(selected) ? selected : entries[0];
  const counts = new Map<Entry | undefined, number>();
  const rows = entries.map((entry) => {
    const position = (counts.get(entry.parent) ?? 0) + 1;
    counts.set(entry.parent, position);
    const state = {
      position,
      isOpen: open.has(entry),
      isSelected: entry === selected,
      isTabStop: entry === tabStop,
    };
    return [entry, state] as const;
  });
  const onKey = (event: KeyboardEvent): void => {
    const command = commandFor(editor, event, entries);
    if (!command) return;
    event.preventDefault();
    editor.set({ focus: 'tree' });
    command();
  };
  const onPress = (event: PointerEvent): void => {
    const [, entry] = rowOf(editor, event);
    if (entry?.isLoose) drag.start(event, { entry }, editor.nameOf(entry));
  };
  // Clicking below the last row selects the form, so that new fields go at the end.
  const onBlank = ({ target, currentTarget }: Event): void => {
    if (target === currentTarget) editor.select('');
  };
  const list = html`<div
    role="tree"
    aria-label=${say('fields')}
    aria-description=${say('treeKeys')}
    @click=${(event: MouseEvent) => onClick(editor, event)}
    @keydown=${onKey}
    @pointerdown=${onPress}
  >
    ${repeat(
      rows,
      ([{ id }]) => id,
      ([entry, state]) => row(editor, entry, state),
    )}
  </div>`;
  const isEditable = isSchema(editor.design.schema);
  const empty = html`<div class="sfb-empty">
    <strong>${say('emptyTitle')}</strong>${say('emptyHint')}
  </div>`;
  const nudge = (direction: Direction): TemplateResult => {
    const spot = spotToward(selected, direction);
    const onClick = (): void => editor.move(selected, spot!);
    return button({
      action: `move-${direction}`,
      text: say(direction),
      icon: direction,
      look: 'tool',
      isOff: !spot,
      onClick,
    });
  };
  return html`<div class="sfb-pane sfb-outline" role="group" aria-label=${say('fields')}>
    <div class="sfb-head">
      <span class="sfb-title">${say('fields')}</span>
      ${(['up', 'down', 'out', 'in'] as const).map(nudge)}
    </div>
    <div class="sfb-scroll" @click=${onBlank}>
      ${entries.length ? list : isEditable ? empty : nothing}
    </div>
    ${alert(notice?.isRefusal && notice.text)}
    <div class="sfb-foot"><span>${isEditable ? whereNewFieldsGo(editor) : nothing}</span></div>
  </div>`;
}
