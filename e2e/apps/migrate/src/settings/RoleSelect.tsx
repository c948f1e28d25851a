import type { ReactNode } from "react";
import { Role } from "@/api";

interface Option {
  value: string;
  label: string;
  icon?: ReactNode;
}

const t = (key: string): string => `[${key}]`;

export function RoleSelect({ query }: { query: URLSearchParams }) {
  const given = query.get("role");
  const role = Object.values(Role).includes(given as Role) ? (given as Role) : Role.Member;
  const options: Option[] = [
    {
      value: Role.Member,
      label: t("Editor"),
    },
    // Only an owner sees the shield.
    {
      value: Role.Admin,
      label: t("Admin"),
      icon: <i className="shield" />,
    },
    {
      value: Role.Guest,
      label: "Guest",
    },
  ];
  return (
    <ul data-role={role}>
      {options.map(({ value, label, icon }) => (
        <li key={value} data-value={value}>
          {icon}
          {label}
        </li>
      ))}
    </ul>
  );
}
