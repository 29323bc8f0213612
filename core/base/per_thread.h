#pragma once

#include <QThreadStorage>

namespace fieldlight {

/// The calling thread's own `Value`, made on first use. Give each use a type of its own.
///
/// It stands in for a `thread_local` that has a destructor, which MinGW runs after freeing the object (GCC's
/// bug 80816).
template <typename Value>
[[nodiscard]] Value& perThread() {
    static QThreadStorage<Value> values;
    return values.localData();
}

}  // namespace fieldlight
