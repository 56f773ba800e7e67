# The built-in targets. A file of your own has the same form: see docs/targets.md.
# Packages are Debian 12's.

- name: host
  description: This machine's kernel and libc, through the Node addon

- name: musl
  description: musl, linked statically
  cc: musl-gcc -static
  packages: [musl-tools]

- name: dietlibc
  description: dietlibc
  # Its threads are separate processes, which a case cannot signal or watch as one.
  cc: diet gcc -DSC_NO_THREADS
  packages: [dietlibc-dev]

- name: i386
  description: 32-bit x86 on this kernel's compatibility layer
  cc: i686-linux-gnu-gcc -static
  packages: [gcc-i686-linux-gnu, libc6-dev-i386-cross]

- name: qemu-x86_64
  description: QEMU user mode, x86-64
  cc: x86_64-linux-gnu-gcc -static
  exec: qemu-x86_64
  time-scale: 2
  jobs: 12
  packages: [qemu-user, gcc]

- name: qemu-aarch64
  description: QEMU user mode, 64-bit Arm
  cc: aarch64-linux-gnu-gcc -static
  exec: qemu-aarch64
  time-scale: 2
  jobs: 12
  packages: [qemu-user, gcc-aarch64-linux-gnu, libc6-dev-arm64-cross]

- name: qemu-arm
  description: QEMU user mode, 32-bit Arm
  cc: arm-linux-gnueabihf-gcc -static
  exec: qemu-arm
  time-scale: 2
  jobs: 12
  packages: [qemu-user, gcc-arm-linux-gnueabihf, libc6-dev-armhf-cross]

- name: qemu-s390x
  description: QEMU user mode, s390x (big-endian)
  cc: s390x-linux-gnu-gcc -static
  exec: qemu-s390x
  time-scale: 2
  jobs: 12
  packages: [qemu-user, gcc-s390x-linux-gnu, libc6-dev-s390x-cross]

- name: gvisor
  description: The gVisor sandbox
  cc: cc
  exec: runsc --network=none --ignore-cgroups do
  time-scale: 3
  jobs: 12
  packages: [runsc]

- name: valgrind
  description: Valgrind's system call layer
  cc: cc
  exec: valgrind -q --tool=none --vgdb=no
  time-scale: 3
  jobs: 8
  packages: [valgrind]

- name: proot
  description: PRoot, which intercepts system calls with ptrace
  cc: cc
  exec: proot
  time-scale: 2
  jobs: 12
  packages: [proot]

- name: faketime
  description: libfaketime, with the clock a day ahead
  cc: cc
  exec: faketime -m -f +1d
  packages: [faketime]

- name: emscripten
  description: Emscripten's libc, under Node; it has no fork
  # Its sockets are WebSockets, and its threads need a browser.
  cc: emcc -DSC_NO_THREADS -DSC_NO_SOCKETS
  probe: probe.js
  exec: node --no-experimental-fetch
  time-scale: 2
  packages: [emscripten]

- name: uml
  description: User-Mode Linux
  cc: cc -static
  boot: linux.uml mem=256M initrd={initramfs} uml_dir={scratch} con=null con0=null,fd:1 quiet
  time-scale: 3
  jobs: 12
  packages: [user-mode-linux]
