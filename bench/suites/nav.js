export const sizes = [
  { label: 'A page with nx-nav', body: '<nav nx-nav><a href="/">Home</a></nav>' },
  { label: 'A page with nx-sticky and nx-scroll-spy', body: '<nav nx-sticky nx-scroll-spy></nav>' },
  { label: 'A page with nx-breadcrumb', body: '<nav nx-breadcrumb></nav>' },
  { label: 'A page with nx-mobile', body: '<div nx-mobile></div>' },
  { label: 'A page with nx-dropdown', body: '<div nx-dropdown></div>' },
  {
    label: "A page with the kit's tabs",
    body: '<div ux-enhance="tabs" ux-tabs="A"><p>a</p></div>',
  },
];
