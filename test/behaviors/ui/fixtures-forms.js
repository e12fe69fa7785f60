const labelled = (text) => (t) => {
  const { labels } = t.$('input,textarea,select');
  t.expect([...labels].map(({ textContent }) => textContent)).to.eql([text]);
};

const size = {
  name: 'ux-size',
  value: 'lg',
  check: (t) => t.expect(t.$('input,textarea,select').className).to.contain('--lg'),
  bad: 'huge',
};

/**
 * `control` gets the attributes of the attribute form, or none when the tag wraps it. `options` are
 * those with which the same control is made.
 */
const fixture = (name, control, options, { host = name, content = '' } = {}) => ({
  name: 'ui-' + name,
  attribute: control(`ux-enhance="${name}" ux-label="Plan" ux-help="Any" ux-size="sm"`),
  element: `<gx-${name} label="Plan" help="Any" size="sm">${control('')}</gx-${name}>`,
  works: labelled('Plan'),
  option: size,
  shares: { [host]: `ux-enhance="${name}" ux-help="Any"` },
  variants: [
    {
      name: 'that is made',
      attribute: `<div ux-enhance="${name}" ux-name="plan" ${options.replace(/\S+/g, 'ux-$&')}>${content}</div>`,
      element: `<gx-${name} name="plan" ${options}>${content}</gx-${name}>`,
      twin: control(''),
    },
  ],
});

const PLANS = '<option>Solo</option><option>Team</option>';
const toggle = (type, state) => (options) =>
  `<input type="${type}" name="plan" ${state} ${options}>`;

export default [
  fixture('input', (options) => `<input name="plan" ${options}>`, 'label="Plan"'),
  fixture(
    'textarea',
    (options) => `<textarea name="plan" ${options}>Team</textarea>`,
    'label="Plan" value="Team"',
  ),
  fixture(
    'select',
    (options) => `<select name="plan" ${options}>${PLANS}</select>`,
    'label="Plan"',
    { content: PLANS },
  ),
  fixture('checkbox', toggle('checkbox', 'checked'), 'label="Plan" checked'),
  fixture('radio', toggle('radio', ''), 'label="Plan"'),
  fixture('switch', toggle('checkbox', ''), 'label="Plan"', { host: 'checkbox' }),
];
