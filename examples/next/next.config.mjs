export default {
  experimental: { swcPlugins: [["enumsmith/swc-plugin", {}]] },
};
