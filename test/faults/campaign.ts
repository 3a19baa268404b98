/** How long the campaign is, and its chance. `npm run faults` sets FAULTS=long; FAULTS_SEED gives another run. */
export const SEED = Number(process.env.FAULTS_SEED ?? 1);

export const AT_LENGTH = process.env.FAULTS === "long";

export function sized(brief, long) {
  return AT_LENGTH ? long : brief;
}

/** Each `purpose` has a sequence of its own, so a test fails alone as it does among the others. */
export function dice(purpose) {
  let state = [...`${SEED} ${purpose}`].reduce((hash, letter) => Math.imul(hash ^ letter.charCodeAt(0), 16_777_619), 1);
  const below = (limit) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  return { below, pick: (choices) => choices[below(choices.length)] };
}

/** What docs/faults.md quotes. */
export function tell(figures) {
  if (AT_LENGTH) console.log(figures);
}
