# Compiles the plan, the walk and the inner loops once for each size of lane, and the inner loops for
# each instruction set and size of vector too. The choice is made at run time.
set(engine searcher/engine)

# The library's own sources hold these for lanes of 8 bits. In the other copies, each function that
# one of them calls in another takes the lane's bits after its name.
set(sized_sources plan/lengths.c plan/limits.c plan/plan.c plan/removals.c plan/right_sides.c
  walk/folding.c walk/passes.c)
list(TRANSFORM sized_sources PREPEND ${engine}/)
set(sized_functions folding_continue_letters folding_mend_rows plan_free plan_lengths plan_limits
  plan_make plan_removals right_sides_free right_sides_open right_sides_prepare right_sides_root
  right_sides_tail side_child_without_key)

macro(add_sized_objects name bits)
  add_library(gsearch_${name} OBJECT ${ARGN})
  target_link_libraries(gsearch_${name} PRIVATE gsearch_settings)
  target_compile_definitions(gsearch_${name} PRIVATE LANE_BITS=${bits})
  if(NOT ${bits} EQUAL 8)
    foreach(function IN LISTS sized_functions)
      target_compile_definitions(gsearch_${name} PRIVATE ${function}=${function}_${bits})
    endforeach()
  endif()
  list(APPEND library_objects $<TARGET_OBJECTS:gsearch_${name}>)
endmacro()

foreach(bits 16 32)
  add_sized_objects(walk_${bits} ${bits} ${sized_sources})
  target_compile_definitions(gsearch_walk_${bits} PRIVATE SIZED_WALK=walk_in_${bits})
endforeach()

# `widths` are the bytes of a vector, rising.
function(add_kernels family bits widths)
  list(GET widths 0 narrowest)
  list(GET widths -1 widest)
  foreach(bytes IN LISTS widths)
    set(sources walk/row_step.c)
    if(bytes EQUAL narrowest)
      list(APPEND sources walk/partial_rule_loops.c)
    endif()
    if(bytes EQUAL narrowest AND bits EQUAL 8)
      list(APPEND sources probe/probe_loops.c)
    endif()
    if(bytes EQUAL widest AND bits LESS 32)
      list(APPEND sources sweep/sweep_loops.c)
    endif()
    if(bytes EQUAL widest AND bits GREATER 8)
      list(APPEND sources sweep/scorer_loops.c)
    endif()
    list(TRANSFORM sources PREPEND ${engine}/)
    set(name kernel_${family}_${bits}_${bytes})
    add_sized_objects(${name} ${bits} ${sources})
    target_compile_definitions(gsearch_${name} PRIVATE VECTOR_BYTES=${bytes} KERNEL_NAME=${name}
      PARTIALS_ADVANCE=partials_advance_${family}_${bits} PROBE_KERNEL=probe_${family}
      FILL_BLOCK=fill_${family}_${bits} SCORE_PACK=score_${family}_${bits})
    # Packing a struct's fields into a vector to store them only lengthens these loops.
    target_compile_options(gsearch_${name} PRIVATE -fno-tree-slp-vectorize ${ARGN})
  endforeach()
  set(library_objects ${library_objects} PARENT_SCOPE)
endfunction()

foreach(bits 8 16 32)
  add_kernels(portable ${bits} 16)
endforeach()
check_symbol_exists(__x86_64__ "" GSEARCH_X86_64)
if(GSEARCH_X86_64)
  set(avx2_flags -mavx2 -mbmi -mbmi2 -mpopcnt)
  add_kernels(avx2 8 "16;32" ${avx2_flags})
  add_kernels(avx2 16 32 ${avx2_flags})
  add_kernels(avx2 32 32 ${avx2_flags})
  set(avx512_flags ${avx2_flags} -mavx512bw -mavx512vl)
  add_kernels(avx512 8 "16;32;64" ${avx512_flags})
  add_kernels(avx512 16 "32;64" ${avx512_flags})
  add_kernels(avx512 32 64 ${avx512_flags})
endif()
