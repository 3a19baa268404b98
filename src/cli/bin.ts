// The executable. It is CommonJS, since Node takes a third longer to start an ES module.
import { loadCommand } from "./launcher.js";

/** The build fills it in. A name holds a hash of the content, so that bytecode never meets another source. */
declare const BUNDLES: { lean: string; whole: string; bulky: string[] };

const bundle = process.argv.some((word) => BUNDLES.bulky.includes(word)) ? BUNDLES.whole : BUNDLES.lean;
void loadCommand(`${__dirname}/${bundle}`, require).main(process.argv);
