import enumsmith from "enumsmith/webpack";

const rule = (loader, options) => ({ module: { rules: [{ test: /\.m?js$/, loader, options }] } });

const adapters = {
  bundler: { plugins: [enumsmith()] },
  babel: rule("babel-loader", { plugins: ["enumsmith/babel-plugin"] }),
  // Only Rspack has this loader.
  swc: rule("builtin:swc-loader", {
    jsc: { target: "es2022", experimental: { plugins: [["enumsmith/swc-plugin", {}]] } },
  }),
};

export default ({ adapter }) => ({
  mode: "none",
  entry: "./with-probe.mjs",
  output: { filename: "main.cjs", module: false },
  ...adapters[adapter],
});
