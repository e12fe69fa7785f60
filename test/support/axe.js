import '../../node_modules/axe-core/axe.min.js';

/** Axe's findings within `root`, one line each. Rules about the whole page are off. */
export async function violationsIn(root) {
  // Colours in mid-transition would be measured as they happen to be.
  for (const animation of document.getAnimations()) {
    if (animation.effect.getComputedTiming().endTime < Infinity) animation.finish();
  }
  const { violations } = await window.axe.run(root, { rules: { region: { enabled: false } } });
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}
