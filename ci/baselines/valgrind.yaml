# Known failures of valgrind, as Debian 12 packages it. Refresh with: npm run publish-reports -- --update-baselines

- target: valgrind
  system: Linux
  libc: glibc
  architecture: x86, 64-bit
  entries: [ select, pselect, sys_select, sys_pselect6 ]
  lacks:
    - SIGRTMAX
    - a descriptor table that is seen to be small
    - high-descriptors
    - pidfd
- case: errors.unopened.past-table
  entry: select
  observed: "result: -1 EBADF at step 2"
  reason: Valgrind's own descriptors make the descriptor table large
- case: errors.unopened.past-table
  entry: pselect
  observed: "result: -1 EBADF at step 2"
  reason: Valgrind's own descriptors make the descriptor table large
- case: errors.unopened.past-table
  entry: sys_select
  observed: "result: -1 EBADF at step 2"
  reason: Valgrind's own descriptors make the descriptor table large
- case: errors.unopened.past-table
  entry: sys_pselect6
  observed: "result: -1 EBADF at step 2"
  reason: Valgrind's own descriptors make the descriptor table large
- case: errors.unopened.past-table-beside-ready
  entry: select
  observed: "result: -1 EBADF at step 2"
  reason: Valgrind's own descriptors make the descriptor table large
- case: errors.unopened.past-table-beside-ready
  entry: pselect
  observed: "result: -1 EBADF at step 2"
  reason: Valgrind's own descriptors make the descriptor table large
- case: errors.unopened.past-table-beside-ready
  entry: sys_select
  observed: "result: -1 EBADF at step 2"
  reason: Valgrind's own descriptors make the descriptor table large
- case: errors.unopened.past-table-beside-ready
  entry: sys_pselect6
  observed: "result: -1 EBADF at step 2"
  reason: Valgrind's own descriptors make the descriptor table large
- case: memory.sigset-size.without-mask
  entry: sys_pselect6
  observed: "result: -1 EINVAL at step 4"
  reason: The size is checked even beside a null mask
- case: nfds.above-setsize.int-max
  entry: select
  observed: "result: -1 EFAULT at step 2"
  reason: Valgrind's own descriptors make the descriptor table large
- case: nfds.above-setsize.int-max
  entry: pselect
  observed: "result: -1 EFAULT at step 2"
  reason: Valgrind's own descriptors make the descriptor table large
- case: nfds.above-setsize.int-max
  entry: sys_select
  observed: "result: -1 EFAULT at step 2"
  reason: Valgrind's own descriptors make the descriptor table large
- case: nfds.above-setsize.int-max
  entry: sys_pselect6
  observed: "result: -1 EFAULT at step 2"
  reason: Valgrind's own descriptors make the descriptor table large
- case: signals.mask-in-handler
  entry: pselect
  observed: "blocked: {SIGHUP, SIGUSR1} at step 2"
  reason: The handler runs under the caller's mask, and not under pselect's
- case: signals.mask-in-handler
  entry: sys_pselect6
  observed: "blocked: {SIGHUP, SIGUSR1} at step 2"
  reason: The handler runs under the caller's mask, and not under pselect's
- case: handlers.does.interrupted-call
  entry: pselect
  observed: "blocked: {SIGHUP, SIGUSR1, SIGUSR2} at step 5"
  reason: The handler runs under the caller's mask, and not under pselect's
- case: handlers.does.interrupted-call
  entry: sys_pselect6
  observed: "blocked: {SIGHUP, SIGUSR1, SIGUSR2} at step 5"
  reason: The handler runs under the caller's mask, and not under pselect's
- case: handlers.context.changed
  entry: select
  observed: "blocked: {} at step 3"
  reason: Valgrind delivers signals itself, and ignores a change to the context's mask
- case: handlers.context.changed
  entry: pselect
  observed: "blocked: {} at step 3"
  reason: Valgrind delivers signals itself, and ignores a change to the context's mask
- case: handlers.context.changed
  entry: sys_select
  observed: "blocked: {} at step 3"
  reason: Valgrind delivers signals itself, and ignores a change to the context's mask
- case: handlers.context.changed
  entry: sys_pselect6
  observed: "blocked: {} at step 3"
  reason: Valgrind delivers signals itself, and ignores a change to the context's mask
- case: handlers.flags.kept
  entry: select
  observed: "blocked: {} at step 3; result: 0 at step 6"
  reason: Valgrind delivers signals itself, and with SA_NODEFER the handler gets neither its sa_mask nor the value
- case: handlers.flags.kept
  entry: pselect
  observed: "blocked: {} at step 3; result: 0 at step 6"
  reason: Valgrind delivers signals itself, and with SA_NODEFER the handler gets neither its sa_mask nor the value
- case: handlers.flags.kept
  entry: sys_select
  observed: "blocked: {} at step 3; result: 0 at step 6"
  reason: Valgrind delivers signals itself, and with SA_NODEFER the handler gets neither its sa_mask nor the value
- case: handlers.flags.kept
  entry: sys_pselect6
  observed: "blocked: {} at step 3; result: 0 at step 6"
  reason: Valgrind delivers signals itself, and with SA_NODEFER the handler gets neither its sa_mask nor the value
