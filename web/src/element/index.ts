import { define } from "../views/index.js";
import { PeerStability } from "./peer-stability.js";

define("peer-stability", PeerStability);
