import { contractSuite } from '../../support/contract.js';
import fixtures from './fixtures.js';

contractSuite(fixtures);
