# An example for .github/workflows/, in a repository that has selectcheck as a submodule.
# Without one, write "uses: OWNER/selectcheck/ci/github/run@REF".
name: select() conformance
on: [push, pull_request]

jobs:
  run:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        target: [musl, qemu-aarch64]
        shard: [1, 2]
    steps:
      - uses: actions/checkout@v5
        with: { submodules: true }
      - uses: ./selectcheck/ci/github/run
        with:
          target: ${{ matrix.target }}
          shard: ${{ matrix.shard }}/2
          baseline: baselines/${{ matrix.target }}.yaml
          artifact: selectcheck-results-${{ matrix.target }}-${{ matrix.shard }}

  merge:
    needs: run
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with: { submodules: true }
      - uses: ./selectcheck/ci/github/merge
