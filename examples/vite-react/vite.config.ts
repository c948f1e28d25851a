import react from "@vitejs/plugin-react";
import enumsmith from "enumsmith/vite";
import { defineConfig } from "vite";

export default defineConfig({ plugins: [enumsmith(), react()] });
