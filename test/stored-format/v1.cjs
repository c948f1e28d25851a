// Generated code of format version 1, as published packages contain it. Never edit or regenerate this file.
"use strict";

Object.defineProperty(exports, "__esModule", {
  value: true
});
exports.WideHelpers = exports.Wide = exports.StringsHelpers = exports.Strings = exports.ScatteredHelpers = exports.Scattered = exports.OffsetHelpers = exports.Offset = exports.MaskHelpers = exports.Mask = exports.LoadedHelpers = exports.LoadedFlagsHelpers = exports.LoadedFlags = exports.Loaded = exports.DenseHelpers = exports.Dense = exports.CaselessHelpers = exports.Caseless = void 0;
var _runtime = require("enumsmith/runtime");
const loaded = value => value;
let Dense = exports.Dense = function (Dense) {
  Dense[Dense["Pending"] = 0] = "Pending";
  Dense[Dense["Shipped"] = 1] = "Shipped";
  Dense[Dense["InTransit"] = 1] = "InTransit";
  Dense[Dense["Hidden"] = 2] = "Hidden";
  return Dense;
}({});
const DenseHelpers = exports.DenseHelpers = (0, _runtime.defineEnum)({
  enumsmith: 1,
  name: "Dense",
  names: ["Pending", "Shipped", "InTransit"],
  values: [0, 1, 1],
  texts: ["pending", "shipped", "in-transit"],
  labels: {
    "0": "Awaiting payment",
    "2": "In transit"
  },
  descriptions: {
    "0": "Not paid yet."
  },
  aliases: {
    "2": ["sent", "posted"]
  },
  meta: {
    "0": {
      code: "02",
      level: 3,
      active: true
    }
  },
  deprecated: {
    "1": true
  },
  default: 0,
  lookup: t => v => typeof v === "number" && (v | 0) === v && v >= 0 && v <= 1 ? t[v] : void 0,
  is: v => typeof v === "number" && (v | 0) === v && v >= 0 && v <= 1
});
let Offset = exports.Offset = function (Offset) {
  Offset[Offset["Low"] = -2] = "Low";
  Offset[Offset["High"] = 3] = "High";
  return Offset;
}({});
const OffsetHelpers = exports.OffsetHelpers = (0, _runtime.defineEnum)({
  enumsmith: 1,
  name: "Offset",
  names: ["Low", "High"],
  values: [-2, 3],
  base: -2,
  lookup: t => v => typeof v === "number" && (v | 0) === v && v >= -2 && v <= 3 ? t[v + 2] : void 0,
  is: v => v === -2 || v === 3
});
let Scattered = exports.Scattered = function (Scattered) {
  Scattered[Scattered["Half"] = 0.5] = "Half";
  Scattered[Scattered["Far"] = 1000000] = "Far";
  Scattered[Scattered["Endless"] = -Infinity] = "Endless";
  return Scattered;
}({});
const ScatteredHelpers = exports.ScatteredHelpers = (0, _runtime.defineEnum)({
  enumsmith: 1,
  name: "Scattered",
  names: ["Half", "Far", "Endless"],
  values: [0.5, 1000000, -1 / 0],
  is: v => v === 0.5 || v === 1000000 || v === -1 / 0
});
let Strings = exports.Strings = function (Strings) {
  Strings["Get"] = "GET";
  Strings["None"] = "";
  return Strings;
}({});
const StringsHelpers = exports.StringsHelpers = (0, _runtime.defineEnum)({
  enumsmith: 1,
  name: "Strings",
  names: ["Get", "None"],
  values: ["GET", ""]
});
let Caseless = exports.Caseless = function (Caseless) {
  Caseless["Red"] = "red";
  return Caseless;
}({});
const CaselessHelpers = exports.CaselessHelpers = (0, _runtime.defineCaseless)({
  enumsmith: 1,
  name: "Caseless",
  names: ["Red"],
  values: ["red"],
  aliases: [["crimson"]],
  ignoreCase: true
});
let Mask = exports.Mask = function (Mask) {
  Mask[Mask["None"] = 0] = "None";
  Mask[Mask["Read"] = 1] = "Read";
  Mask[Mask["Write"] = 2] = "Write";
  Mask[Mask["Both"] = 3] = "Both";
  Mask[Mask["Exec"] = 4] = "Exec";
  return Mask;
}({});
const MaskHelpers = exports.MaskHelpers = (0, _runtime.defineFlags)({
  enumsmith: 1,
  name: "Mask",
  names: ["None", "Read", "Write", "Both", "Exec"],
  values: [0, 1, 2, 3, 4],
  is: v => typeof v === "number" && (v & 7) === v
});
let Wide = exports.Wide = function (Wide) {
  Wide[Wide["Low"] = 1] = "Low";
  Wide[Wide["Sign"] = -2147483648] = "Sign";
  Wide[Wide["Top"] = 17592186044416] = "Top";
  return Wide;
}({});
const WideHelpers = exports.WideHelpers = (0, _runtime.defineFlags)({
  enumsmith: 1,
  name: "Wide",
  names: ["Low", "Sign", "Top"],
  values: [1, -2147483648, 17592186044416],
  ignoreCase: true
});
let Loaded = exports.Loaded = function (Loaded) {
  Loaded[Loaded["Read"] = loaded(10)] = "Read";
  Loaded[Loaded["Fixed"] = 1] = "Fixed";
  return Loaded;
}({});
const LoadedHelpers = exports.LoadedHelpers = (0, _runtime.loadEnum)(Loaded, {
  enumsmith: 1,
  name: "Loaded",
  names: ["Read", "Fixed"],
  values: [null, 1],
  texts: {
    "1": "1"
  },
  textIsValue: true
});
let LoadedFlags = exports.LoadedFlags = function (LoadedFlags) {
  LoadedFlags[LoadedFlags["One"] = 1] = "One";
  LoadedFlags[LoadedFlags["Read"] = loaded(8)] = "Read";
  return LoadedFlags;
}({});
const LoadedFlagsHelpers = exports.LoadedFlagsHelpers = (0, _runtime.loadFlags)(LoadedFlags, {
  enumsmith: 1,
  name: "LoadedFlags",
  names: ["One", "Read"],
  values: [1, null]
});
