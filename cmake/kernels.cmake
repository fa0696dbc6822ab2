# Compiles the inner loops once for each instruction set, and the row step for each width too. The
# choice is made at run time.
set(engine searcher/engine)

function(add_kernels family widths)
  list(GET widths -1 widest)
  foreach(lanes IN LISTS widths)
    set(name kernel_${family}_${lanes})
    add_library(gsearch_${name} OBJECT ${engine}/walk/row_step.c)
    if(lanes EQUAL 16)
      target_sources(gsearch_${name} PRIVATE ${engine}/walk/partial_rule_loops.c
        ${engine}/probe/probe_loops.c)
    endif()
    if(lanes EQUAL widest)
      target_sources(gsearch_${name} PRIVATE ${engine}/sweep/sweep_loops.c
        ${engine}/sweep/scorer_loops.c)
    endif()
    target_link_libraries(gsearch_${name} PRIVATE gsearch_settings)
    target_compile_definitions(gsearch_${name} PRIVATE LANES=${lanes} KERNEL_NAME=${name}
      PARTIALS_ADVANCE=partials_advance_${family} PROBE_KERNEL=probe_${family}
      SWEEP_KERNEL=sweep_${family} SCORE_PACK=score_pack_${family})
    # Packing a struct's fields into a vector to store them only lengthens these loops.
    target_compile_options(gsearch_${name} PRIVATE -fno-tree-slp-vectorize ${ARGN})
    list(APPEND library_objects $<TARGET_OBJECTS:gsearch_${name}>)
  endforeach()
  set(library_objects ${library_objects} PARENT_SCOPE)
endfunction()

add_kernels(portable 16)
check_symbol_exists(__x86_64__ "" GSEARCH_X86_64)
if(GSEARCH_X86_64)
  set(avx2_flags -mavx2 -mbmi -mbmi2 -mpopcnt)
  add_kernels(avx2 "16;32" ${avx2_flags})
  add_kernels(avx512 "16;32;64" ${avx2_flags} -mavx512bw -mavx512vl)
endif()
