find_package(GTest REQUIRED)

# Each unit compiles the templates of Boost and Eigen anew, so all tests are one program, which runs in shards.
file(GLOB sources CONFIGURE_DEPENDS core/*/*_test.cpp)
add_executable(test_core ${sources})
target_link_libraries(test_core PRIVATE peerstab GTest::gtest_main)
target_compile_definitions(test_core PRIVATE PEERSTAB_OWN_CODE PEERSTAB_ROOT="${PROJECT_SOURCE_DIR}")
set_target_properties(test_core PROPERTIES UNITY_BUILD ${PEERSTAB_UNITY} UNITY_BUILD_BATCH_SIZE 0)
foreach(shard RANGE 5)
  add_test(NAME core-${shard} COMMAND test_core --gtest_brief=1)
  set_tests_properties(core-${shard} PROPERTIES ENVIRONMENT "GTEST_TOTAL_SHARDS=6;GTEST_SHARD_INDEX=${shard}")
endforeach()

# Installs the library, then builds and runs an outside project against it.
set(prefix ${CMAKE_CURRENT_BINARY_DIR}/installed)
add_test(NAME install COMMAND ${CMAKE_COMMAND} --install ${PROJECT_BINARY_DIR} --prefix ${prefix})
add_test(NAME package COMMAND ${CMAKE_CTEST_COMMAND}
  --build-and-test ${CMAKE_CURRENT_SOURCE_DIR}/package ${CMAKE_CURRENT_BINARY_DIR}/package
  --build-generator ${CMAKE_GENERATOR} --build-noclean
  --build-options -DCMAKE_PREFIX_PATH=${prefix} -DCMAKE_CXX_COMPILER=${CMAKE_CXX_COMPILER}
    "-DCMAKE_CXX_FLAGS=${CMAKE_CXX_FLAGS}"
  --test-command outside)
set_tests_properties(install PROPERTIES FIXTURES_SETUP installed)
set_tests_properties(package PROPERTIES FIXTURES_REQUIRED installed)
add_executable(peerstab-native bench/native.cpp)
target_link_libraries(peerstab-native PRIVATE peerstab)
