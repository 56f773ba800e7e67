#include "region.h"

#ifndef SC_NO_MMAP
#include <sys/mman.h>
#endif

#define CANARY 0xA5
#define WORD_BITS (8 * sizeof(unsigned long))
#define MAX_SET_TEXT 5000

/* Ends the data `overhang` bytes into a page that `sc_region_seal` makes inaccessible. */
static int map_before_guard(sc_region *region, size_t overhang) {
#if !defined(SC_NO_MMAP) && defined(MAP_ANONYMOUS)
  size_t page = (size_t)sysconf(_SC_PAGESIZE);
  size_t room = (region->size + SC_CANARY_BYTES + page - 1) / page * page;
  void *pages = mmap(NULL, 2 * room, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (pages == MAP_FAILED) return -1;
  region->block = pages;
  region->block_size = room;
  region->mapped_size = 2 * room;
  region->readable = region->size - overhang;
  region->data = region->block + room - region->readable;
  return 0;
#else
  (void)region, (void)overhang;
  return sc_lacks("memory-protection");
#endif
}

static int take_ordinary_memory(sc_region *region) {
  region->block_size = region->size + 2 * SC_CANARY_BYTES;
  region->block = region->block_size > sizeof region->own ? malloc(region->block_size) : region->own.bytes;
  if (!region->block) return -1;
  region->data = region->block + SC_CANARY_BYTES;
  return 0;
}

int sc_region_open(sc_region *region, size_t size, const sc_op *op, const char *placement_key) {
  int taken;
  region->size = region->readable = size;
  region->mapped_size = 0;
  region->read_only = sc_arg_is(op, placement_key, "read-only");
  if (sc_arg_is(op, placement_key, "unmapped")) taken = map_before_guard(region, size);
  else if (sc_arg_is(op, placement_key, "straddling")) taken = map_before_guard(region, size / 2);
  else if (sc_arg_is(op, placement_key, "before-guard") || region->read_only) taken = map_before_guard(region, 0);
  else taken = take_ordinary_memory(region);
  if (taken < 0) return -1;
  memset(region->block, CANARY, region->block_size);
  memset(region->data, 0, size);
  return 0;
}

void sc_region_seal(sc_region *region) {
#if !defined(SC_NO_MMAP) && defined(MAP_ANONYMOUS)
  if (!region->data || !region->mapped_size) return;
  /* Fresh pages, and not mprotect: User-Mode Linux still reads a protected page that is present. */
  mmap(region->block + region->block_size, region->block_size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED, -1, 0);
  if (region->read_only) mprotect(region->block, region->block_size, PROT_READ);
#else
  (void)region;
#endif
}

int sc_region_intact(const sc_region *region) {
  const unsigned char *at;
  if (!region->data) return 1;
  for (at = region->block; at < region->data; at++)
    if (*at != CANARY) return 0;
  for (at = region->data + region->readable; at < region->block + region->block_size; at++)
    if (*at != CANARY) return 0;
  return 1;
}

void sc_region_close(sc_region *region) {
  if (!region->data) return;
#ifndef SC_NO_MMAP
  if (region->mapped_size) munmap(region->block, region->mapped_size);
#endif
  if (!region->mapped_size && region->block != region->own.bytes) free(region->block);
  region->data = NULL;
}

/* A set larger than FD_SETSIZE is an array of fd_set, which keeps the macros within range. */
static fd_set *part_holding(const sc_region *set, size_t fd) {
  return (fd_set *)(void *)set->data + fd / FD_SETSIZE;
}

static unsigned long *word_holding(const sc_region *set, size_t fd) {
  return (unsigned long *)(void *)set->data + fd / WORD_BITS;
}

void sc_set_add(sc_region *set, int raw, long long fd) {
  if (fd < 0 || (unsigned long long)fd >= set->size * 8) return;
  if (raw) *word_holding(set, (size_t)fd) |= 1UL << (size_t)fd % WORD_BITS;
  else FD_SET((int)(fd % FD_SETSIZE), part_holding(set, (size_t)fd));
}

static int set_has(const sc_region *set, int raw, size_t fd) {
  if (raw) return *word_holding(set, fd) >> fd % WORD_BITS & 1;
  return FD_ISSET((int)(fd % FD_SETSIZE), part_holding(set, fd)) ? 1 : 0;
}

void sc_line_set(sc_line *line, const char *key, const sc_region *set, int raw) {
  size_t fd, first, end = set->readable * 8, text_limit = line->length + MAX_SET_TEXT;
  if (!set->data) return;
  sc_line_key(line, key);
  for (fd = 0; fd < end && line->length < text_limit; fd++) {
    if (fd % WORD_BITS == 0 && fd + WORD_BITS <= end && *word_holding(set, fd) == 0) {
      fd += WORD_BITS - 1;
      continue;
    }
    if (!set_has(set, raw, fd)) continue;
    for (first = fd; fd + 1 < end && set_has(set, raw, fd + 1);) fd++;
    sc_line_item(line);
    sc_line_add_int(line, (long long)first);
    if (fd == first) continue;
    sc_line_add(line, ":");
    sc_line_add_int(line, (long long)fd);
  }
}
