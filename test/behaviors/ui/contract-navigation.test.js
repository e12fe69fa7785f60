import { contractSuite } from '../../support/contract.js';
import fixtures from './fixtures-navigation.js';

contractSuite(fixtures);
