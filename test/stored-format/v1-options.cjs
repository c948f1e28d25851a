// Generated code of format version 1, with text hashes that serve options. Never edit or regenerate this file.
"use strict";

Object.defineProperty(exports, "__esModule", {
  value: true
});
exports.SmallHelpers = exports.Small = exports.ScatteredHelpers = exports.Scattered = exports.CapitalsHelpers = exports.Capitals = void 0;
var _runtime = require("enumsmith/runtime");
/** @enumHelpers */
let Small = exports.Small = /*#__PURE__*/function (Small) {
  Small["Paid"] = "paid";
  Small["InTransit"] = "in_transit";
  /** @alias overdue */
  Small["Late"] = "late";
  Small["None"] = "";
  return Small;
}({});
/* istanbul ignore next */
const SmallHelpers = exports.SmallHelpers = /*#__PURE__*/(0, _runtime.defineEnum)({
  enumsmith: 1,
  name: "Small",
  names: ["Paid", "InTransit", "Late", "None"],
  values: ["paid", "in_transit", "late", ""],
  aliases: {
    "2": ["overdue"]
  },
  valueHash: [[3, 1, 0, 0, 2, 0], v => typeof v === "string" && v.length >= 1 ? (v.length + v.charCodeAt(0) * 31) % 6 : 0, (m, v) => m.value === v],
  textHash: [[3, 2, 0, 3, 2, 0, 1, 1, 0], v => typeof v === "string" && v.length >= 1 ? (v.length + (v.charCodeAt(0) | 32) * 31) % 9 : 0, (m, v) => m.text === v || m.name === v || v === "overdue", 1]
});
/** @enumHelpers */
let Capitals = exports.Capitals = /*#__PURE__*/function (Capitals) {
  Capitals["Get"] = "GET";
  Capitals["Put"] = "PUT";
  Capitals["MakeKit"] = "MAKE_KIT";
  return Capitals;
}({});
/* istanbul ignore next */
const CapitalsHelpers = exports.CapitalsHelpers = /*#__PURE__*/(0, _runtime.defineEnum)({
  enumsmith: 1,
  name: "Capitals",
  names: ["Get", "Put", "MakeKit"],
  values: ["GET", "PUT", "MAKE_KIT"],
  valueHash: [[2, 0, 0, 1, 0], v => typeof v === "string" && v.length >= 1 ? (v.length + v.charCodeAt(0) * 31) % 5 : 0, (m, v) => m.value === v],
  textHash: [[0, 1, 2, 2, 0, 0], v => typeof v === "string" && v.length >= 1 ? (v.length + (v.charCodeAt(0) | 32) * 31) % 6 : 0, (m, v) => m.text === v || m.name === v, 1]
});
/** @enumHelpers text=kebab */
let Scattered = exports.Scattered = /*#__PURE__*/function (Scattered) {
  Scattered[Scattered["Ok"] = 200] = "Ok";
  Scattered[Scattered["NotFound"] = 404] = "NotFound";
  Scattered[Scattered["Missing"] = 404] = "Missing";
  Scattered[Scattered["Unknown"] = -1] = "Unknown";
  return Scattered;
}({});
/* istanbul ignore next */
const ScatteredHelpers = exports.ScatteredHelpers = /*#__PURE__*/(0, _runtime.defineEnum)({
  enumsmith: 1,
  name: "Scattered",
  names: ["Ok", "NotFound", "Missing", "Unknown"],
  values: [200, 404, 404, -1],
  texts: ["ok", "not-found", "missing", "unknown"],
  valueHash: [[0, 0, 0, 2, 0, 1, 0], v => typeof v === "number" ? (v >>> 0) % 7 : 0, (m, v) => typeof v === "number" && m.value === v],
  textHash: [[0, 3, 1, 1, 0, 2, 0], v => typeof v === "string" && v.length >= 1 ? (v.length + (v.charCodeAt(0) | 32) * 31) % 7 : 0, (m, v) => m.text === v || m.name === v, 1]
});
