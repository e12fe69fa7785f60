import { colorOption } from './look.ts';

/** For components that have one current item. They arrive as `--gx-active-bg` and `-color`. */
export const activeOptions = {
  /** Background of the current item. */
  activeBg: { ...colorOption },
  /** Text colour of the current item. Without it, the one that is readable on `active-bg`. */
  activeColor: { ...colorOption },
} as const;
