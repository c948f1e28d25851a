require("webpack")({ mode: "production", entry: "./babel/main.js" }, (error, stats) => {
  if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
});
