export const sizes = [
  { label: 'A button and the audit', body: '<b ax-enhance="button">Go</b>', limit: 18 },
  { label: 'A field', body: '<p ax-enhance="field" ax-help="Help"><input></p>', limit: 21 },
];
