# The built-in targets. A file of your own has the same form: see docs/targets.md.
# Packages are Debian 12's. {package} is the folder that holds this file, and {cache} the build cache.
# A well-known launcher, such as QEMU, is asked for its version without a `version` key.

- name: host
  description: This machine's kernel and libc, through the Node addon

- name: musl
  description: musl, linked statically
  cc: musl-gcc -static
  version: dpkg-query -W -f 'musl ${Version}' musl-tools
  packages: [musl-tools]

- name: dietlibc
  description: dietlibc
  # Its threads are separate processes, which a case cannot signal or watch as one.
  cc: diet gcc -DSC_NO_THREADS
  version: dpkg-query -W -f 'dietlibc ${Version}' dietlibc-dev
  packages: [dietlibc-dev]

- name: klibc
  description: klibc, the small libc of initramfs images
  cc: klcc -static -DSC_NO_THREADS
  version: dpkg-query -W -f 'klibc ${Version}' libklibc-dev
  packages: [libklibc-dev, gcc, perl]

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

- name: qemu-arm-time64
  description: QEMU user mode, 32-bit Arm with a 64-bit time_t
  cc: arm-linux-gnueabihf-gcc -static -D_TIME_BITS=64 -D_FILE_OFFSET_BITS=64
  exec: qemu-arm
  time-scale: 2
  jobs: 12
  packages: [qemu-user, gcc-arm-linux-gnueabihf, libc6-dev-armhf-cross]

- name: qemu-mips
  description: QEMU user mode, 32-bit MIPS (big-endian, with errno numbers of its own)
  cc: mips-linux-gnu-gcc -static
  exec: qemu-mips
  time-scale: 2
  jobs: 12
  packages: [qemu-user, gcc-mips-linux-gnu, libc6-dev-mips-cross]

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
  packages: [runsc]

- name: valgrind
  description: Valgrind's system call layer
  cc: cc
  exec: valgrind -q --tool=none --vgdb=no
  time-scale: 3
  jobs: 16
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
  # Emscripten 3.1 would load the program with fetch, which takes no path. Node 24 has no flag to turn fetch off.
  exec: [node, --import, 'data:text/javascript,delete globalThis.fetch']
  version: emcc --version
  time-scale: 2
  packages: [emscripten]

- name: wasi
  description: wasi-libc, under Node's WASI
  cc: clang --target=wasm32-wasi -DSC_NO_THREADS
  probe: probe.wasm
  exec: node --no-warnings {package}/bin/wasi.js
  version: dpkg-query -W -f 'wasi-libc ${Version}' wasi-libc
  time-scale: 2
  packages: [clang, lld, wasi-libc, libclang-rt-dev-wasm32]

- name: lwip
  description: lwIP's own select and sockets, over its loopback interface
  cc: cc -isystem {cache}/lwip/include
  libs: '{cache}/lwip/liblwip.a -pthread'
  port: '{package}/ports/lwip/port.c'
  packages: [gcc, libc6-dev, dpkg-dev]
  fetch: bash {package}/ci/fetch-lwip.sh

- name: uml
  description: User-Mode Linux
  cc: cc -static
  boot: linux.uml mem=256M initrd={initramfs} uml_dir={scratch} con=null con0=null,fd:1 quiet
  time-scale: 3
  jobs: 12
  packages: [user-mode-linux]

- name: linux-amd64
  description: Debian's Linux 6.1 on x86-64, booted under QEMU
  cc: x86_64-linux-gnu-gcc -static
  exec: qemu-system-x86_64 -vga none
  kernel: '{cache}/kernel/linux-image-cloud-amd64'
  console: ttyS0
  packages: [qemu-system-x86, gcc, libc6-dev]
  fetch: bash {package}/ci/fetch-kernel.sh linux-image-cloud-amd64 amd64

- name: linux-6.12
  description: Debian's Linux 6.12 on x86-64, booted under QEMU
  cc: x86_64-linux-gnu-gcc -static
  exec: qemu-system-x86_64 -vga none
  kernel: '{cache}/kernel/linux-image-6.12-cloud-amd64'
  console: ttyS0
  packages: [qemu-system-x86, gcc, libc6-dev]
  fetch: bash {package}/ci/fetch-kernel.sh linux-image-6.12-cloud-amd64 amd64

- name: linux-arm64
  description: Debian's Linux 6.1 on 64-bit Arm, booted under QEMU
  cc: aarch64-linux-gnu-gcc -static
  # An older processor, since pointer authentication is slow to emulate.
  exec: qemu-system-aarch64 -M virt -cpu cortex-a53
  kernel: '{cache}/kernel/linux-image-cloud-arm64'
  console: ttyAMA0
  packages: [qemu-system-arm, gcc-aarch64-linux-gnu, libc6-dev-arm64-cross]
  fetch: bash {package}/ci/fetch-kernel.sh linux-image-cloud-arm64 arm64

- name: linux-ppc64le
  description: Debian's Linux 6.1 on POWER, booted under QEMU
  cc: powerpc64le-linux-gnu-gcc -static
  # x-vof starts the kernel without the slow firmware.
  exec: qemu-system-ppc64 -M pseries,x-vof=on -vga none
  kernel: '{cache}/kernel/linux-image-powerpc64le'
  console: hvc0
  packages: [qemu-system-ppc, gcc-powerpc64le-linux-gnu, libc6-dev-ppc64el-cross]
  fetch: bash {package}/ci/fetch-kernel.sh linux-image-powerpc64le ppc64el
