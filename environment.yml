# Builds and tests huffviz with the newest Qt and compiler of conda-forge:
#     conda env create -f environment.yml && conda activate huffviz && scripts/test
name: huffviz
channels:
  - conda-forge
  - nodefaults
dependencies:
  - gxx  # On macOS and Windows, put cxx-compiler in its place.
  - cmake >=3.25
  - ninja
  - qt6-main >=6.4
  - icu
  - uchardet
  - libboost-devel
  - nlohmann_json
  - cli11
  - giflib
  - zlib
  - font-ttf-dejavu
  - font-ttf-noto-emoji
  # For the tests
  - rapidcheck
  - poppler
  - librsvg
  - graphviz
  - libjpeg-turbo
  - gzip
  - zip
