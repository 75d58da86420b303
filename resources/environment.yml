# A current toolchain from conda-forge, which needs no root. ./dev conda builds and tests with it.
name: lambent
channels:
  - conda-forge
  - nodefaults
dependencies:
  - gxx # on macOS, clangxx
  - cmake
  - ninja
  - ccache
  - pkg-config
  - qt6-main
  - graphviz
  - nlohmann_json
  - cli11
  - libboost-headers
  - gmp
  - libutf8proc
  - expat
  - libiconv
  - zlib
