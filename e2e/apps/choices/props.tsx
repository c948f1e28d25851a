// Lists from `choices`, in the props of real components.

import { MultiSelect, SegmentedControl, Select } from "@mantine/core";
import type { ComboboxItem } from "@mantine/core";
import { Select as AntSelect, Radio, Segmented } from "antd";
import type { SelectProps } from "antd";
import { choices } from "enumsmith";
import { t } from "i18next";

// Without this, `t()` in an optional prop may be `null`, in an array literal too.
declare module "i18next" {
  interface CustomTypeOptions {
    returnNull: false;
  }
}

enum Role {
  Admin = "admin",
  Member = "member",
  Guest = "guest",
}
enum Level {
  Low,
  High,
}
declare const canInvite: boolean;
declare function setRole(role: Role): void;

const roles = choices(Role, {
  Member: t("Editor"),
  Admin: { label: t("Admin"), disabled: true },
  Guest: canInvite && t("Guest"),
});
roles.sort((a, b) => a.label.localeCompare(b.label)).unshift({ value: Role.Guest, label: "Anyone" });

const levels = choices(Level, { High: { label: <b>High</b>, icon: <i /> }, Low: "Low" });

export const items: ComboboxItem[] = roles;
export const options: SelectProps["options"] = levels;

export const mantine = [
  <Select data={roles} />,
  <Select data={choices(Role, { Admin: t("Admin"), Member: { label: t("Editor") }, Guest: null })} />,
  <MultiSelect data={[{ group: "Roles", items: roles }]} />,
  <SegmentedControl data={choices(Role, { Admin: { label: <b /> }, Member: "Editor", Guest: null })} />,
  // @ts-expect-error Its labels are strings.
  <Select data={choices(Role, { Admin: { label: <b /> }, Member: "Editor", Guest: null })} />,
  // @ts-expect-error Guest is forgotten.
  <Select data={choices(Role, { Admin: "Admin", Member: "Editor" })} />,
];

export const ant = [
  <AntSelect options={roles} onChange={setRole} />,
  <AntSelect options={levels} optionRender={({ data }) => data.icon} />,
  <AntSelect options={choices(Level, { Low: t("Low"), High: { label: <b />, title: t("High") } })} />,
  <Segmented options={roles} onChange={(role) => setRole(role)} />,
  <Radio.Group
    options={choices(Level, {
      Low: { label: "Low", style: { textAlign: "left" }, onChange: (event) => event.target.checked },
      High: "High",
    })}
  />,
  // @ts-expect-error `disabled` is a boolean.
  <Radio.Group options={choices(Level, { Low: { label: "Low", disabled: "yes" }, High: null })} />,
];
