import type { DesiredItem } from "../../model/items/item.js";
import type { JsonPath } from "../../profile/profile.js";

/** An item as one profile declares it, and where. */
export interface DeclaredItem extends Omit<DesiredItem, "profile"> {
  path: JsonPath;
}
