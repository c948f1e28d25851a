import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { codec, helpersFor, localize, mapEnum, match, mergeEnums } from "enumsmith";
import { openEnum, options, standardSchema } from "enumsmith";
import type { Codec, EnumHelpers, HelpersConfig, Unrecognized } from "enumsmith";
import {
  Access,
  AccessHelpers,
  Color,
  ColorHelpers,
  Domain,
  DomainHelpers,
  ModeHelpers,
} from "../../library/enums.js";
import {
  Status,
  StatusHelpers,
  Stored,
  StoredHelpers,
  TierHelpers,
  WireHelpers,
} from "../../library/enums.js";
import type { Mode, Tier } from "../../library/enums.js";
import { typeOf } from "./type-of.js";
import type { NonEmpty } from "./type-of.js";

declare const status: Status;
declare const input: unknown;
declare const data: Record<string, number>;

export function configs(config: HelpersConfig<typeof Color>): void {
  typeOf(helpersFor(Status)).is<EnumHelpers<typeof Status>>();
  typeOf(helpersFor({ A: 1, 404: "b" }).names).is<NonEmpty<"A" | "404">>();
  typeOf(helpersFor(data, { labels: "title" }).parse("")).is<number>();
  typeOf(helpersFor(Color, config).parse("")).is<Color>();
  typeOf(helpersFor(Access, { flags: true }).split(3)).is<Access[]>();
  typeOf(helpersFor({ toString: 1, A: 2 }, { members: { A: {} } }).parse("")).is<1 | 2>();

  const H = helpersFor(Status, {
    members: {
      Pending: { meta: { code: "02", level: 1 } },
      InTransit: { meta: { level: 2 } },
      Lost: { exclude: true },
    },
  });
  typeOf(H.parse("")).is<Status.Pending | Status.InTransit>();
  typeOf(H.members[0].meta).is<{ code?: string; level: number }>();
  typeOf(H.members[0].meta.level).is<number>();
  typeOf(H.members[0].meta.code).is<string | undefined>();
  const partial = helpersFor(Color, { members: { Red: { meta: { hex: "#f00" } } } });
  typeOf(partial.format(Color.Red, { by: "hex" })).is<string | undefined>();
}

export function labels(): void {
  typeOf(options(StatusHelpers)).is<{ value: Status; label: string }[]>();
  const label = localize(StatusHelpers, (key) => key);
  typeOf(label(status)).is<string>();
  typeOf(label(input)).is<string | undefined>();
}

export function matches(): void {
  const show = match(StatusHelpers, {
    Pending: "wait",
    InTransit: (value) => {
      typeOf(value).is<Status.InTransit>();
      return new Date();
    },
    Lost: null,
  });
  typeOf(show).is<(value: Status) => "wait" | Date | null>();
  typeOf(match(ColorHelpers, { Red: 1, _: (value) => value })(Color.Red)).is<1 | Color>();
  typeOf(match(helpersFor({ 200: "a", 404: "b" }), { 200: 1, 404: 2 })("a")).is<1 | 2>();
  typeOf(match(helpersFor(data), { A: 1 })(5)).is<1>();
}

export function mappings(stored: Stored, groups: string[][]): void {
  const toDomain = mapEnum(StoredHelpers, DomainHelpers, { synonyms: true });
  typeOf(toDomain.map(stored)).is<Domain>();
  typeOf(toDomain.map(Stored.NONE)).is<Domain.Unknown>();
  typeOf(toDomain.tryMap(input)).is<Domain | undefined>();
  typeOf(toDomain.reverse().map(Domain.Active)).is<Stored.ACTIVE>();
  const toWire = mapEnum(DomainHelpers, WireHelpers, { synonyms: true });
  typeOf(toWire.map(toDomain.map(stored))).is<"" | "wip" | "on">();

  const own = mapEnum(StoredHelpers, DomainHelpers, { synonyms: [["none", "unknown"]] });
  typeOf(own.map(Stored.NONE)).is<Domain.Unknown>();
  typeOf(mapEnum(StoredHelpers, DomainHelpers, { synonyms: groups }).map(Stored.NONE)).is<Domain>();
  const overridden = mapEnum(StoredHelpers, DomainHelpers, { overrides: { NONE: Domain.Pending } });
  typeOf(overridden.map(stored)).is<Domain.Pending | Domain.Active>();
  typeOf(mapEnum(AccessHelpers, ModeHelpers).map(Access.Read | Access.Exec)).is<Mode>();
  typeOf(mapEnum(helpersFor(data), ColorHelpers).map(5)).is<Color>();
  typeOf(mapEnum(ColorHelpers, helpersFor(data)).map(Color.Red)).is<number>();
}

export function merges(): void {
  const H = mergeEnums("All", ColorHelpers, StatusHelpers);
  typeOf(H.parse("")).is<Color | Status>();
  typeOf(H.nameOf(status)).is<keyof typeof Color | keyof typeof Status>();
  typeOf(H.byName.Red).is<Color.Red>();
  typeOf(H.member(status).meta.level).is<number | undefined>();
  typeOf(mergeEnums("All", AccessHelpers, ModeHelpers).split(1)).is<(Access | Mode)[]>();
}

export function openEnums(): void {
  const open = openEnum(ColorHelpers);
  const color = open.parse(input);
  typeOf(color).is<Color | Unrecognized>();
  if (open.is(color)) typeOf(color).is<Color>();
  else typeOf(color).is<Unrecognized>();
}

export function codecs(): void {
  typeOf(codec(StatusHelpers)).is<Codec<Status, string>>();
  typeOf(codec(StatusHelpers, { write: "value" }).encode(status)).is<number>();
  typeOf(codec(StatusHelpers, { write: "level", read: ["level", "name"] }).encode(status)).is<number>();
  typeOf(codec(TierHelpers).decode("Free")).is<Tier>();
  typeOf(codec(TierHelpers).decode(input)).is<Tier | null>();
  typeOf(codec(StatusHelpers).encode(status as Status | null)).is<string | null>();
  typeOf(codec(openEnum(ColorHelpers)).decode("")).is<Color | Unrecognized>();
}

export function schemas(): StandardSchemaV1[] {
  const schema = standardSchema(StatusHelpers) satisfies StandardSchemaV1<string, Status> &
    StandardJSONSchemaV1<string, Status>;
  typeOf(input as StandardSchemaV1.InferInput<typeof schema>).is<string>();
  typeOf(input as StandardSchemaV1.InferOutput<typeof schema>).is<Status>();
  const { validate, jsonSchema } = schema["~standard"];
  validate("lost", { libraryOptions: {} });
  ["lost"].map(validate);
  jsonSchema.input({ target: "draft-07", libraryOptions: {} });
  jsonSchema.output({ target: "draft-07", libraryOptions: undefined });
  const byValue = standardSchema(StatusHelpers, { by: ["name", "value"] });
  typeOf(input as StandardSchemaV1.InferInput<typeof byValue>).is<string | number>();
  const open = standardSchema(openEnum(ColorHelpers));
  typeOf(input as StandardSchemaV1.InferOutput<typeof open>).is<Color | Unrecognized>();
  return [schema, byValue, open];
}
