import { contractSuite } from '../../support/contract.js';
import fixtures from './fixtures.js';
import './page-echo.js';

contractSuite(fixtures);
