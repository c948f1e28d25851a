module.exports = {
  cacheStores: [],
  maxWorkers: 1,
  transformer: { babelTransformerPath: require.resolve("@react-native/metro-babel-transformer") },
  // React Native ignored `exports` before 0.79.
  resolver: { useWatchman: false, unstable_enablePackageExports: process.env.EXPORTS === "true" },
};
