/* What the generated wrappers of scripts/neighbour-rig.ts are made of. The probe is linked with --wrap for each. */

/* A system call counts as this plus its number. */
#define FIRST_SYSTEM_CALL 1000

enum refusal { MINUS_ONE, ZERO, ERROR_NUMBER };

typedef struct {
  int number;
  enum refusal refusal;
  /* It only computes, and is called from so many places that only its caller tells them apart. */
  int computes;
  /* It moves bytes, and its first argument is a descriptor. A write's third is the count. */
  int reads, writes;
} neighbour;

typedef struct {
  long is_given, value;
} answer;

/* It may crash or hang, answer in the function's place, or leave the call to go ahead. */
answer strike(neighbour function, void **frame, long first, long third);

/* The last call has to be a jump, for sigsetjmp's sake: build this with -O2. */
#define WRAP(name, ...) \
  long real_##name(long, long, long, long, long, long) __asm__(#name); \
  long __wrap_##name(long a, long b, long c, long d, long e, long f) { \
    static const neighbour function = {__VA_ARGS__}; \
    answer given = strike(function, __builtin_frame_address(0), a, c); \
    return given.is_given ? given.value : real_##name(a, b, c, d, e, f); \
  }
