/* Memory for one argument of a call. */
#include "calls.h"

#define CANARY 0xA5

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
