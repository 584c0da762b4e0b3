// Sets the workspace up, then runs the tool that the arguments name.
import { runTool, setUp } from './setup.js';

setUp();
if (process.argv.length > 2) runTool(process.argv.slice(2), 'inherit');
