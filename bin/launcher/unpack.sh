# shellcheck shell=sh disable=SC2154
# The end of the self-contained executable's script. The build puts $runtime, $program and
# $archive_line before it, and the archive after it.

unpack() {
  begin_draft
  tail -n "+$archive_line" -- "$0" | tar -xzof - -C "$draft" ||
    fail "cannot unpack $0 into $cache; the file is damaged or the disk is full"
  # main.js goes last, since it stands for all the rest.
  mv "$draft/program/main.js" "$draft/"
  keep_in "$runtime" "$draft/runtime/deno"
  keep_in "$program" "$draft"/program/* "$draft/main.js"
  end_draft
  [ -x "$cache/$runtime/deno" ] ||
    fail "cannot run programs from $cache; set XDG_CACHE_HOME to a folder that allows it"
}

find_cache
if [ ! -x "$cache/$runtime/deno" ] || [ ! -f "$cache/$program/main.js" ]; then unpack; fi
# `optima bench` times whole runs of itself, so it must know what the user started.
case $0 in
  /*) export OPTIMA_LAUNCHER="$0" ;;
  *) export OPTIMA_LAUNCHER="$PWD/$0" ;;
esac
entry=$cache/$program/main.js
if [ "${1-}" = solve ] && [ -f "$cache/$program/only-${2-}.js" ]; then
  # One heap, grown by huge pages where glibc and Linux offer them, saves a fifth of a cold solve.
  heap=glibc.malloc.hugetlb=1:glibc.malloc.arena_max=1
  steps=glibc.malloc.top_pad=0x800000:glibc.malloc.mmap_threshold=0x2000000
  export GLIBC_TUNABLES="${GLIBC_TUNABLES-$heap:$steps}"
  # glibc 2.36 tests for huge pages with a string that it does not end. Lazy binding leaves a stray
  # byte after it in up to half of all runs, and those would go without.
  export LD_BIND_NOW=1
  # A `solve ID [FILE]` with no flags has a bundle of its own, too small to gain from a code cache.
  # Compiling it all at once, and not function by function, saves 3% of a full-size run.
  # So does optimising a kernel from its first call, and not only once it has proved hot.
  case $#:${3-} in
    3:-?*) ;;
    [23]:*)
      entry=$cache/$program/only-$2.js
      run_flags="$run_flags --no-code-cache"
      v8_flags=--no-lazy,--no-wasm-dynamic-tiering${v8_flags:+,$v8_flags}
      ;;
  esac
fi
# shellcheck disable=SC2086
exec "$cache/$runtime/deno" run $run_flags --no-config --no-lock --no-npm --no-remote \
  ${v8_flags:+"--v8-flags=$v8_flags"} "$entry" "$@"
