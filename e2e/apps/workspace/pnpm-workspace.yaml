packages:
  - "*"
allowBuilds:
  esbuild: false
  sharp: false
