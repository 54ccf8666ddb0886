name: Build

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 25
          cache: maven
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y fakeroot xvfb libgtk-3-0t64 libxtst6 fonts-dejavu-core
      - run: ./mvnw -B --no-transfer-progress verify
      - run: src/package/build
      - uses: actions/upload-artifact@v4
        with:
          name: rankone-${{ runner.os }}
          path: target/installer/*
          if-no-files-found: error
