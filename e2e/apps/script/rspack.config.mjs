const jsc = { parser: { syntax: "typescript" }, experimental: { plugins: [["enumsmith/swc-plugin", {}]] } };

export default {
  entry: "./src/main.ts",
  resolve: { extensions: [".ts", ".js"] },
  module: { rules: [{ test: /\.ts$/, loader: "builtin:swc-loader", options: { jsc } }] },
};
