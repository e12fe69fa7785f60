/** Tests that an engine's driver cannot run. `title` is a pattern for the test's full title. */
// prettier-ignore
export const UNDRIVABLE = [
  { title: 'a field takes its focus colour', engines: ['webkit'], reason: 'Its window is never active, so :focus matches nothing.' },
  { title: 'stays light on a light page when the system is dark', engines: ['firefox', 'webkit'], reason: 'The driver cannot emulate media features.' },
  { title: 'shows still text under reduced motion', engines: ['firefox', 'webkit'], reason: 'The driver cannot emulate media features.' },
  { title: 'is drawn while it has the focus', engines: ['webkit'], reason: 'Its window never has the focus, so :focus matches nothing.' },
];
