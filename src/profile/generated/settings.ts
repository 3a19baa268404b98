// Generated from schemas/ and catalog/ by `npm run generate`. Do not edit.

/**
 * The host's settings, in `/etc/netkeel/config.json`.
 */
export interface Settings {
  /**
   * Where an editor finds the schema of this file. netkeel ignores it.
   */
  $schema?: string;
  /**
   * The protocol number that marks routes and rules as netkeel's. No other program on the host may use it. Default: 107.
   */
  routeProtocol?: number;
}
