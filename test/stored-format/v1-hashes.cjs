// Generated code of format version 1, with its optional hashes and former spellings. Never edit or regenerate this file.
"use strict";

Object.defineProperty(exports, "__esModule", {
  value: true
});
exports.StringsHelpers = exports.Strings = exports.ScatteredHelpers = exports.Scattered = exports.MiddleHelpers = exports.Middle = exports.FormerHelpers = exports.Former = void 0;
var _runtime = require("enumsmith/runtime");
let Strings = exports.Strings = function (Strings) {
  Strings["Paid"] = "paid";
  Strings["Settled"] = "paid";
  Strings["Open"] = "open";
  Strings["Late"] = "late";
  Strings["None"] = "";
  return Strings;
}({});
const StringsHelpers = exports.StringsHelpers = (0, _runtime.defineEnum)({
  enumsmith: 1,
  name: "Strings",
  names: ["Paid", "Settled", "Open", "Late", "None"],
  values: ["paid", "paid", "open", "late", ""],
  aliases: {
    "3": ["overdue"]
  },
  deprecated: {
    "1": true
  },
  valueHash: [[3, 1, 0, 0, 2, 0], v => typeof v === "string" && v.length >= 1 ? (v.length + v.charCodeAt(0) * 31) % 6 : 0, (m, v) => m.value === v],
  textHash: [[4, 2, 0, 0, 3, 0, 0, 4, 3, 0, 0, 0, 0, 3, 0, 0, 0, 2, 1, 0, 0], v => typeof v === "string" && v.length >= 1 ? (v.length + v.charCodeAt(0) * 31) % 21 : 0, (m, v) => m.text === v || m.name === v || v === "overdue"]
});
let Middle = exports.Middle = function (Middle) {
  Middle["Short"] = "x";
  Middle["One"] = "aaaa1aaaa";
  Middle["Two"] = "aaaa2aaaa";
  return Middle;
}({});
const MiddleHelpers = exports.MiddleHelpers = (0, _runtime.defineEnum)({
  enumsmith: 1,
  name: "Middle",
  names: ["Short", "One", "Two"],
  values: ["x", "aaaa1aaaa", "aaaa2aaaa"],
  valueHash: [[1, 0, 0, 2], v => typeof v === "string" && v.length >= 1 ? (v.length + v.charCodeAt(v.length * 8 >> 4) * 31) % 4 : 0, (m, v) => m.value === v],
  textHash: [[1, 0, 0, 0, 2, 1, 0, 2], v => typeof v === "string" && v.length >= 1 ? (v.length + v.charCodeAt(v.length * 8 >> 4) * 31) % 8 : 0, (m, v) => m.text === v || m.name === v]
});
let Scattered = exports.Scattered = function (Scattered) {
  Scattered[Scattered["Fine"] = 200] = "Fine";
  Scattered[Scattered["Ok"] = 200] = "Ok";
  Scattered[Scattered["NotFound"] = 404] = "NotFound";
  Scattered[Scattered["Unknown"] = -1] = "Unknown";
  return Scattered;
}({});
const ScatteredHelpers = exports.ScatteredHelpers = (0, _runtime.defineEnum)({
  enumsmith: 1,
  name: "Scattered",
  names: ["Fine", "Ok", "NotFound", "Unknown"],
  values: [200, 200, 404, -1],
  texts: ["fine", "ok", "not-found", "unknown"],
  deprecated: {
    "0": true
  },
  valueHash: [[0, 0, 0, 2, 0, 1, 0], v => typeof v === "number" ? (v >>> 0) % 7 : 0, (m, v) => m.value === v],
  textHash: [[0, 0, 2, 1, 0, 0, 0, 3, 0, 1, 0, 0, 2, 3, 0, 0, 0], v => typeof v === "string" && v.length >= 1 ? (v.length + v.charCodeAt(0) * 31) % 17 : 0, (m, v) => m.text === v || m.name === v]
});
let Former = exports.Former = function (Former) {
  Former[Former["UserIDsMissing"] = 0] = "UserIDsMissing";
  Former[Former["Other"] = 1] = "Other";
  return Former;
}({});
const FormerHelpers = exports.FormerHelpers = (0, _runtime.defineEnum)({
  enumsmith: 1,
  name: "Former",
  names: ["UserIDsMissing", "Other"],
  values: [0, 1],
  texts: ["user-ids-missing", "other"],
  labels: {
    "0": "User IDs missing"
  },
  formerTexts: {
    "0": "user-i-ds-missing"
  },
  formerLabels: {
    "0": "User I ds missing"
  },
  lookup: t => v => typeof v === "number" && (v | 0) === v && v >= 0 && v <= 1 ? t[v] : void 0,
  is: v => typeof v === "number" && (v | 0) === v && v >= 0 && v <= 1
});
