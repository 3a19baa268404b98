// Generated from schemas/ and catalog/ by `npm run generate`. Do not edit.
import type { Validator, View } from "../../catalog/view.js";

export declare const validateProfile: Validator;
export declare const validateSettings: Validator;
export declare const BUILT_IN_VIEWS: readonly View[];
