import { contractSuite } from '../../support/contract.js';
import fixtures from './fixtures-forms.js';

contractSuite(fixtures);
