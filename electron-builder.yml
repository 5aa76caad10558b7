# Read by scripts/package.js, which first copies what the app needs into dist/stage.
appId: org.ringside.app
productName: Ringside
copyright: Ringside contributors, MIT licence
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
icon: resources/icon.png
directories:
  app: dist/stage
  output: dist/packages
publish: null
electronLanguages: [en, en-US]

# The canvas module comes prebuilt for Node-API. The system cannot load a library from inside an archive.
npmRebuild: false
asarUnpack:
  - node_modules/@napi-rs/**

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Apple silicon refuses a binary that has changed since it was signed.
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: ringside
    name: Ringside project
    description: Ringside project
    mimeType: application/x-ringside
    role: Editor

win:
  target: nsis
nsis:
  # electron-builder registers file associations only for an installation for all users.
  perMachine: true
  oneClick: false
  allowToChangeInstallationDirectory: true

mac:
  target: dmg
  minimumSystemVersion: '13.0'
  category: public.app-category.education

linux:
  target: [deb, tar.gz]
  executableName: ringside
  syncDesktopName: true
  category: Science
  maintainer: Ringside contributors
deb:
  # electron-builder's own list, and the last two, which it leaves out although Electron links against them.
  depends:
    - libgtk-3-0
    - libnotify4
    - libnss3
    - libxss1
    - libxtst6
    - xdg-utils
    - libatspi2.0-0
    - libuuid1
    - libsecret-1-0
    - libgbm1
    - libasound2t64 | libasound2
