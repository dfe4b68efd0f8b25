name: CI

on:
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  check:
    name: ${{ matrix.stage }}
    strategy:
      fail-fast: false
      matrix:
        stage: [lint, test, fuzz, generator, rehearsal]
    runs-on: ubuntu-latest
    # .ci/run installs Debian's packages.
    container: node:20-bookworm
    timeout-minutes: 30
    defaults:
      run:
        working-directory: main
    steps:
      - uses: actions/checkout@v4
        with:
          path: main
          persist-credentials: false
      # The test vectors keep their own licences, so they live in a repository of their own.
      - if: vars.LZ_VECTORS_REPOSITORY
        uses: actions/checkout@v4
        with:
          repository: ${{ vars.LZ_VECTORS_REPOSITORY }}
          path: shared
          persist-credentials: false
      - if: ${{ !vars.LZ_VECTORS_REPOSITORY }}
        run: |
          echo '::warning::LZ_VECTORS_REPOSITORY is not set, so the tests of the vectors are skipped'
          echo LZ_WITHOUT=vectors,corpus >> "$GITHUB_ENV"
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - name: Prepare for the caches
        run: |
          echo "npm_config_store_dir=$GITHUB_WORKSPACE/pnpm-store" >> "$GITHUB_ENV"
          # The container's user does not own the checkout, and turbo asks git for its files.
          git config --global --add safe.directory "$PWD"
          # The time of each program on the PATH is an input of the tests, and this one is new in every run.
          touch -d @0 "$(command -v micromamba)"
      - name: Cache the pnpm store and conda-forge's programs
        uses: actions/cache@v4
        with:
          path: |
            pnpm-store
            ~/.cache/lz-conda*
          key: downloads-${{ matrix.stage }}-${{ hashFiles('main/pnpm-lock.yaml', 'main/.ci/run') }}
      - name: Cache turbo's builds and test results
        uses: actions/cache@v4
        with:
          path: main/.turbo/cache
          key: turbo-${{ matrix.stage }}-${{ github.sha }}
          restore-keys: turbo-${{ matrix.stage }}-
      - run: bash .ci/run ${{ matrix.stage }}
        env:
          # Each run stores what it restored, so the cache would only grow.
          TURBO_CACHE_MAX_AGE: 14d
