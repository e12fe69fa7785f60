import '../behaviors/ui/index.ts';
import { tabs } from '../behaviors/ui/tabs.ts';
import { tabs as shared } from '../patterns/tabs/tabs.ts';
import { defineElement, host } from './host.ts';

export class GxTabs extends host(tabs, {
  methods: ['select'],
  extras: [shared],
  select: () => [tabs],
}) {}

defineElement('gx-tabs', GxTabs);

declare global {
  interface HTMLElementTagNameMap {
    'gx-tabs': GxTabs;
  }
}
