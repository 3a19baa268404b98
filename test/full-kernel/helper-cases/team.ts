export const TEAM_CASES = {};
