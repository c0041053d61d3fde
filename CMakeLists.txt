cmake_minimum_required(VERSION 3.21)
project(peerstab VERSION 1.1.0 LANGUAGES CXX)

if(NOT CMAKE_BUILD_TYPE AND PROJECT_IS_TOP_LEVEL)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
if(EMSCRIPTEN)
  # docs/performance.md compares the alternatives. Emscripten 3.1.6 stops inlining at -Os unless told otherwise.
  set(CMAKE_CXX_FLAGS_RELEASE "-Os -flto -sINLINING_LIMIT=0 -DNDEBUG")
  set(CMAKE_EXE_LINKER_FLAGS_RELEASE "-Os -flto")
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

string(COMPARE EQUAL "${CMAKE_BUILD_TYPE}" Release is_release)
option(PEERSTAB_UNITY "Compile each folder as one unit: fast from cold, slow after an edit" ${is_release})
option(PEERSTAB_PCH "Precompile the headers of Boost and Eigen" ${is_release})
option(PEERSTAB_TESTS "Build the native tests" ${PROJECT_IS_TOP_LEVEL})

include(core/cmake/peerstabHeaders.cmake)
include(core/cmake/batch.cmake)
peerstab_find_headers(third_party_headers)

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS core/*.cpp)
add_library(peerstab STATIC ${core_sources})
add_library(peerstab::peerstab ALIAS peerstab)
target_compile_features(peerstab PUBLIC cxx_std_20)
target_include_directories(peerstab PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/core>)
target_include_directories(peerstab SYSTEM PUBLIC $<BUILD_INTERFACE:${third_party_headers}>)
target_compile_definitions(peerstab PRIVATE PEERSTAB_OWN_CODE)
target_compile_options(peerstab PRIVATE -Wall -Wextra)
# At -O3, GCC 12 sees overlaps and overflows in std::string that cannot happen.
target_compile_options(peerstab PRIVATE "$<$<CXX_COMPILER_ID:GNU>:-Wno-restrict;-Wno-array-bounds;-Wno-stringop-overflow>")
# Fused multiply-add would make the designer's results depend on the processor and the optimiser. WebAssembly
# has no such instruction, but Clang may still fuse where it folds constants.
target_compile_options(peerstab PRIVATE -ffp-contract=off)
peerstab_batch(peerstab)
set_source_files_properties(core/text/boost_json.cpp PROPERTIES
  SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)

if(EMSCRIPTEN)
  add_subdirectory(wasm)
  return()
endif()

include(core/cmake/install.cmake)
if(PEERSTAB_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
