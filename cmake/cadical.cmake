# Adds CaDiCaL to the target `core`, if there is a C++ compiler and a release of it that will do.

option(CNF2POLY_CADICAL "Use CaDiCaL beside PicoSAT, if it is found" ON)
if(NOT CNF2POLY_CADICAL)
  return()
endif()

include(CheckLanguage)
check_language(CXX)
find_library(CADICAL_LIBRARY libcadical.a)
find_path(CADICAL_INCLUDE_DIR cadical.hpp)
if(NOT CMAKE_CXX_COMPILER OR NOT CADICAL_LIBRARY OR NOT CADICAL_INCLUDE_DIR)
  message(STATUS "No libcadical.a or no C++ compiler: the coverer will use PicoSAT alone")
  return()
endif()

# Each major release has brought a technique that spoils our proofs until it is switched off.
file(STRINGS ${CADICAL_LIBRARY} signature REGEX "^cadical-[0-9]+\\." LIMIT_COUNT 1)
string(REGEX MATCH "[0-9]+" major "${signature}")
if(major GREATER 3)
  message(STATUS "${signature} is newer than we have tested: the coverer will use PicoSAT alone")
  return()
endif()

enable_language(CXX)
try_compile(cadical_fits ${PROJECT_BINARY_DIR}/cadical-probe
            SOURCES ${PROJECT_SOURCE_DIR}/sat/cadical/cadical.cpp
            CMAKE_FLAGS "-DINCLUDE_DIRECTORIES=${PROJECT_SOURCE_DIR};${CADICAL_INCLUDE_DIR}"
            COMPILE_DEFINITIONS -fPIC LINK_OPTIONS -shared LINK_LIBRARIES ${CADICAL_LIBRARY})
if(NOT cadical_fits)
  message(STATUS "${CADICAL_LIBRARY} lacks a call that we need, or was built without -fPIC: "
                 "the coverer will use PicoSAT alone")
  return()
endif()

target_sources(core PRIVATE sat/cadical/cadical.cpp sat/cadical/wraps.c)
set_target_properties(core PROPERTIES CXX_STANDARD 11 CXX_VISIBILITY_PRESET hidden)
set_source_files_properties(sat/engine.c PROPERTIES COMPILE_DEFINITIONS CNF2POLY_CADICAL)
target_include_directories(core SYSTEM PRIVATE ${CADICAL_INCLUDE_DIR})
target_link_libraries(core PUBLIC ${CADICAL_LIBRARY})

# sat/cadical/wraps.c takes the place of `new`, `delete` and `getenv`. The C++ library allocates for
# CaDiCaL too, so it is linked statically, and neither is exported.
target_link_options(core INTERFACE -static-libstdc++ LINKER:--exclude-libs=libstdc++.a:libcadical.a)
foreach(symbol getenv _Znwm _Znam _ZnwmRKSt9nothrow_t _ZdlPv _ZdaPv _ZdlPvm _ZdaPvm)
  target_link_options(core INTERFACE LINKER:--wrap=${symbol})
endforeach()
