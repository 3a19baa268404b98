/** The case, with the programs of that folder at hand. */
export const withPath = (folder, run) => async (host) => {
  const { PATH } = process.env;
  process.env.PATH = `${folder}:${PATH}`;
  try {
    await run(host);
  } finally {
    process.env.PATH = PATH;
  }
};
