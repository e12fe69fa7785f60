import '../behaviors/ui/index.ts';
import { pagination } from '../behaviors/ui/pagination.ts';
import { pagination as shared } from '../patterns/pagination/pagination.ts';
import { defineElement, host } from './host.ts';

export class GxPagination extends host(pagination, {
  methods: ['select', 'next', 'previous'],
  extras: [shared],
  select: () => [pagination],
}) {}

defineElement('gx-pagination', GxPagination);

declare global {
  interface HTMLElementTagNameMap {
    'gx-pagination': GxPagination;
  }
}
