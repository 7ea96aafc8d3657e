pkg_check_modules(CUnit REQUIRED IMPORTED_TARGET cunit)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.c)
add_library(test_support STATIC ${support_sources})
target_link_libraries(test_support PUBLIC core PkgConfig::CUnit)
target_compile_definitions(test_support PRIVATE
    PROGRAM_FOLDER="${PROJECT_BINARY_DIR}" PROJECT_FOLDER="${PROJECT_SOURCE_DIR}")

# `scripts/test --quick` leaves out these suites, each of which takes seconds to minutes under the
# sanitizers. The first ones build, install, drive a browser or fail each allocation in turn. The
# others run long property tests or large inputs.
set(slow_suites
    fresh_clone docs api/install python/package picture/viewer/viewer cli/allocation
    picture/fonts cli/generate picture/reduction/scene reduce/blocks_per_vertex reduce/coverer
    reduce/crossover_gadget reduce/layout/engine reduce/planar reduce/theorem
    solver/holefree/agreement solver/kernel/fallback solver/kernel/growth
    solver/maximal solver/proof/prove)

# One program holds all tests; each *_test.c file is a suite, and CTest runs it on its own.
file(GLOB_RECURSE suites CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.c)
add_executable(run_tests main.c ${suites})
target_link_libraries(run_tests PRIVATE test_support api cnf2poly_commands sqcover_commands)
add_dependencies(run_tests cnf2poly sqcover)
foreach(suite IN LISTS suites)
  string(REGEX REPLACE "_test\\.c$" "" name ${suite})
  add_test(NAME ${name} COMMAND run_tests ${suite})
  if(name IN_LIST slow_suites)
    set_tests_properties(${name} PROPERTIES LABELS slow)
  endif()
endforeach()

# Tests build these against the library; this target puts them under lint.
add_library(library_example OBJECT ../examples/library.c api/release-0.1/program.c)
target_include_directories(library_example PRIVATE ../api)

# Each C file in bench/ is a program that the benchmark scripts call.
file(GLOB bench_sources CONFIGURE_DEPENDS bench/*.c)
foreach(source IN LISTS bench_sources)
  get_filename_component(name ${source} NAME_WE)
  add_executable(bench_${name} ${source})
  target_link_libraries(bench_${name} PRIVATE test_support)
endforeach()

add_subdirectory(fuzz)
