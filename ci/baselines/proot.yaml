# Known failures of proot, as Debian 12 packages it. Refresh with: npm run publish-reports -- --update-baselines

- target: proot
  system: Linux
  libc: glibc
  architecture: x86, 64-bit
  entries: [ select, pselect, sys_select, sys_pselect6 ]
  lacks:
    - bind-mounts
    - high-descriptors
