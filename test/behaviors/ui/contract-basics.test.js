import { contractSuite } from '../../support/contract.js';
import fixtures from './fixtures-basics.js';

contractSuite(fixtures);
