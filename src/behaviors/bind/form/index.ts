// One file for all that forms need, so that each part comes without a second round trip.
export { form } from './form.ts';
export { setErrors, validate } from './service.ts';
export { formWrapper } from './wrapper.ts';
