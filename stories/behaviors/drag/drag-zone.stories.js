import { attributeStory, controlsOf, elementStory } from '../../support.js';

export default {
  title: 'Drag and drop/Zone',
  component: 'gx-drag-zone',
  argTypes: controlsOf('gx-drag-zone'),
};

const ITEM = 'style="padding:.5rem .75rem;border:1px solid #8591a3;border-radius:.5rem"';
const TASKS = ['Plan', 'Design', 'Build', 'Test', 'Ship'];

const layout = (columns) =>
  `style="display:grid;grid-template-columns:repeat(${columns},8rem);gap:.5rem;align-content:start;padding:.5rem;list-style:none"`;
const list = (options, columns = 1, tasks = TASKS) =>
  `<ul ${options} ${layout(columns)}>${tasks.map((task) => `<li dx-draggable="task" ${ITEM}>${task}</li>`).join('')}</ul>`;

const sortable = { 'drop-zone': 'Tasks', sort: true };

export const Attribute = attributeStory('dx', sortable, (options) => list(options));

export const Element = elementStory(
  { name: 'Tasks', sort: true },
  (options) =>
    `<gx-drag-zone ${options} ${layout(1)}>${TASKS.map((task) => `<gx-draggable type="task" ${ITEM}>${task}</gx-draggable>`).join('')}</gx-drag-zone>`,
);

export const Grid = attributeStory('dx', sortable, (options) => list(options, 3));

export const IntoAnEmptyList = attributeStory(
  'dx',
  sortable,
  (options) =>
    `<div style="display:flex">${list(options)}<section dx-drop-zone="Done" dx-sort><h2>Done</h2>${list('', 1, [])}</section></div>`,
);

export const TableRows = attributeStory(
  'dx',
  sortable,
  (options) =>
    `<table><thead><tr><th>Task</th><th>Days</th></tr></thead><tbody ${options}>${TASKS.map((task) => `<tr dx-draggable="task"><td>${task}</td><td>${task.length}</td></tr>`).join('')}</tbody></table>`,
);
