name: selectcheck merge
description: Merge the results of this workflow's selectcheck jobs into one report.

runs:
  using: composite
  steps:
    - uses: actions/setup-node@v4
      with: { node-version: 22 }
    - uses: actions/download-artifact@v4
      with:
        pattern: selectcheck-results-*
        path: selectcheck-results
    - shell: bash
      run: bash "$GITHUB_ACTION_PATH/../../merge.sh"
      env:
        SELECTCHECK_IN: selectcheck-results
        SELECTCHECK_OUT: selectcheck-report
    - if: always()
      uses: actions/upload-artifact@v4
      with:
        name: selectcheck-report
        path: selectcheck-report
