cmake_minimum_required(VERSION 3.20)
project(cnf2poly VERSION 0.3.0 LANGUAGES C
        DESCRIPTION "CNF formulas as square covering problems, and an exact square coverer")

include(CTest)
include(GNUInstallDirs)
include(cmake/dependencies.cmake)
include(cmake/assets.cmake)
include(cmake/release.cmake)

option(CNF2POLY_SANITIZE "Build with ASan and UBSan" OFF)
option(CNF2POLY_WERROR "Treat warnings as errors" OFF)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

add_compile_definitions(_GNU_SOURCE CNF2POLY_VERSION="${PROJECT_VERSION}")
add_compile_options(-Wall -Wextra -Wconversion -Wshadow
                    $<$<COMPILE_LANGUAGE:C>:-Wmissing-prototypes>)
# The layout's heuristics use floating point, and must round alike on every machine.
add_compile_options(-ffp-contract=off)
if(CNF2POLY_WERROR)
  add_compile_options(-Werror)
endif()
if(CNF2POLY_SANITIZE)
  add_compile_options(-O1 -g1 -UNDEBUG -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()
include_directories(${PROJECT_SOURCE_DIR})

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS
     base/*.c sat/*.c geometry/*.c check/*.c solver/*.c gadgets/*.c reduce/*.c picture/*.c
     generate/*.c jobs/*.c)
list(FILTER core_sources EXCLUDE REGEX "/sat/cadical/[^/]*$")
file(GLOB_RECURSE assets CONFIGURE_DEPENDS gadgets/*.gadget picture/*.js picture/*.css
     picture/*.html)
embed_assets(${PROJECT_BINARY_DIR}/assets.c ${assets})
add_library(core STATIC ${core_sources} ${PROJECT_BINARY_DIR}/assets.c)
target_link_libraries(core PUBLIC ${core_dependencies})
include(cmake/cadical.cmake)

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.c)
add_library(cli STATIC ${cli_sources})
target_link_libraries(cli PUBLIC core)
target_compile_definitions(cli PRIVATE CNF2POLY_DATE="${release_date}")

foreach(program cnf2poly sqcover)
  file(GLOB program_sources CONFIGURE_DEPENDS cli/${program}/*.c)
  list(FILTER program_sources EXCLUDE REGEX "/main\\.c$")
  add_library(${program}_commands STATIC ${program_sources})
  target_link_libraries(${program}_commands PUBLIC cli)
  add_executable(${program} cli/${program}/main.c)
  target_link_libraries(${program} PRIVATE ${program}_commands)
endforeach()

# Only the functions of api/cnf2poly.h are visible in the library.
file(GLOB api_sources CONFIGURE_DEPENDS api/*.c)
add_library(api OBJECT ${api_sources})
target_link_libraries(api PUBLIC core)
add_library(library SHARED)
target_link_libraries(library PRIVATE api)
set_target_properties(library PROPERTIES OUTPUT_NAME cnf2poly EXPORT_NAME cnf2poly
                      VERSION ${PROJECT_VERSION} SOVERSION 0)

include(cmake/install.cmake)

if(BUILD_TESTING)
  add_subdirectory(tests)
endif()
