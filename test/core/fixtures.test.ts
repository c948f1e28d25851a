import { adapters } from "../support/hosts.ts";
import { testFixtures } from "./run-fixtures.ts";

testFixtures(adapters);
