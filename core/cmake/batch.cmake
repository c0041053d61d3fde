# Most of the compile time goes into the templates of Boost and Eigen, so they are compiled as seldom as possible.
function(peerstab_batch target)
  if(PEERSTAB_UNITY)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    foreach(source IN LISTS sources)
      cmake_path(RELATIVE_PATH source BASE_DIRECTORY "${PROJECT_SOURCE_DIR}/core" OUTPUT_VARIABLE inner)
      string(REGEX MATCH "^[^/]+" group "${inner}")
      set_source_files_properties(${source} PROPERTIES UNITY_GROUP "${group}")
    endforeach()
  endif()
  if(PEERSTAB_UNITY AND EMSCRIPTEN)
    # These folders spend their time in others, so their own functions are made as small as can be. -Oz would also
    # reach the templates of Boost, of which the linker keeps one copy for all.
    set_target_properties(${target} PROPERTIES
      UNITY_BUILD_CODE_BEFORE_INCLUDE
        "#ifdef PEERSTAB_SMALL\n#pragma clang attribute push(__attribute__((minsize)), apply_to = function)\n#endif"
      UNITY_BUILD_CODE_AFTER_INCLUDE "#ifdef PEERSTAB_SMALL\n#pragma clang attribute pop\n#endif")
    foreach(group analyze api decide range read report restore search text verify)
      set_source_files_properties("${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${target}.dir/Unity/unity_${group}_cxx.cxx"
        PROPERTIES COMPILE_DEFINITIONS PEERSTAB_SMALL)
    endforeach()
  endif()
  if(PEERSTAB_PCH)
    target_precompile_headers(${target} PRIVATE
      <boost/multiprecision/cpp_int.hpp> <boost/json/value.hpp> <Eigen/Core>
      <algorithm> <chrono> <functional> <map> <optional> <random> <variant>)
  endif()
endfunction()
