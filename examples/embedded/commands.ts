import { runKithCommand } from 'kith-identity';
import { options } from './options.js';

await runKithCommand(options);
