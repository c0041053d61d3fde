# Links NAME.js and NAME.wasm, which tools/pack-core.js joins into one module.

target_compile_options(peerstab PUBLIC -fwasm-exceptions -msimd128)
# Without 128-bit integers, which WebAssembly can only emulate, Boost computes in words of 32 bits.
target_compile_options(peerstab PUBLIC -U__SIZEOF_INT128__)

foreach(name core element-core)
  add_executable(${name} bindings.cpp)
  target_link_libraries(${name} PRIVATE peerstab)
  target_link_options(${name} PRIVATE
    -fwasm-exceptions --bind --no-entry
    -sMODULARIZE -sEXPORT_NAME=createCore -sENVIRONMENT=web,worker -sINCOMING_MODULE_JS_API=instantiateWasm,printErr
    -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sWASM_BIGINT -sTOTAL_STACK=8MB
    # Link-time optimisation in Emscripten 4.0.9 drops this function, and then calls it.
    -Wl,--undefined=scalbnl
    # Past the maximum, malloc returns null and new throws std::bad_alloc.
    -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=512MB -sABORTING_MALLOC=0)
endforeach()

# The element constructs nothing, and every reader of a supplement loads it.
target_compile_definitions(element-core PRIVATE PEERSTAB_ONLY_CHECKS)
