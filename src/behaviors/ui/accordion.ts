import { behavior } from '../../core/behavior.ts';
import type { Scope } from '../../core/scope.ts';
import { clickOnKey, markButton } from '../../patterns/activation.ts';
import { swallow } from '../../patterns/inactive.ts';
import { fragmentTarget, onLocationChange } from '../../patterns/location.ts';
import { panelIds, type IdOf } from '../../patterns/panel-ids.ts';
import { onLinkAgain } from '../../patterns/panel-links.ts';
import panelsCss from '../../patterns/panels.css?inline';
import {
  indexIn,
  isSentHidden,
  onReveal,
  releaser,
  showPanel,
  textOf,
} from '../../patterns/panels.ts';
import { isDisabled, rovingFocus } from '../../patterns/roving-focus.ts';
import { sent } from '../../patterns/sent.ts';
import { findSections, isNative, isSentOpen, type Section } from './accordion-markup.ts';
import css from './accordion.css?inline';
import { applyColors, applyLook, colorOption, lookOptions, lookStyles } from './look.ts';

const SAVED = 'gx-expanded';

function draw(scope: Scope, { item, header, content }: Section, isOpen: boolean, idOf: IdOf): void {
  scope.attr(item, SAVED, isOpen, 'persist');
  scope.token(item, 'is-open', isOpen);
  scope.attr(header, 'gx-accordion-header', isOpen ? 'open' : '');
  if (isNative(item)) {
    // The browser would close what a repair opens, without end, so the group is kept here.
    scope.attr(item, 'name', null);
    // Not empty, or a script's `open = true` could not be told from this.
    return scope.attr(item, 'open', isOpen ? 'expanded' : null);
  }

  for (const part of content) {
    showPanel(scope, part, 'section', isOpen, part === content[0] || isSentHidden(content[0]!));
  }
  markButton(scope, header);
  const ids = content.flatMap((part) => idOf(part) ?? []);
  scope.attr(header, 'aria-expanded', isOpen);
  scope.attr(header, 'aria-controls', ids.join(' ') || undefined, 'fill');
}

/**
 * Sections that open and close.
 * @fires ux:before-change - A section is about to open or close. Cancelable.
 * @fires ux:change - A section opened or closed. The detail has `index`, `item` and `action`.
 */
export const accordion = behavior({
  name: 'ui-accordion',
  prefix: 'ux',
  options: {
    /** Opening one section closes the others. */
    single: { type: 'boolean', default: false },
    ...lookOptions,
    /** Background of the headers. */
    headerBg: { ...colorOption },
    /** Text colour of the headers. Without it, the one that is readable on `header-bg`. */
    headerColor: { ...colorOption },
  },
  styles: [...lookStyles, panelsCss, css],
  connect(scope) {
    const { element } = scope;
    const states = new WeakMap<Element, { isOpen: boolean; wasSentOpen: boolean | undefined }>();
    const releaseOthers = releaser(scope);
    const idOf = panelIds(scope);
    let sections: Section[] = [];
    /** The section that stays open when only one may. */
    let latest: Element | undefined;

    const holds = ({ content }: Section, node: Node | undefined): boolean =>
      !!node && content.some((part) => part.contains(node));

    /** The user's choice lasts until the page makes a new one. */
    function stateOf(section: Section): { isOpen: boolean } {
      const { item } = section;
      const wasSentOpen = isSentOpen(section);
      let state = states.get(item);
      if (state?.wasSentOpen === wasSentOpen) return state;
      const saved = state ? null : item.getAttribute(SAVED);
      const isLinked = !state && !saved && holds(section, fragmentTarget(location.hash));
      if (isLinked || (state && wasSentOpen)) latest = item;
      state = { isOpen: saved ? saved === 'true' : wasSentOpen || isLinked, wasSentOpen };
      states.set(item, state);
      return state;
    }

    const indexOf = (wanted: number | string): number =>
      indexIn(
        sections.map(({ header }) => ({ name: textOf(header) })),
        wanted,
      );

    /** Opens or closes a section, by index or header text. False if that could not be done. */
    function toggle(wanted: number | string = 0, force?: boolean): boolean {
      const index = indexOf(wanted);
      const section = sections[index];
      if (!section || isDisabled(section.header)) return false;
      const state = stateOf(section);
      if (force === state.isOpen) return true;
      const detail = { index, item: section.item, action: state.isOpen ? 'close' : 'open' };
      if (!scope.emit('ux:before-change', detail, { cancelable: true })) return false;
      const focused = sections.find((other) => holds(other, document.activeElement!));
      state.isOpen = !state.isOpen;
      if (state.isOpen) latest = section.item;
      scope.update();
      if (focused && !stateOf(focused).isOpen) section.header.focus();
      scope.emit('ux:change', detail);
      return true;
    }

    const showHolderOf = (node: Node | undefined): boolean =>
      toggle(
        sections.findIndex((section) => holds(section, node)),
        true,
      );

    const headers = (): HTMLElement[] => sections.map(({ header }) => header);
    rovingFocus(scope, { items: headers });
    onReveal(scope, showHolderOf);
    onLinkAgain(scope, showHolderOf);
    onLocationChange(
      scope,
      (from) => from.hash === location.hash || showHolderOf(fragmentTarget(location.hash)),
    );

    scope.on(
      element,
      'click',
      (event) => {
        const target = event.target as Element;
        const index = headers().findIndex((header) => header.contains(target));
        const header = headers()[index];
        const control = target.closest('a[href],button,input,select,label');
        // A control within a header has a job of its own.
        if (!header || (control !== header && header.contains(control))) return;
        if (toggle(index)) event.preventDefault();
        else swallow(event);
      },
      { capture: true },
    );

    scope.on(element, 'keydown', (event) => {
      const header = event.target as HTMLElement;
      if (headers().includes(header)) clickOnKey(event, header);
    });

    scope.render((records) => {
      const { single, headerBg, headerColor } = scope.options;
      applyLook(scope, 'accordion');
      applyColors(scope, 'header', headerBg, headerColor);
      sections = findSections(element);
      releaseOthers(sections.flatMap(({ item, header, content }) => [item, header, ...content]));
      const written = (name: string): Node[] =>
        records.flatMap(({ target, attributeName }) => (attributeName === name ? target : []));
      // A script that sets `open` means it. A morph takes our own attribute too.
      const morphed = written(SAVED);
      for (const item of written('open')) {
        const state = states.get(item as Element);
        if (state && !morphed.includes(item)) state.wasSentOpen = undefined;
      }
      const groupOf = ({ item }: Section): unknown =>
        single || (isNative(item) && sent(item, 'name'));
      const open = sections.filter((section) => stateOf(section).isOpen);
      for (const section of sections) {
        const state = stateOf(section);
        const group = groupOf(section);
        const rivals = group ? open.filter((other) => groupOf(other) === group) : [section];
        if (section !== (rivals.find(({ item }) => item === latest) ?? rivals[0]))
          state.isOpen = false;
        draw(scope, section, state.isOpen, idOf);
      }
    });

    return {
      toggle,
      show: (section: number | string = 0): boolean => toggle(section, true),
      hide: (section: number | string = 0): boolean => toggle(section, false),
      isOpen(wanted: number | string = 0): boolean {
        const section = sections[indexOf(wanted)];
        return !!section && stateOf(section).isOpen;
      },
    };
  },
});
