// Also checked as CommonJS, under the extension .cts.

import { helpersFor } from "enumsmith";
import babel from "enumsmith/babel-plugin";
import esbuild from "enumsmith/esbuild";
import eslint from "enumsmith/eslint";
import loader from "enumsmith/loader";
import "enumsmith/register";
import rollup from "enumsmith/rollup";
import * as runtime from "enumsmith/runtime";
import { transform } from "enumsmith/transform";
import vite from "enumsmith/vite";
import webpack from "enumsmith/webpack";

export const all: object[] = [babel, loader, runtime, esbuild(), rollup(), webpack({ text: "kebab" })];
export const config: object = eslint.configs.recommended;
export const code: string = transform("", "a.ts", { text: "kebab" }).code;
export const red: "red" = helpersFor({ Red: "red" } as const).parse("red");

// @ts-expect-error: the options are typed.
vite({ text: "kebap" });
