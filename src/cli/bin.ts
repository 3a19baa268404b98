// The executable. It is CommonJS, since Node takes a third longer to start an ES module.
import { loadCommand } from "./launcher.js";

/** The build fills it in. It holds a hash of the content, so that bytecode never meets another source. */
declare const COMMAND_FILE: string;

void loadCommand(`${__dirname}/${COMMAND_FILE}`, require).main(process.argv);
