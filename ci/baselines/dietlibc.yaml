# Known failures of dietlibc, as Debian 12 packages it. Refresh with: npm run publish-reports -- --update-baselines

- target: dietlibc
  system: Linux
  libc: dietlibc
  architecture: x86, 64-bit
  entries: [ select, pselect, sys_select, sys_pselect6 ]
  lacks:
    - cancellation
    - fortify
    - handler-flags
    - high-descriptors
    - jump-out-of-call
    - threads
- case: errors.order.descriptor-before-signal
  entry: pselect
  observed: "handled: {SIGUSR1} at step 6; pending: {} at step 6"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: errors.order.nfds-before-signal
  entry: pselect
  observed: "handled: {SIGUSR1} at step 6; pending: {} at step 6"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: errors.order.timeout-before-signal
  entry: pselect
  observed: "handled: {SIGUSR1} at step 6; pending: {} at step 6"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: memory.mask.unmapped
  entry: pselect
  observed: "result: 0 at step 1; mask: not restored at step 1"
  reason: pselect ignores a failure of sigprocmask
- case: signals.mask-lets-in.SIGHUP
  entry: pselect
  observed: "result: 0 at step 5"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-lets-in.SIGUSR1
  entry: pselect
  observed: "result: 0 at step 5"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-lets-in.SIGPIPE
  entry: pselect
  observed: "result: 0 at step 5"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-lets-in.SIGALRM
  entry: pselect
  observed: "result: 0 at step 5"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-lets-in.SIGCHLD
  entry: pselect
  observed: "result: 0 at step 5"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-lets-in.SIGWINCH
  entry: pselect
  observed: "result: 0 at step 5"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-lets-in.SIGRTMIN
  entry: pselect
  observed: "result: 0 at step 5"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-lets-in.SIGRTMIN+1
  entry: pselect
  observed: "result: 0 at step 5"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-lets-in.SIGRTMAX-3
  entry: pselect
  observed: "result: 0 at step 5"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-lets-in.SIGRTMAX
  entry: pselect
  observed: "result: 0 at step 5"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-lets-in.poll
  entry: pselect
  observed: "result: 0 at step 5"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-lets-in.untimed
  entry: pselect
  observed: "hang: no return at step 5"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-lets-in.no-sets
  entry: pselect
  observed: "result: 0 at step 5"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-lets-in.only-some
  entry: pselect
  observed: "result: 0 at step 6"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-lets-in.ready-descriptor-wins
  entry: pselect
  observed: "handled: {SIGUSR1} at step 5; pending: {} at step 5"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-lets-in.queued
  entry: pselect
  observed: "result: 0 at step 5"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-in-handler
  entry: pselect
  observed: "result: 0 at step 5"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.race-without-pselect
  entry: pselect
  observed: "result: 0 at step 8"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-lets-in.several
  entry: pselect
  observed: "result: 0 at step 6"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: timeout.invalid.negative-fraction
  entry: pselect
  observed: "result: 1 at step 2; result: 0 at step 3"
  reason: pselect turns its timeout into a timeval without checking it
- case: timeout.invalid.second-less-a-little
  entry: pselect
  observed: "result: 1 at step 2; result: 0 at step 3"
  reason: pselect turns its timeout into a timeval without checking it
- case: timeout.invalid.nsec-a-second
  entry: pselect
  observed: "result: 1 at step 2; result: 0 at step 3"
  reason: pselect turns its timeout into a timeval without checking it
- case: timeout.invalid.nsec-a-second-beside-seconds
  entry: pselect
  observed: "result: 1 at step 2; result: 0 at step 3"
  reason: pselect turns its timeout into a timeval without checking it
- case: timeout.invalid.nsec-int-max
  entry: pselect
  observed: "result: 1 at step 2; result: 0 at step 3"
  reason: pselect turns its timeout into a timeval without checking it
- case: timeout.invalid.nsec-zero-in-32-bits
  entry: pselect
  observed: "result: 1 at step 2; result: 0 at step 3"
  reason: pselect turns its timeout into a timeval without checking it
- case: timeout.invalid.nsec-highest
  entry: pselect
  observed: "result: 1 at step 2; hang: no return at step 3"
  reason: pselect turns its timeout into a timeval without checking it
- case: arguments.mask.unblockable
  entry: pselect
  observed: "result: 0 at step 7"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: handlers.does.interrupted-call
  entry: pselect
  observed: "result: 0 at step 5, 9"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: timeout.invalid.sleep.negative-fraction
  entry: pselect
  observed: "result: 0 at step 1"
  reason: pselect turns its timeout into a timeval without checking it
