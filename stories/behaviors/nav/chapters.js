export const CHAPTERS = ['Install', 'Configure', 'Deploy'];

/** A box that scrolls, with something before its chapters. */
export const scrollingBox = (before) =>
  `<div role="group" aria-label="Guide" tabindex="0" style="height: 16rem; overflow: auto">${before}${CHAPTERS.map(
    (name) => `<section id="${name}" style="height: 14rem"><h2>${name}</h2></section>`,
  ).join('')}</div>`;
