// Also checked as CommonJS, under the extension .cts.

import { helpersFor } from "enumsmith";
import babel from "enumsmith/babel-plugin";
import esbuild from "enumsmith/esbuild";
import loader from "enumsmith/loader";
import rollup from "enumsmith/rollup";
import * as runtime from "enumsmith/runtime";
import vite from "enumsmith/vite";
import webpack from "enumsmith/webpack";

export const all: object[] = [babel, loader, runtime, esbuild(), rollup(), webpack({ text: "kebab" })];
export const red: "red" = helpersFor({ Red: "red" } as const).parse("red");

// @ts-expect-error: the options are typed.
vite({ text: "kebap" });
