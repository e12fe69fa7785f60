import '../behaviors/bind/index.ts';
import { list } from '../behaviors/bind/list.ts';
import css from '../behaviors/bind/hosts.css?inline';
import { defineElement, host } from './host.ts';

/** Repeats the content of the `<template>` that it wraps for each item of a list. */
export class GxFor extends host(list, {
  target: (element): Element | null => element.querySelector('template'),
  styles: [css],
}) {}

defineElement('gx-for', GxFor);

declare global {
  interface HTMLElementTagNameMap {
    'gx-for': GxFor;
  }
}
