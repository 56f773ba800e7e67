/* Memory for one argument of a call. */
#include "calls.h"

#define CANARY 0xA5

/* Ends the data `overhang` bytes into a page that `sc_region_seal` makes inaccessible. */
static int map_before_guard(sc_region *region, size_t overhang) {
#if !defined(SC_NO_MMAP) && defined(MAP_ANONYMOUS)
  size_t page = sc_page_size();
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

#if !defined(SC_NO_MMAP) && defined(MAP_ANONYMOUS)
static void *map_scratch_file(size_t size) {
#ifndef SC_NO_FILES
  char path[SC_PATH_MAX];
  void *pages = MAP_FAILED;
  int fd;
  if (sc_around.has_small_files) return sc_lacks("the usual RLIMIT_FSIZE"), MAP_FAILED;
  sc_scratch_path(path, "mapped");
  if ((fd = open(path, O_RDWR | O_CREAT | O_EXCL, 0600)) < 0) return MAP_FAILED;
  if (ftruncate(fd, (off_t)size) == 0) pages = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
  close(fd);
  unlink(path);
  return pages;
#else
  (void)size;
  return MAP_FAILED;
#endif
}
#endif

/* Puts the first word of the data at the end of one page, and the rest in the next. */
static int map_across_boundary(sc_region *region, int sharing, int in_file) {
#if !defined(SC_NO_MMAP) && defined(MAP_ANONYMOUS)
  size_t page = sc_page_size(), room = (region->size / page + 2) * page;
  int access = PROT_READ | PROT_WRITE;
  void *pages = in_file ? map_scratch_file(room)
                        : mmap(NULL, room, access, (sharing ? MAP_SHARED : MAP_PRIVATE) | MAP_ANONYMOUS, -1, 0);
  if (pages == MAP_FAILED) return sharing ? sc_lacks("shared-mappings") : -1;
  /* An emulator need not keep two mappings side by side in its own memory. */
  if (!sharing && mmap(pages, page, access, MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED, -1, 0) == MAP_FAILED) return -1;
  region->block = pages;
  region->block_size = region->mapped_size = room;
  region->data = region->block + page - sizeof(long);
  return 0;
#else
  (void)region, (void)sharing, (void)in_file;
  return sc_lacks("memory-protection");
#endif
}

static int take_ordinary_memory(sc_region *region, size_t misalignment) {
  region->block_size = region->size + 2 * SC_CANARY_BYTES;
  region->block = region->block_size > sizeof region->own ? malloc(region->block_size) : region->own.bytes;
  if (!region->block) return -1;
  region->data = region->block + SC_CANARY_BYTES + misalignment;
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
  else if (sc_arg_is(op, placement_key, "across-pages")) taken = map_across_boundary(region, 0, 0);
  else if (sc_arg_is(op, placement_key, "shared")) taken = map_across_boundary(region, 1, 0);
  else if (sc_arg_is(op, placement_key, "in-file")) taken = map_across_boundary(region, 1, 1);
  else taken = take_ordinary_memory(region, sc_arg_is(op, placement_key, "unaligned") ? 1 : 0);
  if (taken < 0) return sc_broke(sc_arg(op, placement_key) ? "mmap" : "malloc");
  memset(region->block, CANARY, region->block_size);
  memset(region->data, 0, size);
  return 0;
}

void sc_region_seal(sc_region *region) {
#if !defined(SC_NO_MMAP) && defined(MAP_ANONYMOUS)
  if (!region->data || region->mapped_size <= region->block_size) return;
  /* Fresh pages, and not mprotect: User-Mode Linux still reads a protected page that is present. */
  if (mmap(region->block + region->block_size, region->block_size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED, -1, 0) ==
      MAP_FAILED)
    sc_broke("mmap");
  if (region->read_only && mprotect(region->block, region->block_size, PROT_READ) < 0) sc_broke("mprotect");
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
