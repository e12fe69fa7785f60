import { attributeStory, controlsOf, elementStory } from '../../support.js';

export default { title: 'Binding/List', component: 'gx-for', argTypes: controlsOf('gx-for') };

const TODOS = [
  { id: 1, title: 'Plan', done: true },
  { id: 2, title: 'Build', done: false },
];
const ROW =
  '<p><label><input type="checkbox" bx-model="todo.done"> <span bx-bind="todo.title"></span></label></p>';
const args = { for: 'todo in todos', key: 'todo.id' };

const board = (list, todos = TODOS) => `<div bx-scope='${JSON.stringify({ todos })}'>${list}
  <p bx-if="!todos.length">Nothing to do.</p><button bx-on:click="todos.reverse()">Reverse</button></div>`;

export const Attribute = attributeStory('bx', args, (options) =>
  board(`<template ${options}>${ROW}</template>`),
);

export const Element = elementStory(args, (options) =>
  board(`<gx-for ${options}><template>${ROW}</template></gx-for>`),
);

export const Empty = attributeStory('bx', args, (options) =>
  board(`<template ${options}>${ROW}</template>`, []),
);
