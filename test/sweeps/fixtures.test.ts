// The fixtures in the other SWC version, and with the plugins in other orders.

import { testFixtures } from "../core/run-fixtures.ts";
import { adapters, babel, hosts } from "../support/hosts.ts";

testFixtures([babel, ...hosts.filter((host) => !adapters.includes(host))]);
