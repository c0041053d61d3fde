import { define } from "../views/index.js";
import { PeerStability } from "./peer-stability.js";
import { Summary } from "./summary.js";

define("peer-stability-summary", Summary);
define("peer-stability", PeerStability);
