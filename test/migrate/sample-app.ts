// A small app with something for each section of the report, and the pieces that it is made of.

import { code, guardFile, listFile, ROLE } from "./support.ts";

export const withRole = (text) => `import { Role } from "./role";\n${text}\n`;
export const option = (name, label = `"${name}"`) => `{ value: Role.${name}, label: ${label} }`;
export const [ADMIN, MEMBER, GUEST] = ["Admin", "Member", "Guest"].map((name) => option(name));

export const APP = {
  "role.ts": ROLE,
  "casts.ts": withRole(code`
    export const fromUrl = (url: URL) => (url.searchParams.get("role") as Role) ?? Role.Guest;
    export const optional = (text?: string) => text as Role | undefined;
    export const bare = (text: string): Role => text as Role;
    export const known = "admin" as Role;
  `),
  "guard.ts": guardFile(),
  "list.ts": listFile(),
  "menu.ts": withRole(`export const menu = [${ADMIN}, ${option("Member", '"Admin", icon: 1')}];`),
};
