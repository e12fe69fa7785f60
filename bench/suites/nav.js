export const sizes = [
  { label: 'A page with nx-nav', body: '<nav nx-nav><a href="/">Home</a></nav>', limit: 15.5 },
  {
    label: 'A page with nx-sticky and nx-scroll-spy',
    body: '<nav nx-sticky nx-scroll-spy></nav>',
    limit: 16.5,
  },
  { label: 'A page with nx-breadcrumb', body: '<nav nx-breadcrumb></nav>', limit: 19.5 },
  { label: 'A page with nx-mobile', body: '<div nx-mobile></div>', limit: 21.5 },
  { label: 'A page with nx-dropdown', body: '<div nx-dropdown></div>', limit: 36 },
  {
    label: "A page with the kit's tabs",
    body: '<div ux-enhance="tabs" ux-tabs="A"><p>a</p></div>',
    limit: 30,
  },
];
