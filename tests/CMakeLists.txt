find_package(GTest REQUIRED)

# One test program for each folder of tests/core.
file(GLOB test_folders CONFIGURE_DEPENDS LIST_DIRECTORIES true RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/core core/*)
foreach(folder IN LISTS test_folders)
  file(GLOB sources CONFIGURE_DEPENDS core/${folder}/*_test.cpp)
  if(sources)
    add_executable(test_${folder} ${sources})
    target_link_libraries(test_${folder} PRIVATE peerstab GTest::gtest_main)
    target_compile_definitions(test_${folder} PRIVATE PEERSTAB_ROOT="${PROJECT_SOURCE_DIR}")
    add_test(NAME ${folder} COMMAND test_${folder} --gtest_brief=1)
    # A precompiled header would cost more than it saves a program of one unit.
    set_target_properties(test_${folder} PROPERTIES UNITY_BUILD ${PEERSTAB_UNITY} UNITY_BUILD_BATCH_SIZE 0)
  endif()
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
