import { ensureDependencies, npm } from './setup.js';

ensureDependencies();
npm('run', 'build');
npm('run', 'test:unit');
npm('run', 'test:e2e');
