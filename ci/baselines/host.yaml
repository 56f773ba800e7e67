# Known failures of host, as Debian 12 packages it. Refresh with: npm run publish-reports -- --update-baselines

- target: host
  system: Linux
  libc: glibc
  architecture: x86, 64-bit
  entries: [ select, pselect, sys_select, sys_pselect6 ]
  lacks:
    - high-descriptors
