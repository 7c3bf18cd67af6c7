# Builds every installer from a tag, into a draft release. This workflow has never been run: see docs/install.md.
name: Release
on:
  push:
    tags: ["v*"]
  workflow_dispatch:
permissions:
  contents: read
jobs:
  linux:
    runs-on: ubuntu-latest
    # A bundle runs on the C library that it was built on, or a newer one. Privileged, for the check's chroot.
    container:
      image: debian:12
      options: --privileged
    steps:
      - uses: actions/checkout@v4
      - run: installer/build
      - run: installer/check-deb dist/*.deb
      - run: .venv/bin/python -m pip wheel --no-deps --wheel-dir dist .
      - uses: actions/upload-artifact@v4
        with:
          name: release-linux
          path: |
            dist/*.deb
            dist/*.tar.gz
            dist/*.whl
      # The texts of the LGPL and others, which Windows and macOS do not keep anywhere.
      - uses: actions/upload-artifact@v4
        with:
          name: common-licences
          path: /usr/share/common-licenses

  others:
    needs: linux
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: windows-latest, program: dist/vocero/vocero.exe }
          - { os: macos-latest, program: dist/Vocero.app/Contents/MacOS/vocero }
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    env:
      COMMON_LICENCES: common-licences
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - uses: actions/download-artifact@v4
        with:
          name: common-licences
          path: common-licences
      - if: runner.os == 'Windows'
        run: choco install innosetup --yes --no-progress
      - run: python -m pip install --constraint requirements.lock --editable ".[bundle]"
      - run: python -m installer.package
      - run: sh installer/check-installed "$PWD/${{ matrix.program }}"
      - uses: actions/upload-artifact@v4
        with:
          name: release-${{ matrix.os }}
          path: |
            dist/*.exe
            dist/*.dmg

  publish:
    if: github.ref_type == 'tag'
    needs: [linux, others]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          pattern: release-*
          merge-multiple: true
          path: dist
      - run: gh release create "$GITHUB_REF_NAME" dist/* --draft --repo "$GITHUB_REPOSITORY"
        env:
          GH_TOKEN: ${{ github.token }}
