export const sizes = [
  { label: 'A page with nx-nav', body: '<nav nx-nav><a href="/">Home</a></nav>', limit: 17.5 },
  {
    label: 'A page with nx-sticky and nx-scroll-spy',
    body: '<nav nx-sticky nx-scroll-spy></nav>',
    limit: 18.5,
  },
  { label: 'A page with nx-breadcrumb', body: '<nav nx-breadcrumb></nav>', limit: 22 },
  { label: 'A page with nx-mobile', body: '<div nx-mobile></div>', limit: 27 },
  { label: 'A page with nx-dropdown', body: '<div nx-dropdown></div>', limit: 38.5 },
  {
    label: "A page with the kit's tabs",
    body: '<div ux-enhance="tabs" ux-tabs="A"><p>a</p></div>',
    limit: 32,
  },
];
