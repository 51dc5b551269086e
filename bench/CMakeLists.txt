# The benchmark's programs, which are built only when they are asked for.

# The benchmark replays the tasks that this records.
list(TRANSFORM nag_sources PREPEND ${PROJECT_SOURCE_DIR}/ OUTPUT_VARIABLE nag_paths)
add_executable(record_tasks record_tasks.c recorder.c ${nag_paths})
target_link_libraries(record_tasks PRIVATE ${core} ${c_api})
target_link_options(record_tasks PRIVATE
  LINKER:--wrap=parallel_for,--wrap=parallel_for_prepared
  LINKER:--wrap=open_graph,--wrap=add_task,--wrap=close_graph)

# These have no OpenMP, since each peer brings its own.
add_custom_target(racers DEPENDS cholla cholla_blas cholla_lapack)
foreach(precision S D C Z)
  add_executable(racer_${precision}
    race/cholla_steps.c race/problem.c race/racer.c race/spectrum.c race/step.c
    ../native/core/platform/clock.c ../native/core/platform/cpus.c
    ../native/core/platform/quota.c)
  target_include_directories(racer_${precision} PRIVATE ../native ../include)
  target_compile_definitions(racer_${precision} PRIVATE _GNU_SOURCE CHOLLA_PRECISION_${precision})
  target_link_libraries(racer_${precision} PRIVATE m ${CMAKE_DL_LIBS} Threads::Threads)
  add_dependencies(racers racer_${precision})
endforeach()
