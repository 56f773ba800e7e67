# Include this file, in a repository that has selectcheck as a submodule, and override the matrix.
# For a system of your own, set SELECTCHECK_CC, SELECTCHECK_LIBS, SELECTCHECK_PORT and SELECTCHECK_EXEC.
# To test poll and epoll too, set SELECTCHECK_CALLS to all. To leave cases out, put their globs in SELECTCHECK_EXCLUDE.
variables:
  SELECTCHECK_HOME: selectcheck
  GIT_SUBMODULE_STRATEGY: normal

selectcheck:
  image: node:22-bookworm
  parallel:
    matrix:
      - SELECTCHECK_TARGET: [musl, qemu-aarch64]
        SHARD: ['1', '2']
  variables:
    SELECTCHECK_SHARD: $SHARD/2
    SELECTCHECK_BASELINE: baselines/$SELECTCHECK_TARGET.yaml
    SELECTCHECK_OUT: selectcheck-results/$SELECTCHECK_TARGET-$SHARD
  script:
    - bash "$SELECTCHECK_HOME/ci/install-packages.sh" "$SELECTCHECK_TARGET"
    - bash "$SELECTCHECK_HOME/ci/run-target.sh"
  artifacts:
    when: always
    paths: [selectcheck-results/]

selectcheck-merge:
  image: node:22-bookworm
  needs: [selectcheck]
  when: always
  variables:
    SELECTCHECK_IN: selectcheck-results
    SELECTCHECK_OUT: selectcheck-report
  script:
    - bash "$SELECTCHECK_HOME/ci/merge.sh"
  artifacts:
    when: always
    expose_as: selectcheck report
    paths: [selectcheck-report/]
    reports:
      junit: selectcheck-report/junit.xml
