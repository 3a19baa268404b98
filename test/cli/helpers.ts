import { GIT_ENV } from "../support/git.js";
import { NETKEEL, newFolder, outputOf, run } from "../support/index.js";

/** A working directory with a catalog, for profiles or, given a producer schema, for other documents. */
export function newSite(producer) {
  const folder = newFolder();
  const options = { cwd: folder.path, env: { ...GIT_ENV, NETKEEL_CACHE_DIR: folder.pathOf("cache") } };
  const netkeel = (...args) => run([...NETKEEL, "--catalog", "catalog", ...args], options);
  const sh = (script) => outputOf(script, run(["sh", "-ec", script], options));
  const tryToPublish = (view, ...flags) => netkeel("catalog", "publish", folder.write("draft.json", view), ...flags);
  if (producer) folder.write("producer.json", producer);
  outputOf("init", netkeel("catalog", "init", ...(producer ? ["--producer", "producer.json"] : [])));
  return {
    folder,
    options,
    netkeel,
    sh,
    tryToPublish,
    publish: (view, ...flags) => outputOf("publish", tryToPublish(view, ...flags)),
    commit: () => sh("git init -q; git add -A; git commit -qm state"),
    json: (...args) => JSON.parse(netkeel(...args, "--json").stdout),
  };
}

export const view = (version, properties, more) => ({ version, type: "object", properties, ...more });
export const TEXT = { type: "string" };
