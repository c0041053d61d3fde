// Boost.JSON's implementation, compiled here so that no Boost library needs linking.
#include <boost/json/src.hpp>
