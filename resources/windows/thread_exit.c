// MinGW frees a thread_local before it runs its destructor (GCC's bug 80816), which crashes Qt when a thread
// ends. Linked into each library, this leaves such destructors unrun. What they would have freed is small.

int __cxa_thread_atexit(void (*destructor)(void*), void* object, void* library) {
    return 0;
}
