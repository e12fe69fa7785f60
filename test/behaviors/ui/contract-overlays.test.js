import { contractSuite } from '../../support/contract.js';
import fixtures from './fixtures-overlays.js';

contractSuite(fixtures);
