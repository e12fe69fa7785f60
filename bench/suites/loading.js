export const sizes = [
  {
    label: 'A page with loading states',
    body: '<button lx-strategy="spinner">Save</button>',
    limit: 22,
  },
];
