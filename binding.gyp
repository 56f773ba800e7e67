# The harness builds this in its cache on first use, with node-addon-api copied in as napi/.
{
  "targets": [
    {
      "target_name": "selectcheck",
      "sources": ["native/addon/addon.cc", "native/engine/engine.c", "native/fortified.c"],
      "include_dirs": ["napi"],
      "defines": ["NAPI_VERSION=8", "NAPI_CPP_EXCEPTIONS"],
      "cflags": ["-Wall", "-Wextra", "-fvisibility=hidden"],
      "cflags!": ["-fno-exceptions", "-O3"],
      "cflags_c": ["-O1", "-fexceptions"],
      "cflags_cc!": ["-fno-exceptions"],
      # Binding every symbol at load spares each forked child the page faults of doing it.
      "ldflags": ["-Wl,-z,now"],
      "xcode_settings": {"GCC_ENABLE_CPP_EXCEPTIONS": "YES"},
    }
  ]
}
