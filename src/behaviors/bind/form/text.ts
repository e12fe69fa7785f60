import { messages } from '../../../core/messages.ts';

const DEFAULTS = {
  required: 'This field is required.',
  email: 'Enter a valid email address.',
  url: 'Enter a full address, such as https://example.com.',
  number: 'Enter a number.',
  integer: 'Enter a whole number.',
  alpha: 'Use letters only.',
  alphanumeric: 'Use letters and digits only.',
  phone: 'Enter a phone number with at least 10 digits.',
  min: 'Enter {min} or more.',
  max: 'Enter {max} or less.',
  minLength: 'Use at least {minLength} characters.',
  maxLength: 'Use at most {maxLength} characters.',
  minChoices: 'Choose at least {minLength}.',
  maxChoices: 'Choose at most {maxLength}.',
  pattern: 'Match the requested format.',
  unseen: '{label}: {message}',
  custom: 'This value is not valid.',
};

export const text = messages('bx', DEFAULTS);
