/* Runs a bundle on painted stacks and a counted heap, and prints the peaks on standard error.
 * Link it with --wrap for each function below, and compile the bundle with -DSC_MAIN=probe_main. */
#define _DEFAULT_SOURCE
#include <malloc.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define STACK_BYTES (512 * 1024)
#define MOST_THREADS 64
#define PAINT 0xC7

int probe_main(int argc, char **argv);
void *__real_malloc(size_t size);
void __real_free(void *block);
int __real_pthread_create(pthread_t *id, const pthread_attr_t *attributes, void *(*run)(void *), void *argument);
int __real_pthread_join(pthread_t id, void **result);

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static long heap, peak_heap;

/* The first is the probe's main thread. A place is used again once its thread is joined. */
static struct thread {
  unsigned char *stack, *top;
  void *(*run)(void *), *argument;
  pthread_t id;
  int is_running;
  long peak;
} threads[MOST_THREADS];

static void count_block(void *block, int sign) {
  if (!block) return;
  pthread_mutex_lock(&lock);
  heap += sign * (long)(malloc_usable_size(block) + sizeof(size_t));
  if (heap > peak_heap) peak_heap = heap;
  pthread_mutex_unlock(&lock);
}

void *__wrap_malloc(size_t size) {
  void *block = __real_malloc(size);
  count_block(block, 1);
  return block;
}

void __wrap_free(void *block) {
  count_block(block, -1);
  __real_free(block);
}

void *__wrap_calloc(size_t count, size_t size) {
  void *block = __wrap_malloc(count * size);
  return block ? memset(block, 0, count * size) : NULL;
}

void *__wrap_realloc(void *old, size_t size) {
  size_t had = malloc_usable_size(old);
  void *block = __wrap_malloc(size);
  if (block && old) memcpy(block, old, had < size ? had : size);
  if (block) __wrap_free(old);
  return block;
}

/* What lies above this frame is the host's record of the thread. */
static void *enter(void *argument) {
  struct thread *thread = argument;
  thread->top = __builtin_frame_address(0);
  return thread->run(thread->argument);
}

int __wrap_pthread_create(pthread_t *id, const pthread_attr_t *ignored, void *(*run)(void *), void *argument) {
  struct thread *thread = threads;
  pthread_attr_t attributes;
  (void)ignored;
  pthread_mutex_lock(&lock);
  while (thread->is_running)
    if (++thread == threads + MOST_THREADS) abort();
  thread->is_running = 1;
  if (!thread->stack && !(thread->stack = __real_malloc(STACK_BYTES))) abort();
  memset(thread->stack, PAINT, STACK_BYTES);
  thread->run = run;
  thread->argument = argument;
  pthread_attr_init(&attributes);
  pthread_attr_setstack(&attributes, thread->stack, STACK_BYTES);
  if (__real_pthread_create(&thread->id, &attributes, enter, thread) != 0) abort();
  *id = thread->id;
  pthread_mutex_unlock(&lock);
  return 0;
}

int __wrap_pthread_join(pthread_t id, void **result) {
  struct thread *thread = threads;
  unsigned char *lowest;
  int error = __real_pthread_join(id, result);
  pthread_mutex_lock(&lock);
  while (!thread->is_running || !pthread_equal(thread->id, id)) thread++;
  for (lowest = thread->stack; *lowest == PAINT;) lowest++;
  if (thread->top - lowest > thread->peak) thread->peak = thread->top - lowest;
  thread->is_running = 0;
  pthread_mutex_unlock(&lock);
  return error;
}

static void *run_probe(void *status) {
  *(int *)status = probe_main(0, NULL);
  return NULL;
}

int main(void) {
  pthread_t probe;
  int status, at;
  __wrap_pthread_create(&probe, NULL, run_probe, &status);
  __wrap_pthread_join(probe, NULL);
  fprintf(stderr, "%ld", peak_heap);
  for (at = 0; at < MOST_THREADS && threads[at].stack; at++) fprintf(stderr, " %ld", threads[at].peak);
  return status;
}
