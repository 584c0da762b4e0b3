packages:
  - packages/*
# The binary of esbuild arrives as an optional dependency, and the script of tesseract.js only asks for donations.
ignoredBuiltDependencies:
  - esbuild
  - tesseract.js
managePackageManagerVersions: false
updateNotifier: false
